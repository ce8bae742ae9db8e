/** The length of a quaver. The piece is four bars of six. */
export const BEAT = 250;

/** The chimes, from left to right. */
export const SCALE = ['C4', 'D4', 'E4', 'G4', 'A4', 'C5', 'D5', 'E5'] as const;

export type Pitch = (typeof SCALE)[number];

export interface Note {
  readonly pitch: Pitch;
  /** The pitch of the note after it. */
  readonly next: Pitch;
  readonly duration: number;
}

export interface Hit {
  readonly drum: 'kick' | 'snare' | 'hat';
  readonly duration: number;
}

/** Reads `'C4:2 E4:1'` as names with lengths in beats. */
function read<Name extends string>(text: string): [Name, number][] {
  return text.split(' ').map((word) => {
    const [name, beats] = word.split(':');
    return [name as Name, Number(beats) * BEAT];
  });
}

export const TUNE: readonly Note[] = read<Pitch>(
  'C4:2 E4:1 G4:2 A4:1 C5:2 D5:1 E5:3 D5:1 C5:1 A4:1 G4:2 E4:1 D4:2 G4:1 C4:3',
).map(([pitch, duration], index, notes) => ({
  pitch,
  next: notes[index + 1]?.[0] ?? pitch,
  duration,
}));

export const RHYTHM: readonly Hit[] = read<Hit['drum']>(
  `${'kick:2 hat:1 snare:2 hat:1 '.repeat(3)}kick:2 snare:1 kick:3`,
).map(([drum, duration]) => ({ drum, duration }));

/** How each drum is synthesised. */
export const KIT = {
  kick: { frequency: [150, 45], duration: 220, fadeOut: 220, volume: 0.5 },
  snare: { type: 'noise', frequency: 1900, duration: 150, fadeOut: 150, volume: 0.45 },
  hat: { type: 'noise', frequency: 8000, duration: 60, fadeOut: 60, volume: 0.2 },
} as const;

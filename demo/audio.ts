import { type AudioEngine, createAudio } from 'cueline';

/** The page's one audio engine. Every sound is synthesised. */
export const audio: AudioEngine = createAudio();

/** The frequency of a note such as `'A4'`. */
export function hertz(note: string): number {
  const semitone = 'C D EF G A B'.indexOf(note.charAt(0)) + 12 * (Number(note.charAt(1)) - 4);
  return 440 * 2 ** ((semitone - 9) / 12);
}

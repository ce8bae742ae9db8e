import { type Command, layers, parallel, serial } from 'cueline';
import { audio, hertz } from '../../audio.js';

function phrase(notes: string, duration: number, volume: number, bus?: string): Command[] {
  const voice = { type: 'triangle', duration, fadeOut: duration * 0.8, volume, bus } as const;
  return notes.split(' ').map((note) => audio.tone({ ...voice, frequency: hertz(note) }));
}

/** A sound that dies away over its whole length. */
const struck = (duration: number, volume: number) => ({ duration, fadeOut: duration, volume });

/** The battle's tune, for ever, on the bus `'music'`. */
export function music(): Command {
  return layers(
    {
      tune: phrase('D4 F4 A4 F4 C4 E4 G4 E4 D4 F4 A4 D5 C5 A4 G4 E4', 240, 0.1, 'music'),
      bass: phrase('D3 D3 C3 C3 D3 F3 A2 A2', 480, 0.16, 'music'),
    },
    { loop: Infinity },
  ).named('music');
}

export const rush = (duration: number): Command =>
  audio.tone({ type: 'noise', frequency: [300, 2600], duration, fadeIn: duration, volume: 0.3 });

export const clang = (): Command =>
  parallel([
    audio.tone({ ...struck(320, 0.1), type: 'square', frequency: [1240, 1180] }),
    audio.tone({ ...struck(200, 0.45), frequency: [170, 50] }),
  ]);

export const roar = (): Command =>
  parallel([
    audio.tone({ ...struck(480, 0.5), type: 'noise', frequency: [900, 160] }),
    audio.tone({ ...struck(480, 0.2), type: 'sawtooth', frequency: [110, 48] }),
  ]);

export const sparkle = (): Command => serial(phrase('D5 F5 A5 D6', 110, 0.2));

export const fanfare = (): Command => serial(phrase('G4 C5 E5 G5 E5 G5 C6', 150, 0.25));

export const lament = (): Command => serial(phrase('A4 F4 E4 D4', 300, 0.25));

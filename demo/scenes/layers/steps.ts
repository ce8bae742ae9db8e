import { type Command, parallel, tween } from 'cueline';
import { audio, hertz } from '../../audio.js';
import { type Cast, gravity, perch, struck } from './cast.js';
import { type Hit, KIT, type Note } from './score.js';

/** The ball leaves a chime as it rings, and lands as the next does. */
export function hop({ ball }: Cast, note: Note): Command {
  const { duration } = note;
  const from = perch(note.pitch);
  const to = perch(note.next);
  const top = Math.min(from.y, to.y) - duration / 9;
  return parallel([
    tween(ball, { x: [from.x, to.x] }, { duration, ease: 'linear' }),
    tween(ball, { y: [from.y, top, to.y] }, { duration, ease: gravity }),
  ]).named('hop');
}

const flash = (light: object, duration: number): Command =>
  tween(light, { opacity: [0, 1, 0] }, { duration, ease: struck });

/** A sound is a command like any other, so it nests with a tween. */
export function ring({ lights }: Cast, note: Note): Command {
  const { pitch, duration } = note;
  const bell = { duration, fadeOut: duration, bus: 'melody' };
  return parallel([
    audio.tone({ ...bell, frequency: hertz(pitch), type: 'triangle' }),
    audio.tone({ ...bell, frequency: hertz(pitch) * 4, volume: 0.04 }),
    flash(lights[pitch], duration),
  ]).named(pitch);
}

export function beat({ lights }: Cast, { drum, duration }: Hit): Command {
  return parallel([
    audio.tone({ ...KIT[drum], bus: 'percussion' }),
    flash(lights[drum], duration),
  ]).named(drum);
}

/** Takes everything home from wherever it was interrupted. */
export function reset({ ball, lights }: Cast): Command {
  return parallel([
    tween(ball, { x: 0, y: 0 }, { duration: 450, ease: 'ease-in-out' }),
    tween(Object.values(lights), { opacity: 0 }, { duration: 200 }),
  ]);
}

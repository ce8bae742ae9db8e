import { refuse } from '../errors/refuse.js';
import { type Duration, toMilliseconds } from '../time/duration.js';

/** Returns `value` if it is a finite number above 0. */
export function checkPositive(what: string, value: number): number {
  return Number.isFinite(value) && value > 0 ? value : refuse(what, value, 'a number above 0');
}

/** The milliseconds in a duration that cannot be endless. */
export function toFiniteTime(what: string, duration: Duration): number {
  const time = toMilliseconds(duration, what);
  return time < Infinity ? time : refuse(what, duration, 'a finite time', 'invalid-duration');
}

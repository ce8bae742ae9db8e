import { refuse } from '../errors/refuse.js';

/** Milliseconds, or text as people type it: `'250ms'`, `'1.5s'`, `'2 Seconds'`, `'1m 30s'`. */
export type Duration = number | string;

const PART =
  /(\d+(?:\.\d*)?|\.\d+)\s*(?:(ms|msecs?|milliseconds?)|(s|secs?|seconds?)|(m|mins?|minutes?)|(h|hrs?|hours?))(?![a-z])\s*/giy;
const BARE_NUMBER = /^(\d+(\.\d*)?|\.\d+)$/;

function parse(text: string): number {
  if (BARE_NUMBER.test(text)) return Number(text);
  let total = 0;
  const rest = text.replace(PART, (_, amount, milliseconds, seconds, minutes) => {
    // Shifting the decimal point is exact where multiplying is not: 1.005 * 1000 < 1005.
    const thousandfold = Number(`${amount}e3`);
    total += milliseconds ? Number(amount) : thousandfold * (seconds ? 1 : minutes ? 60 : 3600);
    return '';
  });
  return text && !rest ? total : Number.NaN;
}

/** The milliseconds in a duration. `what` names the argument in the error for a bad one. */
export function toMilliseconds(duration: Duration, what = 'duration'): number {
  const milliseconds = typeof duration === 'string' ? parse(duration.trim()) : duration;
  return typeof milliseconds === 'number' && milliseconds >= 0
    ? milliseconds
    : refuse(what, duration, 'milliseconds from 0, or text such as "1.5s"', 'invalid-duration');
}

/** The milliseconds in a duration that cannot be endless. */
export function toFiniteTime(what: string, duration: Duration): number {
  const time = toMilliseconds(duration, what);
  return time < Infinity ? time : refuse(what, duration, 'a finite time', 'invalid-duration');
}

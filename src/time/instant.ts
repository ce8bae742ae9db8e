// An instant is one unbroken stretch of work: a call from outside, or a tick of a clock. A real
// clock reads the time once for it, so that all that it starts shares one `now`.
import { refill } from './budget.js';

let depth = 0;
const closers: (() => void)[] = [];

/** Opens an instant, or joins the one under way. Pair it with `leaveInstant`. */
export function enterInstant(): void {
  if (depth++ === 0) refill();
}

export function leaveInstant(): void {
  if (--depth > 0) return;
  while (closers.length > 0) closers.pop()?.();
}

/** Runs `closer`, which must not throw, when the instant ends; at once if there is none. */
export function afterInstant(closer: () => void): void {
  if (depth > 0) closers.push(closer);
  else closer();
}

// The one guard against loops that take no time. Work is counted, and not timed, so that a manual
// clock gives the same result on every machine.

/** The steps that may begin at one instant. It is far above what a finite program comes to. */
export const BUDGET = 1_000_000;
/** The steps that work which has overrun the budget may begin on each frame: a few milliseconds. */
export const SLICE = 10_000;
/** What each such loop gets when others have used the slice up, so that none stands still. */
const LEAST = 100;

let left = BUDGET;
let leftOfSlice = SLICE;

/** Counts a step. Returns whether it may begin at this instant. */
export const spend = (): boolean => --left >= 0;

/** Whether the instant has had its budget. */
export const isSpent = (): boolean => left <= 0;

/** Called when the outside has had a turn, or time has moved on. */
export function refill(steps: number = BUDGET): void {
  left = steps;
  leftOfSlice = SLICE;
}

/** Runs work that had overrun on this frame's slice, and leaves the budget to all other work. */
export function withinSlice(work: () => void): void {
  const others = left;
  left = Math.max(leftOfSlice, LEAST);
  work();
  leftOfSlice = left;
  left = others;
}

import { measure } from '../kernel/hooks.js';
import type { Lifecycle } from '../kernel/lifecycle.js';
import { runningTree } from '../kernel/tree/ownership.js';

/** Whether a step at or below `life` waits for something that no deadline will bring. */
function waitsForOutside(life: Lifecycle): boolean {
  // A function step has a length of 0, so one that still runs is waiting for its promise.
  return runningTree(life).some(
    (step) => !step.firstChild && !step.hasAlarm && !step.command[measure]?.(undefined),
  );
}

/**
 * Calls `expire` when `limit` has passed for `life`. A clock that wakes late catches up in no real
 * time, and would time a request out before it had been sent. So a limit that is set that late, on
 * `watched` work that turns out to wait for the outside, counts from the real present.
 */
export function setTimeLimit(
  life: Lifecycle,
  limit: number,
  watched: () => Lifecycle[],
  expire: () => void,
): void {
  const lag = life.clock.lag * life.rate;
  life.at(limit, () => {
    if (lag > 0 && watched().some(waitsForOutside)) life.at(limit + lag, expire);
    else expire();
  });
}

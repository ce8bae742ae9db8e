import { subscribe } from '../kernel/control.js';
import { lifecycle, measure } from '../kernel/hooks.js';
import type { Lifecycle } from '../kernel/lifecycle.js';
import { BaseScope } from '../kernel/scope.js';
import { runningTree } from '../kernel/tree/ownership.js';
import type { Scheduler } from '../time/scheduler.js';

/** Whether a step at or below `life` waits for something that no deadline will bring. */
function waitsForOutside(life: Lifecycle): boolean {
  // A function step has a length of 0, so one that still runs is waiting for its promise.
  return runningTree(life).some(
    (step) => !step.firstChild && !step.hasAlarm && !step.command[measure]?.(),
  );
}

/**
 * Calls `expire` when `limit` has passed for `life`. A clock that wakes late catches up in no real
 * time, and would time a request out before it had been sent. So a limit that is set that late, on
 * `watched` work that turns out to wait for the outside, counts from the real present. So does one
 * that a `skip` reaches.
 */
export function setTimeLimit(
  life: Lifecycle,
  limit: number,
  watched: () => Lifecycle[],
  expire: () => void,
): void {
  const lag = life.clock.lag * life.rate;
  life.at(limit, () => {
    const { skippedOn } = life.clock;
    if (!(lag > 0 || skippedOn) || !watched().some(waitsForOutside)) expire();
    else if (skippedOn) expireOn(skippedOn, life, limit, expire);
    else life.at(limit + lag, expire);
  });
}

/** Calls `expire` as a turn of `life` when `limit` has passed on another clock than its own. */
function expireOn(clock: Scheduler, life: Lifecycle, limit: number, expire: () => void): void {
  const timer = new BaseScope('background')[lifecycle];
  const unsubscribe = subscribe(life, () => {
    if (life.playing && life.clock.skippedOn) return;
    unsubscribe();
    timer.stop();
  });
  timer.start({ clock });
  timer.at(limit, () => life.act(expire));
}

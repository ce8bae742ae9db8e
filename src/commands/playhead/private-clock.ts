import type { Lifecycle } from '../../kernel/lifecycle.js';
import { retime } from '../../kernel/timing/retime.js';
import { enterInstant, leaveInstant } from '../../time/instant.js';
import { Scheduler } from '../../time/scheduler.js';

/** Runs `action` with `life`, and all below it, on a clock that moves only as `action` says. */
export function onClock(life: Lifecycle, clock: Scheduler, action: () => void): void {
  enterInstant();
  clock.subject = life;
  retime(life, clock);
  action();
  clock.subject = undefined;
  retime(life);
  leaveInstant();
}

/** The same on a new clock, on which time passes by `step`. If it is `silent`, no function step fires. */
export function onPrivateClock(
  life: Lifecycle,
  silent: boolean,
  action: (clock: Scheduler) => void,
): void {
  const clock = new Scheduler();
  if (!silent) clock.step(life.clock.now, false);
  clock.silent = silent;
  onClock(life, clock, () => action(clock));
}

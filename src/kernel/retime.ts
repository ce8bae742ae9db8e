import { sharedClock } from '../time/real-clock.js';
import type { Scheduler } from '../time/scheduler.js';
import { retimed } from './hooks.js';
import { announce } from './internal/run-handle.js';
import type { Lifecycle } from './internal/runner.js';
import { timeWatchers } from './observers.js';

/** Gives a run the clock and the rate that follow from its owner's and its own settings. */
export function adoptTime(life: Lifecycle, given: Scheduler | undefined): void {
  const { owner, extras } = life;
  const own = life.options?.clock as Scheduler | undefined;
  const clock = given ?? own ?? owner?.clock ?? sharedClock();
  // A seek counts in the subject's own time, and moves paused layers too.
  const scale = extras?.paused && !clock.silent ? 0 : (extras?.scale ?? 1);
  life.rebase(clock, clock.subject === life ? 1 : scale * (owner?.rate ?? 1));
}

function retimeTree(root: Lifecycle, life: Lifecycle, clock?: Scheduler): void {
  // The subject of a seek stays on its private clock until the seek lets go of it.
  adoptTime(life, clock ?? (life.clock.subject === life ? life.clock : undefined));
  if (life.command[retimed]) root.post(life, () => life.playing && life.command[retimed]?.());
  for (let child = life.firstChild; child; child = child.nextSibling) retimeTree(root, child);
}

/** Applies a change of pause, scale, clock or options to a run and all below it. */
export function retime(life: Lifecycle, clock?: Scheduler): void {
  if (!life.active) return;
  life.atomically(() => {
    retimeTree(life, life, clock);
    // What a pause held back happens now, and not on the next tick.
    if (!life.frozen) life.post(undefined, () => life.clock.flush());
    for (const watcher of timeWatchers) life.post(undefined, watcher, life);
  });
}

export function setPaused(life: Lifecycle, paused: boolean): void {
  if (paused === (life.extras?.paused ?? false)) return;
  life.atomically(() => {
    life.settings.paused = paused;
    if (life.active) announce(life);
    retime(life);
  });
}

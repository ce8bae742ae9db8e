// Pause and scale. A change walks the running tree once, and bends each run's line of time.
import { checkAmount } from '../../errors/refuse.js';
import type { Scheduler } from '../../time/scheduler.js';
import { retimed } from '../hooks.js';
import type { Runner } from '../internal/runner.js';
import type { Lifecycle } from '../lifecycle.js';
import { timeWatchers } from '../observers.js';
import { forgetPlan, leavePlan } from '../tree/changes.js';
import { runningTree } from '../tree/ownership.js';

function tellRetimed(life: Lifecycle): void {
  if (life.playing) life.command[retimed]?.();
}

function retimeTree(root: Lifecycle, given: Scheduler | undefined): void {
  for (const life of runningTree(root) as Runner[]) {
    // The subject of a seek stays on its private clock until the seek lets go of it.
    const kept = life.clock.subject === life ? life.clock : undefined;
    life.inheritTime((life === root && given) || kept);
    if (life.command[retimed]) root.post(life, tellRetimed, life);
  }
}

/** Applies a change of pause, scale, clock or options to a run and all below it. */
export function retime(life: Lifecycle, clock?: Scheduler): void {
  if (!life.active) return;
  life.atomically(() => {
    retimeTree(life, clock);
    // What a pause held back happens now, and not on the next tick.
    if (!life.frozen) life.post(undefined, () => life.clock.flush());
    for (const watcher of timeWatchers) life.post(undefined, watcher, life);
  });
}

export function setPaused(life: Lifecycle, paused: boolean): void {
  const runner = life as Runner;
  if (paused === (runner.settings?.paused ?? false)) return;
  life.atomically(() => {
    runner.ownSettings.paused = paused;
    leavePlan(life.parent);
    if (life.active) runner.announce();
    retime(life);
  });
}

/** Takes back a pause without a word, for a run that is about to be replaced. */
export function forgetPause(life: Lifecycle): void {
  (life as Runner).ownSettings.paused = false;
}

export function setScale(life: Lifecycle, scale: number): void {
  (life as Runner).ownSettings.scale = checkAmount('timeScale', scale);
  forgetPlan(life.parent);
  retime(life);
}

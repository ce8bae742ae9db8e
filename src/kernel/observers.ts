// Taps for views of what runs. Each set is empty unless such a view is mounted, so the engine pays
// one size check for it.
import type { Lifecycle } from './lifecycle.js';

/** Hears each event that a machine handles: `scope` is the machine's, `from` and `to` are paths. */
export type Tracer = (
  scope: Lifecycle,
  type: string,
  from: string,
  to: string,
  event?: object,
) => void;

export type Watcher = (life: Lifecycle) => void;

export const tracers: Set<Tracer> = new Set();

/** Called after a command has been paused, resumed, scaled or sought, with all below it. */
export const timeWatchers: Set<Watcher> = new Set();

/** Called in the middle of each change of status, so they may only take note of it. */
export const statusWatchers: Set<Watcher> = new Set();

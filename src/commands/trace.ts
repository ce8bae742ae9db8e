import type { Lifecycle } from './lifecycle.js';

/** Hears each event that a machine handles: `scope` is the machine's, `from` and `to` are paths. */
export type Tracer = (scope: Lifecycle, event: string, from: string, to: string) => void;

/** Called after a pause, a new scale or a seek of any command, for views that show a playhead. */
export const timeWatchers: Set<() => void> = new Set();

/** Empty unless an inspector is mounted, so a machine pays one size check for each event. */
export const tracers: Set<Tracer> = new Set();

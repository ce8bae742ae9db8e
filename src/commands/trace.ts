import type { Lifecycle } from './lifecycle.js';

/** Hears each event that a machine handles: `scope` is the machine's, `from` and `to` are paths. */
export type Tracer = (scope: Lifecycle, event: string, from: string, to: string) => void;

/** Empty unless an inspector is mounted, so a machine pays one size check for each event. */
export const tracers: Set<Tracer> = new Set();

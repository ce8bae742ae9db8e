import type { Status } from '../kernel/types.js';

/** One command, machine, state or queue, as plain JSON data. Times are its own milliseconds. */
export interface InspectedNode {
  /** `'wait'`, `'serial'`, `'machine'`, `'state'`, `'queue'`; for your own command, its class. */
  kind: string;
  /** What `named` gave it, or the name of a layer or a state, or the key of an `after`. */
  name: string | null;
  /** `'idle'` also for a step that its parent's latest run has not reached. */
  status: Status;
  timeScale: number;
  /** The time since its run began. */
  elapsed: number;
  /** Its playhead, across all laps. It differs from `elapsed` in backward play. */
  position: number;
  /** Its length with loops; `null` if that is unknown or endless. */
  duration: number | null;
  /** Where it begins and ends in its parent's lap, in the parent's time; `null` if unknown. */
  start: number | null;
  end: number | null;
  /** Of what can loop: the lap from 0, and the number of plays, or -1 for ever. */
  loop?: number;
  loopCount?: number;
  /** Of a motion or a drag: the keys that it moves. */
  properties?: string[];
  /** Of a state. */
  path?: string;
  active?: boolean;
  parallel?: boolean;
  final?: boolean;
  /** Of a machine: its active leaves, and the beginning of its context. */
  states?: string[];
  context?: unknown;
  /** Of a queue: how many jobs wait, and how many run. */
  size?: number;
  running?: number;
  /** Steps, jobs, or a state's commands and timers followed by its child states. */
  children: InspectedNode[];
}

import type {
  beginsFrozen,
  childEnded,
  kind,
  lapResults,
  layout,
  measure,
  queued,
  retimed,
  revive,
  rewind,
  within,
} from './hooks.js';
import type { Lifecycle } from './internal/runner.js';
import type { Outcome, StartOptions } from './types.js';

/** The place of a member in its parent's time. */
export interface Cue {
  readonly life: Lifecycle;
  readonly start: number;
  readonly end: number;
}

/** Takes back what a run wrote. A seek applies these from the latest `run` to the earliest. */
export interface Undo {
  readonly run: number;
  undo(): void;
}

/** A command as its lifecycle sees it. */
export interface Behaviour {
  onStart(): unknown;
  onUpdate?(dt: number): void;
  onStop(): void;
  onDestroy(): void;
  readonly [kind]?: string;
  readonly [beginsFrozen]?: boolean;
  readonly [queued]?: boolean;
  readonly [lapResults]?: readonly unknown[];
  [childEnded]?(child: Lifecycle, outcome: Outcome): void;
  [measure]?(until: number | undefined): number;
  [layout]?(until: number | undefined): Cue[];
  [retimed]?(): void;
  [revive]?(member: Lifecycle, prepare: () => void): void;
  [rewind]?(since: number): Undo | undefined;
}

export interface RunOptions extends StartOptions {
  [within]?: Lifecycle;
}

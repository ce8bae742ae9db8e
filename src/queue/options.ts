import type { RetryOptions } from '../flow/failure/retry.js';
import type { Command, Outcome, StartOptions, Step } from '../kernel/types.js';
import type { Duration } from '../time/duration.js';

/** Options of `CommandQueue`. Its jobs inherit those that it shares with `start`. */
export interface QueueOptions extends StartOptions {
  /** The most jobs that run at once. The default is 1. */
  concurrency?: number;
  /** The least time between two starts. */
  interval?: Duration;
  /** How many may start together before `interval` applies. Each idle interval earns one back. */
  burst?: number;
  /** At most `count` starts in any stretch of time as long as `per`. */
  rate?: { count: number; per: Duration };
  /** The most jobs that may wait. */
  maxSize?: number;
  /** Which job a full queue drops: the newcomer (the default), or the one that came first. */
  overflow?: 'reject' | 'dropOldest';
  /** What the queue does when a job fails. The default is `'continue'`. */
  onFailure?: 'continue' | 'pause' | 'clear' | 'rollback';
  /** The most jobs that can be undone. The default is no limit. */
  historyLimit?: number;
}

/** Options of `CommandQueue.add`. */
export interface JobOptions {
  /** Higher goes first; equals keep their order. The default is 0. */
  priority?: number;
  /** `'next'` goes ahead of all that wait; `'now'` starts at once, past any limit or pause. */
  at?: 'last' | 'next' | 'now';
  /** The job takes the place of a waiting one with the same key. */
  key?: unknown;
  /** Aborting it stops the job, waiting or running. */
  signal?: AbortSignal;
  /** The longest that each attempt may run. */
  timeout?: Duration;
  /** The longest that it may wait for its start. With 0 it starts at once or never. */
  maxWait?: Duration;
  /** The options of `retry`. With `requeue`, each new attempt goes to the back of the queue. */
  retry?: RetryOptions & { requeue?: boolean };
  /** Takes the job back, for `undo` and `'rollback'`. Its `input` is the job's value. */
  undo?: Step;
}

/** Why a queue turned a waiting job away. */
export type DropReason = 'overflow' | 'maxWait' | 'replaced' | 'cleared';

/** The listeners of `CommandQueue.on`, by event. */
export interface QueueEvents {
  /** A job has been added. */
  add: (job: Command) => void;
  /** A job is about to run its step for the first time. */
  start: (job: Command) => void;
  /** A job has ended, in any way. Once for each job. */
  settle: (job: Command, outcome: Outcome) => void;
  /** The queue has turned a waiting job away. `settle` follows. */
  drop: (job: Command, reason: DropReason) => void;
  /** The last waiting job has left. */
  empty: () => void;
  /** Nothing waits or runs any more. */
  idle: () => void;
}

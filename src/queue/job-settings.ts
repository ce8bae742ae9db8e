import { checkChoice, checkOptions } from '../errors/refuse.js';
import { checkPriority, toStepFunction } from '../flow/checks.js';
import { type RetryPlan, toRetryPlan } from '../flow/failure/retry.js';
import { checkStartOptions } from '../kernel/start-options.js';
import type { StepFunction } from '../kernel/types.js';
import { toMilliseconds } from '../time/duration.js';
import type { JobOptions } from './options.js';

/** A job's options, checked and filled in, and what they make the queue keep for it. */
export interface JobSettings {
  readonly priority: number;
  at: 'last' | 'next' | 'now';
  readonly key: unknown;
  readonly signal: AbortSignal | undefined;
  readonly timeout: number;
  readonly maxWait: number;
  readonly retry: RetryPlan | undefined;
  readonly requeue: boolean;
  readonly undo: StepFunction | undefined;
  /** Does the job's work once more, for `redo`. */
  redo: StepFunction | undefined;
  /** Set while it waits between two attempts: goes on with the next. */
  nextAttempt: ((input: unknown) => void) | undefined;
  /** Its `order` before it was first requeued. */
  firstOrder: number | undefined;
}

const OPTIONS = ['priority', 'at', 'key', 'signal', 'timeout', 'maxWait', 'retry', 'undo'];

export function toJobSettings(options: JobOptions): JobSettings {
  const { priority, at, key, signal, timeout, maxWait, retry, undo } = checkOptions(
    options,
    OPTIONS,
  );
  checkStartOptions({ signal });
  return {
    priority: checkPriority(priority),
    at: checkChoice('at', at ?? 'last', ['last', 'next', 'now']),
    key,
    signal,
    timeout: toMilliseconds(timeout ?? Infinity, 'timeout'),
    maxWait: toMilliseconds(maxWait ?? Infinity, 'maxWait'),
    retry: retry === undefined ? undefined : toRetryPlan(retry, 'requeue'),
    requeue: retry?.requeue ?? false,
    undo: undo === undefined ? undefined : toStepFunction(undo),
    redo: undefined,
    nextAttempt: undefined,
    firstOrder: undefined,
  };
}

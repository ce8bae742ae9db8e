import { warnOfSurplus } from '../../errors/mistakes.js';
import { checkAmount, checkFunction, checkLimit, checkOptions, show } from '../../errors/refuse.js';
import { watched } from '../../kernel/callbacks.js';
import { childEnded, kind, lifecycle } from '../../kernel/hooks.js';
import type { Lifecycle } from '../../kernel/lifecycle.js';
import { nextLap } from '../../kernel/timing/pacing.js';
import type { Command, Outcome, Step, StepValue } from '../../kernel/types.js';
import { type Duration, toMilliseconds } from '../../time/duration.js';
import { checkAnswer, warnOfJob } from '../checks.js';
import { afterCleanUps } from '../clean-up/clean-up.js';
import { Decorator } from '../decorator.js';

/** Options of `retry`. */
export interface RetryOptions {
  /** How many attempts in all, the first included, or `Infinity`. The default is 3. */
  attempts?: number;
  /** The time between a failure and the next attempt. The default is none. */
  delay?: Duration;
  /** Multiplies the delay after each attempt. The default is 1. */
  backoff?: number;
  /** The longest that `backoff` may make the delay. */
  maxDelay?: Duration;
  /** Whether an error is worth another attempt. If not, `retry` fails with it as it is. */
  if?: (error: unknown, attempt: number) => boolean;
  /** Called before each attempt with its number, from 1, and the error of the one before. */
  onAttempt?: (attempt: number, lastError: unknown) => void;
  /** Called as soon as an attempt fails, the last one too. */
  onAttemptFailed?: (error: unknown, attempt: number) => void;
}

/** `RetryOptions`, checked and filled in. */
export type RetryPlan = Required<RetryOptions> & { delay: number; maxDelay: number };

const OPTIONS = ['attempts', 'delay', 'backoff', 'maxDelay', 'if', 'onAttempt', 'onAttemptFailed'];

/** `others` are the names of further options that the caller takes. */
export function toRetryPlan(options: RetryOptions, ...others: string[]): RetryPlan {
  checkOptions(options, [...OPTIONS, ...others]);
  return {
    attempts: checkLimit('attempts', options.attempts ?? 3),
    delay: toMilliseconds(options.delay ?? 0, 'delay'),
    backoff: checkAmount('backoff', options.backoff ?? 1),
    maxDelay: toMilliseconds(options.maxDelay ?? Infinity, 'maxDelay'),
    if: checkFunction('if', options.if ?? (() => true)),
    onAttempt: checkFunction('onAttempt', options.onAttempt ?? (() => {})),
    onAttemptFailed: checkFunction('onAttemptFailed', options.onAttemptFailed ?? (() => {})),
  };
}

/** What a step is about: of `timeout(pay)` it is `pay`, unless the wrapper has a name. */
function subjectOf(step: Lifecycle): Lifecycle {
  let subject = step;
  while (subject.name === undefined && subject.members?.length === 1) {
    subject = subject.members[0] as Lifecycle;
  }
  return subject;
}

export class Retry<T> extends Decorator<T> {
  readonly #plan: RetryPlan;
  #attempt = 0;
  #attemptBeganAt = 0;
  #delay = 0;
  #errors: unknown[] = [];

  constructor(step: Step, plan: RetryPlan) {
    super(step);
    this.#plan = plan;
  }

  get [kind](): string {
    return 'retry';
  }

  override [childEnded](_: Lifecycle, outcome: Outcome): void {
    const life = this[lifecycle];
    const plan = this.#plan;
    if (outcome.status !== 'failed' || !this.#takesFailure(outcome.error)) {
      life.close(outcome);
      return;
    }
    if (!life.playing) return;
    const { error } = outcome;
    // An endless retry never reports its errors, so it must not hoard them.
    if (plan.attempts < Infinity) this.#errors.push(error);
    if (this.#attempt < plan.attempts) {
      this.backOff(() => this.#tryAgain(error));
      return;
    }
    const last = error instanceof Error ? error.message : show(error);
    const message = `Gave up on ${subjectOf(this.child).label} after attempt ${this.#attempt}: ${last}`;
    life.fail(new AggregateError(this.#errors, message, { cause: error }));
  }

  protected override onStart(): void {
    this.#attempt = 0;
    this.#delay = this.#plan.delay;
    this.#errors = [];
    this.#try(undefined);
  }

  /** Lets the time between two attempts pass, then calls `next` as a turn. */
  protected backOff(next: () => void): void {
    const life = this[lifecycle];
    const { attempts, backoff, maxDelay } = this.#plan;
    const delay = Math.min(this.#delay, maxDelay);
    this.#delay = delay * backoff;
    if (life.elapsed + delay > life.elapsed) life.at(life.elapsed + delay, next);
    else if (attempts < Infinity) next();
    else nextLap(life, this.#attemptBeganAt, next);
  }

  /** Tells of a failed attempt. Returns false if its error is to be passed on as it is. */
  #takesFailure(error: unknown): boolean {
    const life = this[lifecycle];
    const plan = this.#plan;
    watched(life, plan.onAttemptFailed(error, this.#attempt));
    // Under `skip`, an endless loop ends with its lap.
    if (plan.attempts === Infinity && life.clock.skippedOn) return false;
    return checkAnswer(life, 'if', plan.if(error, this.#attempt));
  }

  /** The last attempt's clean-up must not release what the next one acquires. */
  #tryAgain(lastError: unknown): void {
    const life = this[lifecycle];
    const { run } = life;
    afterCleanUps(this.child, life, () => life.run === run && life.playing && this.#try(lastError));
  }

  #try(lastError: unknown): void {
    this.#attemptBeganAt = this[lifecycle].elapsed;
    watched(this[lifecycle], this.#plan.onAttempt(++this.#attempt, lastError));
    this.launch(this.child);
  }
}

/**
 * Runs `step` until it succeeds. Out of attempts, it fails with an `AggregateError` of every
 * attempt's error, whose `cause` is the last.
 *
 * @example
 * retry(loadLevel, { attempts: 5, delay: '200ms', backoff: 2 });
 */
export function retry<S extends Step>(
  step: S,
  options: RetryOptions = {},
  ...surplus: []
): Command<StepValue<S>> {
  warnOfSurplus(surplus, 'retry(step, options)');
  warnOfJob(step, 'queue.add(step, { retry })');
  return new Retry(step, toRetryPlan(options));
}

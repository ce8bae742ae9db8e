import { AbstractCommand } from '../commands/abstract-command.js';
import { Call } from '../commands/call.js';
import { warnOfSurplus } from '../errors/mistakes.js';
import { checkFunction, checkOptions } from '../errors/refuse.js';
import { kind, lifecycle } from '../kernel/hooks.js';
import type { RunOptions } from '../kernel/lifecycle.js';
import { checkStartOptions, START_OPTIONS } from '../kernel/start-options.js';
import type { StartOptions } from '../kernel/types.js';
import { type Duration, toMilliseconds } from '../time/duration.js';

/** A function that `throttle` or `debounce` has made. */
export interface LimitedFunction<Args extends unknown[]> {
  (...args: Args): void;
  /** Whether a call is being held back. */
  readonly pending: boolean;
  /** Makes the held call now. */
  flush(): void;
  /** Forgets the held call, and the time. */
  cancel(): void;
}

type Rule = 'throttle' | 'debounce';

/** Runs while calls are held back, and makes the last of them when its time is up. */
class Limiter<Args extends unknown[]> extends AbstractCommand<void> {
  held: Args | undefined;
  readonly #rule: Rule;
  readonly #work: (...args: Args) => unknown;
  readonly #duration: number;
  readonly #options: RunOptions;

  constructor(rule: Rule, work: (...args: Args) => unknown, time: Duration, options: StartOptions) {
    super();
    this.#rule = rule;
    this.#work = checkFunction('function', work);
    this.#duration = toMilliseconds(time);
    this.#options = checkStartOptions(checkOptions(options), START_OPTIONS);
  }

  get [kind](): string {
    return this.#rule;
  }

  take(args: Args): void {
    const { signal, scope } = this.#options;
    const leads = this.#rule === 'throttle' && !this[lifecycle].active;
    if (this.#rule === 'debounce') this[lifecycle].start(this.#options);
    if (!signal?.aborted && !scope?.[lifecycle].outcome) this.held = args;
    if (leads) this.release();
  }

  /** Makes the held call. For a throttle that begins a new stretch of holding. */
  release(): void {
    const args = this.held;
    const work = this.#work;
    this.held = undefined;
    if (args && this.#rule === 'throttle') this[lifecycle].start(this.#options);
    else this.stop();
    if (args) new Call(() => work(...args))[lifecycle].start(this.#options);
  }

  protected override onStart(): void {
    this[lifecycle].at(this.#duration, () => this.release());
  }

  protected override onStop(): void {
    this.held = undefined;
  }
}

function toFunction<Args extends unknown[]>(limiter: Limiter<Args>): LimitedFunction<Args> {
  const limited = Object.assign((...args: Args) => limiter.take(args), {
    flush: () => limiter.held && limiter.release(),
    cancel: () => limiter.stop(),
  });
  const pending = { get: () => limiter.held !== undefined };
  return Object.defineProperty(limited, 'pending', pending) as LimitedFunction<Args>;
}

/**
 * Calls `work` at most once in each `duration`: at once, and then with the last arguments that came
 * meanwhile. Each call runs as a function step, started with `options`.
 */
export function throttle<Args extends unknown[]>(
  work: (...args: Args) => unknown,
  duration: Duration,
  options: StartOptions = {},
  ...surplus: []
): LimitedFunction<Args> {
  warnOfSurplus(surplus, 'throttle(fn, duration, options)');
  return toFunction(new Limiter('throttle', work, duration, options));
}

/**
 * Calls `work` with the last arguments, once no call has come for `duration`. Each call runs as a
 * function step, started with `options`.
 */
export function debounce<Args extends unknown[]>(
  work: (...args: Args) => unknown,
  duration: Duration,
  options: StartOptions = {},
  ...surplus: []
): LimitedFunction<Args> {
  warnOfSurplus(surplus, 'debounce(fn, duration, options)');
  return toFunction(new Limiter('debounce', work, duration, options));
}

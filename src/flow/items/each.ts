import { Call } from '../../commands/call.js';
import { warnOfSurplus } from '../../errors/mistakes.js';
import { checkFunction, checkLimit, checkOptions } from '../../errors/refuse.js';
import { kind, lifecycle } from '../../kernel/hooks.js';
import { resultIn } from '../../kernel/outcome.js';
import type { Command, StepContext, StepValue } from '../../kernel/types.js';
import { Pool } from '../pool.js';
import { checkSource, END, type Feed, PENDING, type Source, SourceFeed } from './source.js';

/** A function step for one item. Like any, it may return a value, a promise or a command. */
export type ItemFunction<T, R = unknown> = (item: T, index: number, context: StepContext) => R;

/** Options of `each`. */
export interface EachOptions {
  /** The most items that run at once. The default is `batch`, or else 1. */
  limit?: number;
  /** Takes this many items at a time, and the next batch only when all of them have ended. */
  batch?: number;
}

class Each<T, V> extends Pool<V[]> {
  readonly #source: Source<T>;
  readonly #work: ItemFunction<T>;
  readonly #limit: number;
  readonly #batch: number;
  #feed: Feed<T> | undefined;
  #results: unknown[] = [];

  constructor(source: Source<T>, work: ItemFunction<T>, options: EachOptions) {
    super();
    const { limit, batch } = checkOptions(options, ['limit', 'batch']);
    this.#source = checkSource(source);
    this.#work = checkFunction('function', work);
    this.#batch = checkLimit('batch', batch ?? Infinity);
    this.#limit = checkLimit('limit', limit ?? batch ?? 1);
  }

  get [kind](): string {
    return 'each';
  }

  protected prepare(): void {
    this.#results = [];
    this.#feed = new SourceFeed(this, this.#source);
  }

  protected advance(): void {
    const results = this.#results;
    const index = results.length;
    const work = this.#work;
    if (this.running >= (index % this.#batch === 0 ? 1 : this.#limit)) return;
    const item = (this.#feed as Feed<T>).pull();
    if (item === PENDING) return;
    if (item === END) {
      if (this.running === 0) this.conclude({ status: 'completed', value: results });
      return;
    }
    results.push(undefined);
    const child = new Call((context) => work(item, index, context));
    this.startChild(child[lifecycle], this[lifecycle].input, (outcome) => {
      results[index] = resultIn(outcome);
    });
  }

  protected override release(): void {
    this.#feed?.close();
  }
}

/**
 * Runs `work` for each item, in series unless `limit` or `batch` says otherwise. An item is pulled
 * only when it can start. The value is the results, in the items' order.
 *
 * @example
 * each(urls, (url, _, { signal }) => fetch(url, { signal }), { limit: 5 });
 */
export function each<T, R>(
  source: Source<T>,
  work: ItemFunction<T, R>,
  options: EachOptions = {},
  ...surplus: []
): Command<StepValue<() => R>[]> {
  warnOfSurplus(surplus, 'each(source, fn, options)');
  return new Each(source, work, options);
}

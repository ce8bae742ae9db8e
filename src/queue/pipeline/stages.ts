import { toLifecycle } from '../../commands/steps.js';
import { END, type Feed, isItems, PENDING, SourceFeed } from '../../flow/items/source.js';
import type { Pool } from '../../flow/pool.js';
import { lifecycle } from '../../kernel/hooks.js';
import type { Step } from '../../kernel/types.js';

/** Stands for an item that a stage leaves out. */
export const SKIP: unique symbol = Symbol();

/** One kind of work on items. */
export interface Work {
  /** The most items that it holds, whether they run or wait for those before them. */
  readonly limit: number;
  step(item: unknown, index: number): Step;
  /** What goes on for an item whose step has completed with `value`. */
  pass(value: unknown, item: unknown): unknown;
}

/** Runs a step for each item of a sliding window, and hands the results on in order. */
export class WorkFeed implements Feed {
  readonly #pool: Pool<unknown>;
  readonly #upstream: Feed;
  readonly #work: Work;
  /** The window is from `#head` up to `#tail`; these are its results so far, by index. */
  readonly #results = new Map<number, unknown>();
  #head = 0;
  #tail = 0;

  constructor(pool: Pool<unknown>, upstream: Feed, work: Work) {
    this.#pool = pool;
    this.#upstream = upstream;
    this.#work = work;
  }

  pull(): unknown {
    const results = this.#results;
    const work = this.#work;
    while (results.has(this.#head)) {
      const result = results.get(this.#head);
      results.delete(this.#head++);
      if (result !== SKIP) return result;
    }
    if (this.#tail - this.#head >= work.limit) return PENDING;
    const item = this.#upstream.pull();
    if (item === END) return this.#head === this.#tail ? END : PENDING;
    if (item === PENDING) return PENDING;
    const index = this.#tail++;
    const { input } = this.#pool[lifecycle];
    this.#pool.spawn(toLifecycle(work.step(item, index)), input, (outcome) => {
      const passes = outcome.status === 'completed' && outcome.value !== SKIP;
      results.set(index, passes ? work.pass(outcome.value, item) : SKIP);
    });
    return PENDING;
  }

  close(): void {
    this.#upstream.close();
  }
}

/** Hands on the items within each item, as they are asked for. Text is one item. */
export class FlatFeed implements Feed {
  readonly #pool: Pool<unknown>;
  readonly #upstream: Feed;
  #inner: Feed | undefined;

  constructor(pool: Pool<unknown>, upstream: Feed) {
    this.#pool = pool;
    this.#upstream = upstream;
  }

  pull(): unknown {
    for (;;) {
      const inner = this.#inner ? this.#inner.pull() : END;
      if (inner !== END) return inner;
      const item = this.#upstream.pull();
      if (typeof item === 'string' || !isItems(item)) return item;
      this.#inner = new SourceFeed(this.#pool, item);
    }
  }

  close(): void {
    this.#inner?.close();
    this.#upstream.close();
  }
}

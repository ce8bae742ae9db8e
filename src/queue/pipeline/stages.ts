import { toLifecycle } from '../../commands/steps.js';
import { END, type Feed, isItems, PENDING, SourceFeed } from '../../flow/items/source.js';
import type { Pool } from '../../flow/pool.js';
import { lifecycle } from '../../kernel/hooks.js';
import type { Step } from '../../kernel/types.js';

/** Stands for an item that a stage leaves out. */
export const SKIP: unique symbol = Symbol();
/** A stage's answer when it has nothing to hand on, and room for an item from the one before it. */
const MORE: unique symbol = Symbol();

/** One stage of one run. Both `pull` and `take` answer with an item, `PENDING`, `END` or `MORE`. */
export interface Stage extends Feed {
  /** Takes the item that it asked for, or `END`. */
  take(item: unknown): unknown;
}

/** A source and its stages as one feed. It walks them in a loop, so their number needs no stack. */
export class StagedFeed implements Feed {
  readonly #source: Feed;
  readonly #stages: readonly Stage[];

  constructor(source: Feed, stages: readonly Stage[]) {
    this.#source = source;
    this.#stages = stages;
  }

  pull(): unknown {
    const stages = this.#stages;
    let index = stages.length;
    let answer: unknown = MORE;
    for (;;) {
      if (answer === MORE) answer = (--index < 0 ? this.#source : (stages[index] as Stage)).pull();
      else if (answer === PENDING || ++index === stages.length) return answer;
      else answer = (stages[index] as Stage).take(answer);
    }
  }

  close(): void {
    for (const stage of this.#stages.toReversed()) stage.close();
    this.#source.close();
  }
}

/** One kind of work on items. */
export interface Work {
  /** The most items that it holds, whether they run or wait for those before them. */
  readonly limit: number;
  /** Whether a result waits for those of the items before it. */
  readonly ordered: boolean;
  step(item: unknown, index: number): Step;
  /** What goes on for an item whose step has completed with `value`. */
  pass(value: unknown, item: unknown): unknown;
}

/** Runs a step for each item of a sliding window, and hands the results on. */
export class WorkStage implements Stage {
  readonly #pool: Pool<unknown>;
  readonly #work: Work;
  /** The window is from `#head` up to `#tail`; these are its results so far, by their turn. */
  readonly #results = new Map<number, unknown>();
  #head = 0;
  #tail = 0;
  #ended = 0;

  constructor(pool: Pool<unknown>, work: Work) {
    this.#pool = pool;
    this.#work = work;
  }

  pull(): unknown {
    const results = this.#results;
    while (results.has(this.#head)) {
      const result = results.get(this.#head);
      results.delete(this.#head++);
      if (result !== SKIP) return result;
    }
    return this.#tail - this.#head < this.#work.limit ? MORE : PENDING;
  }

  take(item: unknown): unknown {
    if (item === END) return this.#head === this.#tail ? END : PENDING;
    const work = this.#work;
    const index = this.#tail++;
    const { input } = this.#pool[lifecycle];
    this.#pool.startChild(toLifecycle(work.step(item, index)), input, (outcome) => {
      const passes = outcome.status === 'completed' && outcome.value !== SKIP;
      const turn = work.ordered ? index : this.#ended++;
      this.#results.set(turn, passes ? work.pass(outcome.value, item) : SKIP);
    });
    return PENDING;
  }

  close(): void {}
}

/** Takes the failure of one item, or throws to fail the pipeline. */
export type ItemFailureHandler = (error: unknown, item: unknown) => void;

/** Hands on the items within each item, as they are asked for. Text is one item. */
export class FlatStage implements Stage {
  readonly #pool: Pool<unknown>;
  readonly #onItemFailed: ItemFailureHandler | undefined;
  #inner: Feed | undefined;

  constructor(pool: Pool<unknown>, onItemFailed: ItemFailureHandler | undefined) {
    this.#pool = pool;
    this.#onItemFailed = onItemFailed;
  }

  pull(): unknown {
    const item = this.#inner ? this.#inner.pull() : END;
    return item === END ? MORE : item;
  }

  take(item: unknown): unknown {
    if (typeof item === 'string' || !isItems(item)) return item;
    const handler = this.#onItemFailed;
    this.close();
    this.#inner = new SourceFeed(this.#pool, item, handler && ((error) => handler(error, item)));
    const first = this.pull();
    // An endless source of empty items would never leave the loop that walks the stages.
    return first === MORE && !this.#pool.mayGoOn() ? PENDING : first;
  }

  close(): void {
    this.#inner?.close();
  }
}

import { Context } from '../../commands/step-context.js';
import { refuse } from '../../errors/refuse.js';
import { lifecycle } from '../../kernel/hooks.js';
import type { StepContext } from '../../kernel/types.js';
import type { Pool } from '../pool.js';

/** Anything that gives items one by one. */
export type Items<T> = Iterable<T> | AsyncIterable<T> | ReadableStream<T>;

/** Items, or a function that makes them afresh for each run. */
export type Source<T> = Items<T> | { make(context: StepContext): Items<T> }['make'];

/** No item is ready. The pool is woken when that may have changed. */
export const PENDING: unique symbol = Symbol();
/** No item will come any more. */
export const END: unique symbol = Symbol();

/** Gives items when asked, without ever waiting, so that those that are ready take no time. */
export interface Feed<T = unknown> {
  pull(): T | typeof PENDING | typeof END;
  /** Tells the source that no more is wanted. Must not throw. */
  close(): void;
}

type Cursor<T> = Iterator<T> | AsyncIterator<T>;
type Loose<T> = Partial<Iterable<T> & AsyncIterable<T> & ReadableStream<T> & { destroy(): void }>;

export function isItems(value: unknown): value is Items<unknown> {
  const items = value as Loose<unknown> | undefined;
  return !!(items?.[Symbol.iterator] ?? items?.[Symbol.asyncIterator] ?? items?.getReader);
}

function refuseSource(source: unknown): never {
  return refuse('source', source, 'an iterable, an async iterable or a readable stream');
}

export function checkSource<T>(source: Source<T>): Source<T> {
  return typeof source === 'function' || isItems(source) ? source : refuseSource(source);
}

/** Not a stream's own iterator, whose `return` has to wait for a `next` that may never come. */
function asyncCursorOf<T>(items: Loose<T>): Cursor<T> {
  const reader = items.getReader?.();
  const iterator = reader ? undefined : items[Symbol.asyncIterator]?.();
  if (iterator && !items.destroy) return iterator;
  return {
    next: () => (reader?.read() ?? iterator?.next()) as Promise<IteratorResult<T>>,
    return: async () => ({
      done: true,
      value: await (reader ? reader.cancel() : items.destroy?.()),
    }),
  };
}

/** The items of an iterable, an async iterable or a stream, asked for one at a time. */
export class SourceFeed<T> implements Feed<T> {
  readonly #pool: Pool<unknown>;
  readonly #async: boolean;
  /** Until it has ended, thrown or been closed. */
  #cursor: Cursor<T> | undefined;
  #asked = false;
  #arrived: IteratorResult<T> | undefined;

  constructor(pool: Pool<unknown>, source: Source<T>) {
    const made = isItems(source) ? source : source(new Context(pool[lifecycle]));
    const items = (isItems(made) ? made : refuseSource(made)) as Loose<T>;
    const iterator = items[Symbol.asyncIterator] ? undefined : items[Symbol.iterator]?.();
    this.#pool = pool;
    this.#async = !iterator;
    this.#cursor = iterator ?? asyncCursorOf(items);
  }

  pull(): T | typeof PENDING | typeof END {
    const cursor = this.#cursor;
    if (!cursor) return END;
    const result = this.#async ? this.#takeArrival(cursor) : (cursor.next() as IteratorResult<T>);
    if (!result) return PENDING;
    if (!result.done) return result.value;
    this.#cursor = undefined;
    return END;
  }

  close(): void {
    const cursor = this.#cursor;
    const life = this.#pool[lifecycle];
    this.#cursor = undefined;
    // After this turn, for it may be the generator itself that has ended the run.
    life.post(life, () => {
      try {
        Promise.resolve(cursor?.return?.()).catch((error) => life.report(error));
      } catch (error) {
        life.report(error);
      }
    });
  }

  #takeArrival(cursor: Cursor<T>): IteratorResult<T> | undefined {
    const arrived = this.#arrived;
    this.#arrived = undefined;
    if (arrived || this.#asked) return arrived;
    this.#asked = true;
    Promise.resolve(cursor.next()).then(
      (result) => {
        this.#asked = false;
        this.#arrived = result;
        if (this.#cursor) this.#pool.wake();
      },
      (error) => {
        if (!this.#cursor) return;
        this.#cursor = undefined;
        this.#pool[lifecycle].act(() => this.#pool.conclude({ status: 'failed', error }));
      },
    );
    return undefined;
  }
}

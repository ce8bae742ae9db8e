import { Context } from '../../commands/step-context.js';
import { refuse } from '../../errors/refuse.js';
import type { ErrorHandler } from '../../errors/report.js';
import { awaitIn, notify, watched } from '../../kernel/callbacks.js';
import { lifecycle } from '../../kernel/hooks.js';
import type { StepContext } from '../../kernel/types.js';
import type { Pool } from '../pool.js';
import { beginReading } from './single-use.js';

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
function streamCursorOf<T>(stream: Loose<T>): Cursor<T> {
  const reader = stream.getReader?.();
  const iterator = reader ? undefined : stream[Symbol.asyncIterator]?.();
  return {
    next: () => (reader?.read() ?? iterator?.next()) as Promise<IteratorResult<T>>,
    return: async () => ({
      done: true,
      value: await (reader ? reader.cancel() : stream.destroy?.()),
    }),
  };
}

/** The items of an iterable, an async iterable or a stream, asked for one at a time. */
export class SourceFeed<T> implements Feed<T> {
  readonly #pool: Pool<unknown>;
  readonly #onFailure: ErrorHandler | undefined;
  readonly #async: boolean;
  /** Until it has ended, thrown or been closed. */
  #cursor: Cursor<T> | undefined;
  #stopReading: (() => void) | undefined;
  #asked = false;
  #arrived: IteratorResult<T> | undefined;

  /** A failure of the source fails the pool, unless `onFailure` takes it; then the items just end. */
  constructor(pool: Pool<unknown>, source: Source<T>, onFailure?: ErrorHandler) {
    const life = pool[lifecycle];
    const made = isItems(source) ? source : watched(life, source(new Context(life)));
    const items = (isItems(made) ? made : refuseSource(made)) as Loose<T>;
    this.#pool = pool;
    this.#onFailure = onFailure;
    this.#async = !!items[Symbol.asyncIterator] || !items[Symbol.iterator];
    try {
      this.#cursor = this.#open(items);
    } catch (error) {
      this.#fail(error);
    }
  }

  pull(): T | typeof PENDING | typeof END {
    const cursor = this.#cursor;
    if (!cursor) return END;
    try {
      const result = this.#async ? this.#takeArrival(cursor) : (cursor.next() as IteratorResult<T>);
      if (!result) return PENDING;
      if (!result.done) return result.value;
      this.#cursor = undefined;
    } catch (error) {
      this.#fail(error);
    }
    return END;
  }

  close(): void {
    const cursor = this.#cursor;
    const life = this.#pool[lifecycle];
    this.#cursor = undefined;
    this.#stopReading?.();
    this.#stopReading = undefined;
    // After this turn, for it may be the generator itself that has ended the run.
    if (cursor) life.post(life, () => notify(life, () => cursor.return?.()));
  }

  #open(items: Loose<T>): Cursor<T> {
    if (this.#async && (items.getReader || items.destroy)) {
      this.#stopReading = beginReading(items, 'source');
      return streamCursorOf(items);
    }
    const cursor = (items[Symbol.asyncIterator]?.() ?? items[Symbol.iterator]?.()) as Cursor<T>;
    // An array, the usual item of `flat`, gives a new iterator each time.
    if (!Array.isArray(items)) this.#stopReading = beginReading(cursor, 'source');
    return cursor;
  }

  #fail(error: unknown): void {
    this.#cursor = undefined;
    if (!this.#onFailure) throw error;
    this.#onFailure(error);
  }

  #takeArrival(cursor: Cursor<T>): IteratorResult<T> | undefined {
    const arrived = this.#arrived;
    this.#arrived = undefined;
    if (arrived || this.#asked) return arrived;
    this.#asked = true;
    const life = this.#pool[lifecycle];
    const arrival = Promise.resolve(cursor.next()).then(
      (result) => (): void => {
        this.#asked = false;
        this.#arrived = result;
      },
      (error) => (): void => this.#fail(error),
    );
    awaitIn(life, life.run, arrival, (take) => this.#cursor && this.#pool.interrupt(take));
    return undefined;
  }
}

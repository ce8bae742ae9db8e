import { checkFunction } from '../errors/refuse.js';
import { type ErrorHandler, onRejection } from '../errors/report.js';

interface Entry<A, B> {
  listener: ((first: A, second: B) => void) | undefined;
}

/** Listeners that may come, go or throw while they are being called. */
export class Listeners<A, B = void> {
  readonly #onError: ErrorHandler;
  #entries: Entry<A, B>[] = [];
  #size = 0;

  constructor(onError: ErrorHandler) {
    this.#onError = onError;
  }

  get size(): number {
    return this.#size;
  }

  /** Returns the function that removes the listener again. */
  add(listener: (first: A, second: B) => void): () => void {
    const entry: Entry<A, B> = { listener: checkFunction('listener', listener) };
    this.#entries.push(entry);
    this.#size++;
    return () => {
      if (!entry.listener) return;
      entry.listener = undefined;
      // A new array leaves an `emit` under way on track; waiting for half keeps removal O(1).
      if (--this.#size * 2 <= this.#entries.length) {
        this.#entries = this.#entries.filter((other) => other.listener);
      }
    };
  }

  /** Calls each listener that was there before this call and still is. */
  emit(first: A, second: B): void {
    const entries = this.#entries;
    for (let index = 0, count = entries.length; index < count; index++) {
      const { listener } = entries[index] as Entry<A, B>;
      try {
        onRejection(listener?.(first, second), this.#onError);
      } catch (error) {
        this.#onError(error);
      }
    }
  }
}

import type { ErrorHandler } from '../errors/report.js';
import { Listeners } from '../kernel/listeners.js';
import type { Command, Outcome } from '../kernel/types.js';
import type { DropReason } from './options.js';

interface Counts {
  readonly size: number;
  readonly running: number;
}

/** Those who listen to a queue. Each list is made by its first listener. */
export class QueueEmitter {
  add: Listeners<Command> | undefined;
  start: Listeners<Command> | undefined;
  settle: Listeners<Command, Outcome> | undefined;
  drop: Listeners<Command, DropReason> | undefined;
  empty: Listeners<void> | undefined;
  idle: Listeners<void> | undefined;
  change: Listeners<void> | undefined;
  readonly #onError: ErrorHandler;
  readonly #counts: Counts;
  /** Whether a job has waited since the last `empty`, and since the last `idle`. */
  #owesEmpty = false;
  #owesIdle = false;

  constructor(onError: ErrorHandler, counts: Counts) {
    this.#onError = onError;
    this.#counts = counts;
  }

  get hearsArrivals(): boolean {
    return !!(this.add?.size || this.change?.size);
  }

  listen(
    event: 'add' | 'start' | 'settle' | 'drop' | 'empty' | 'idle' | 'change',
    listener: (first: never, second: never) => void,
  ): () => void {
    this[event] ??= new Listeners<never, never>(this.#onError) as never;
    return this[event].add(listener as () => void);
  }

  noteWaiting(): void {
    this.#owesEmpty = true;
    this.#owesIdle = true;
  }

  /** Tells of the state in which the queue has come to rest. Any listener may add a job. */
  conclude(): void {
    this.change?.emit();
    if (this.#owesEmpty && this.#counts.size === 0) {
      this.#owesEmpty = false;
      this.empty?.emit();
    }
    if (this.#owesIdle && this.#counts.size + this.#counts.running === 0) {
      this.#owesIdle = false;
      this.idle?.emit();
    }
  }
}

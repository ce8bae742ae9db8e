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
  #emptyIsDue = false;
  #idleIsDue = false;

  constructor(onError: ErrorHandler, counts: Counts) {
    this.#onError = onError;
    this.#counts = counts;
  }

  get listensForAdd(): boolean {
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
    this.#emptyIsDue = true;
    this.#idleIsDue = true;
  }

  /** Tells of the state in which the queue has come to rest. Any listener may add a job. */
  emitState(): void {
    this.change?.emit();
    if (this.#emptyIsDue && this.#counts.size === 0) {
      this.#emptyIsDue = false;
      this.empty?.emit();
    }
    if (this.#idleIsDue && this.#counts.size + this.#counts.running === 0) {
      this.#idleIsDue = false;
      this.idle?.emit();
    }
  }
}

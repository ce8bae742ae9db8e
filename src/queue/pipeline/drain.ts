import { END, type Feed, PENDING } from '../../flow/items/source.js';
import { Pool } from '../../flow/pool.js';
import { kind } from '../../kernel/hooks.js';

/** What one run makes of the items that reach the end. */
export interface Sink<T> {
  /** Returns `true` if no more items are needed. */
  take(item: unknown): boolean;
  result(): T;
}

/** The command in which a pipeline ends. All its stages move only when this one pulls. */
export class Drain<T> extends Pool<T> {
  readonly #open: (pool: Pool<unknown>) => [Feed, Sink<T>];
  #run: [Feed, Sink<T>] | undefined;

  constructor(open: (pool: Pool<unknown>) => [Feed, Sink<T>]) {
    super();
    this.#open = open;
  }

  get [kind](): string {
    return 'pipeline';
  }

  protected prepare(): void {
    this.#run = this.#open(this);
  }

  protected advance(): void {
    while (this.#run) {
      const [feed, sink] = this.#run;
      const item = feed.pull();
      if (item === PENDING) return;
      if (item === END || sink.take(item)) {
        this.conclude({ status: 'completed', value: sink.result() });
        return;
      }
      if (!this.mayGoOn()) return;
    }
  }

  protected override release(): void {
    this.#run?.[0].close();
    this.#run = undefined;
  }
}

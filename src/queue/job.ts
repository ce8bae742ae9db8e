import { Call } from '../commands/call.js';
import { kind, lifecycle, measure, queued } from '../commands/hooks.js';
import type { StepFunction } from '../commands/types.js';
import type { Dispatcher } from './dispatcher.js';
import type { Line } from './line.js';
import type { Terms } from './terms.js';

/** One step in a queue. It runs once, when its queue says so, and can end before that. */
export class Job<T = unknown> extends Call<T> {
  /** Where it stands, until the queue has done with it. */
  line: Line | undefined;
  older: Job | undefined;
  newer: Job | undefined;
  /** Later arrivals have higher numbers. */
  order = 0;
  /** Whether the queue has taken note of its end. */
  settled = false;
  /** Its options. Most jobs have none. */
  terms: Terms | undefined;
  readonly #dispatcher: Dispatcher;

  constructor(dispatcher: Dispatcher, step: StepFunction, terms?: Terms) {
    super(step);
    this.#dispatcher = dispatcher;
    this.terms = terms;
    this[lifecycle].parent = dispatcher[lifecycle];
    // With an owner from the first, it inherits `onError` and its end is heard even while it waits.
    this[lifecycle].owner = dispatcher[lifecycle];
  }

  override get [kind](): string {
    return 'job';
  }

  get [queued](): boolean {
    return true;
  }

  get priority(): number {
    return this.terms?.priority ?? 0;
  }

  get cutsIn(): boolean {
    return this.terms?.at === 'next';
  }

  override [measure](): number {
    return Number.NaN;
  }

  override stop(reason?: unknown): void {
    this[lifecycle].end({ status: 'stopped', reason });
  }

  protected override onStart(): void {
    this.#dispatcher.events.start?.emit(this);
    if (this[lifecycle].playing) super.onStart();
  }
}

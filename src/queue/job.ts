import { Call } from '../commands/call.js';
import type { Behaviour } from '../kernel/behaviour.js';
import { kind, lifecycle, measure, queued } from '../kernel/hooks.js';
import { Lifecycle } from '../kernel/internal/runner.js';
import { stopped } from '../kernel/outcome.js';
import type { Outcome, StepFunction } from '../kernel/types.js';
import type { Dispatcher } from './dispatcher.js';
import type { JobList } from './job-list.js';
import type { JobSettings } from './job-settings.js';

/**
 * One step in a queue. It runs once, when its queue says so, and can end before that.
 *
 * It has a lifecycle only while something needs one. Most of the time that a long queue takes goes
 * into collecting garbage, and a job that has waited long enough to be promoted to the old heap
 * would take its lifecycle there too, or keep it alive through the next collections.
 */
export class Job<T = unknown> extends Call<T> {
  /** Where it stands, until the queue has done with it. */
  list: JobList | undefined;
  older: Job | undefined;
  newer: Job | undefined;
  /** Later arrivals have higher numbers. */
  order = 0;
  /** Its outcome, once the queue has taken note of it. */
  settled: Outcome | undefined;
  /** Its options. Most jobs have none. */
  readonly settings: JobSettings | undefined;
  readonly #dispatcher: Dispatcher;
  #life: Lifecycle | undefined;
  /** Set if `finished` was asked for while there was no lifecycle. */
  #finished: Promise<Outcome> | undefined;
  #resolve: ((outcome: Outcome | Promise<Outcome>) => void) | undefined;

  constructor(dispatcher: Dispatcher, step: StepFunction, settings?: JobSettings) {
    super(step);
    this.#dispatcher = dispatcher;
    this.settings = settings;
  }

  override get [lifecycle](): Lifecycle {
    if (this.#life) return this.#life;
    const life = new Lifecycle(this as unknown as Behaviour);
    life.parent = this.#dispatcher[lifecycle];
    // With an owner from the first, it inherits `onError` and its end is heard even while it waits.
    life.owner = life.parent;
    life.outcome = this.settled;
    this.#life = life;
    return life;
  }

  override get finished(): Promise<Outcome<T>> {
    if (this.#life && !this.#finished) return super.finished;
    this.#finished ??= new Promise((resolve) => {
      if (this.settled) resolve(this.settled);
      else this.#resolve = resolve;
    });
    return this.#finished as Promise<Outcome<T>>;
  }

  override get [kind](): string {
    return 'job';
  }

  get [queued](): boolean {
    return true;
  }

  get priority(): number {
    return this.settings?.priority ?? 0;
  }

  get cutsIn(): boolean {
    return this.settings?.at === 'next';
  }

  override [measure](): number {
    return Number.NaN;
  }

  override stop(reason?: unknown): void {
    this[lifecycle].end(stopped(reason));
  }

  /** Takes note of the end, and lets go of the lifecycle if the outcome says all that it holds. */
  settle(): Outcome {
    const { outcome, handle, extras } = this[lifecycle];
    const plain = outcome?.status === 'completed' && !handle.cleanUp;
    this.settled = outcome;
    this.#resolve?.(plain ? outcome : handle.finished);
    this.#resolve = undefined;
    if (plain && !extras && !handle.awaited) this.#life = undefined;
    return outcome as Outcome;
  }

  protected override onStart(): void {
    const life = this[lifecycle];
    this.#dispatcher.events.start?.emit(this);
    if (life.playing) super.onStart();
  }
}

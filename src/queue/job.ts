import { AbstractCommand } from '../commands/abstract-command.js';
import { Call } from '../commands/call.js';
import { createQueued, isBare } from '../kernel/control.js';
import { kind, lifecycle, measure, queued } from '../kernel/hooks.js';
import type { Behaviour, Lifecycle, Runnable } from '../kernel/lifecycle.js';
import { stopped } from '../kernel/outcome.js';
import { stackIsDeep, whenUnwound } from '../kernel/turns.js';
import type { Outcome, StepFunction } from '../kernel/types.js';
import type { QueueEmitter } from './emitter.js';
import type { JobSettings } from './job-settings.js';
import type { LinkedList } from './waiting/linked-list.js';

/** What a job needs of its queue. */
interface Queue extends Runnable {
  readonly events: QueueEmitter;
}

/** What a job's lifecycle runs: its step, as any function step runs. */
class JobCall extends Call {
  readonly job: Job;
  readonly #queue: Queue;
  declare readonly [lifecycle]: Lifecycle;

  constructor(job: Job, queue: Queue, step: StepFunction) {
    super(step);
    this.job = job;
    this.#queue = queue;
    this[lifecycle] = createQueued(this as unknown as Behaviour, queue[lifecycle], job.settled);
  }

  override get [kind](): string {
    return 'job';
  }

  get [queued](): boolean {
    return true;
  }

  override [measure](): number {
    return Number.NaN;
  }

  protected override onStart(): void {
    this.#queue.events.start?.emit(this.job);
    if (this[lifecycle].playing) super.onStart();
  }
}

/** The job whose lifecycle is `life`. */
export const jobOf = (life: Lifecycle): Job => (life.command as unknown as JobCall).job;

/**
 * One step in a queue. It runs once, when its queue says so, and can end before that.
 *
 * It has a lifecycle only while something needs one. Most of the time that a long queue takes goes
 * into collecting garbage, and a job that has waited long enough to be promoted to the old heap
 * would take its lifecycle there too, or keep it alive through the next collections.
 */
export class Job<T = unknown> extends AbstractCommand<T> {
  /** Where it stands, until the queue has done with it. */
  list: LinkedList<Job> | undefined;
  older: Job | undefined;
  newer: Job | undefined;
  /** Later arrivals have higher numbers. */
  order = 0;
  /** Its outcome, once the queue has taken note of it. */
  settled: Outcome | undefined;
  /** Its options. Most jobs have none. */
  readonly settings: JobSettings | undefined;
  readonly #queue: Queue;
  readonly #step: StepFunction;
  #life: Lifecycle | undefined;
  /** Set if `finished` was asked for while there was no lifecycle. */
  #finished: Promise<Outcome> | undefined;
  #resolve: ((outcome: Outcome | Promise<Outcome>) => void) | undefined;

  constructor(queue: Queue, step: StepFunction, settings?: JobSettings) {
    super();
    this.#queue = queue;
    this.#step = step;
    this.settings = settings;
  }

  override get [lifecycle](): Lifecycle {
    this.#life ??= new JobCall(this, this.#queue, this.#step)[lifecycle];
    return this.#life;
  }

  override get finished(): Promise<Outcome<T>> {
    if (this.#life && !this.#finished) return super.finished;
    this.#finished ??= new Promise((resolve) => {
      if (this.settled) resolve(this.settled);
      else this.#resolve = resolve;
    });
    return this.#finished as Promise<Outcome<T>>;
  }

  get [queued](): boolean {
    return true;
  }

  get priority(): number {
    return this.settings?.priority ?? 0;
  }

  get goesNext(): boolean {
    return this.settings?.at === 'next';
  }

  override stop(reason?: unknown): void {
    const life = this[lifecycle];
    // Not `life.stop`, which passes over what has yet to start.
    if (stackIsDeep()) whenUnwound(life, () => life.end(stopped(reason)));
    else life.end(stopped(reason));
  }

  /** Takes note of the end, and lets go of the lifecycle if the outcome says all that it holds. */
  settle(): Outcome {
    const life = this[lifecycle];
    const { outcome } = life;
    const handle = life.hasHandle ? life.handle : undefined;
    const plain = outcome?.status === 'completed' && !handle?.cleanUp;
    this.settled = outcome;
    this.#resolve?.(plain ? outcome : life.handle.finished);
    this.#resolve = undefined;
    if (plain && isBare(life) && !handle?.awaited) this.#life = undefined;
    return outcome as Outcome;
  }
}

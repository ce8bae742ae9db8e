import { checkName } from '../commands/abstract-command.js';
import { warnOfSurplus } from '../errors/mistakes.js';
import { checkChoice } from '../errors/refuse.js';
import { checkCount } from '../flow/checks.js';
import { lifecycleOfThis } from '../kernel/control.js';
import { inspected, lifecycle } from '../kernel/hooks.js';
import type { Lifecycle } from '../kernel/lifecycle.js';
import type { Command, Step, StepValue } from '../kernel/types.js';
import { defineConcurrency } from './concurrency.js';
import { createJob } from './create-job.js';
import { Dispatcher } from './dispatcher.js';
import type { JobOptions, QueueEvents, QueueOptions } from './options.js';

const EVENTS = ['add', 'start', 'settle', 'drop', 'empty', 'idle'] as const;

/**
 * A long-lived runner of jobs, one at a time by default. It costs nothing while it is idle.
 *
 * @example
 * const uploads = new CommandQueue({ concurrency: 2, rate: { count: 10, per: '1s' } });
 * const url = await run(uploads.add(({ signal }) => upload(file, signal)));
 */
export class CommandQueue {
  /**
   * `concurrency`, the most jobs that run at once, as a number that can be read and set. Raising it
   * starts waiting jobs at once; lowering it stops none.
   */
  // biome-ignore lint/suspicious/noExplicitAny: a declared member would collide with a subclass's field.
  [concurrency: `concurrency${string}`]: any;

  readonly #dispatcher: Dispatcher;

  constructor(options: QueueOptions = {}, ...surplus: []) {
    warnOfSurplus(surplus, 'new CommandQueue(options)');
    this.#dispatcher = new Dispatcher(options);
    this.#dispatcher.host = this;
  }

  get [lifecycle](): Lifecycle {
    return this.#dispatcher[lifecycle];
  }

  /** How many jobs wait. */
  get size(): number {
    return this.#dispatcher.size;
  }

  /** How many jobs run. */
  get running(): number {
    return this.#dispatcher.running;
  }

  /** A new array of the jobs that run, and then of those that wait, in turn. */
  get jobs(): Command[] {
    return this.#dispatcher.jobs;
  }

  /** Whether `pause`, `step` or a failure holds the waiting jobs back. */
  get paused(): boolean {
    return this.#dispatcher.startsLeft < Infinity;
  }

  /** Whether a completed job with an `undo` step is left to undo. */
  get canUndo(): boolean {
    return this.#dispatcher.history.done.at(-1) !== undefined;
  }

  /** Whether an undone job is left to redo. */
  get canRedo(): boolean {
    return this.#dispatcher.history.undone.length > 0;
  }

  /** Adds a job, which starts at once if it may. Its `input` is the last completed job's value. */
  add<S extends Step>(step: S, options?: JobOptions, ...surplus: []): Command<StepValue<S>> {
    warnOfSurplus(surplus, 'add(step, options)');
    lifecycleOfThis(this, 'add');
    const job = createJob(this.#dispatcher, step, options);
    this.#dispatcher.add(job);
    return job as Command as Command<StepValue<S>>;
  }

  /** Names it for inspection. */
  named(name: string): this {
    lifecycleOfThis(this, 'named').name = checkName(name);
    return this;
  }

  /** Starts no more jobs. Those that run go on. */
  pause(): void {
    lifecycleOfThis(this, 'pause');
    this.#allow(0);
  }

  /** Starts jobs again. */
  resume(): void {
    lifecycleOfThis(this, 'resume');
    this.#allow(Infinity);
  }

  /** Lets `count` more jobs start, now or as they come, and leaves the queue paused. */
  step(count = 1): void {
    lifecycleOfThis(this, 'step');
    this.#allow(checkCount('count', count) + (this.paused ? this.#dispatcher.startsLeft : 0));
  }

  /** Stops the jobs that wait. Those that run go on. */
  clear(): void {
    lifecycleOfThis(this, 'clear');
    this.#dispatcher.clear();
  }

  /** Stops every job, running or waiting. The queue still takes new ones. */
  stop(reason?: unknown): void {
    lifecycleOfThis(this, 'stop');
    this.#dispatcher.stopAll(reason);
  }

  /** Resolves when nothing waits or runs; at once if that is so now. */
  idle(...surplus: []): Promise<void> {
    warnOfSurplus(surplus, 'idle().then(callback)');
    lifecycleOfThis(this, 'idle');
    if (this.size + this.running === 0) return Promise.resolve();
    return new Promise((resolve) => {
      const off = this.on('idle', () => {
        off();
        resolve();
      });
    });
  }

  /** Adds a job that undoes the last `count` jobs. Its value is how many there were to undo. */
  undo(count = 1): Command<number> {
    lifecycleOfThis(this, 'undo');
    return this.#dispatcher.addUndoOrRedo('undo', checkCount('count', count));
  }

  /** Adds a job that runs the last `count` undone jobs again. Its value is how many there were. */
  redo(count = 1): Command<number> {
    lifecycleOfThis(this, 'redo');
    return this.#dispatcher.addUndoOrRedo('redo', checkCount('count', count));
  }

  /** Forgets all that could be undone or redone, which also puts it out of a rollback's reach. */
  clearHistory(): void {
    lifecycleOfThis(this, 'clearHistory');
    if (!this.canUndo && !this.canRedo) return;
    this.#dispatcher.history.clear();
    this.#dispatcher.wake();
  }

  /**
   * Calls `listener` whenever `size`, `running`, `paused`, `canUndo` or `canRedo` may have changed.
   * Returns the function that unsubscribes.
   */
  subscribe(listener: () => void, ...surplus: []): () => void {
    warnOfSurplus(surplus, 'subscribe(listener)');
    lifecycleOfThis(this, 'subscribe');
    return this.#dispatcher.events.listen('change', listener);
  }

  /** Calls `listener` on each such event. Returns the function that unsubscribes. */
  on<E extends keyof QueueEvents>(event: E, listener: QueueEvents[E], ...surplus: []): () => void {
    warnOfSurplus(surplus, 'on(event, listener)');
    lifecycleOfThis(this, 'on');
    return this.#dispatcher.events.listen(checkChoice('event', event, EVENTS), listener);
  }

  [inspected](): { size: number; running: number; paused: boolean; waiting: Lifecycle[] } {
    const { size, running, paused } = this;
    const waiting = this.#dispatcher.waiting.toArray().map((job) => job[lifecycle]);
    return { size, running, paused, waiting };
  }

  #allow(count: number): void {
    if (count === this.#dispatcher.startsLeft) return;
    this.#dispatcher.startsLeft = count;
    this.#dispatcher.wake();
  }
}

defineConcurrency(CommandQueue.prototype);

import type { CuelineError } from '../errors/cueline-error.js';
import { afterCleanUps } from '../flow/clean-up/clean-up.js';
import { setOptions } from '../kernel/control.js';
import { childEnded, lifecycle } from '../kernel/hooks.js';
import type { Lifecycle } from '../kernel/lifecycle.js';
import { stopped } from '../kernel/outcome.js';
import { BaseScope } from '../kernel/scope.js';
import { putOff } from '../kernel/timing/pacing.js';
import { stackIsDeep, whenUnwound } from '../kernel/turns.js';
import type { Outcome } from '../kernel/types.js';
import { spend } from '../time/budget.js';
import { EPSILON } from '../time/deadline-heap.js';
import { AbortListeners } from './abort-listeners.js';
import { QueueEmitter } from './emitter.js';
import { type Direction, History, UndoOrRedo } from './history.js';
import { Job, jobOf } from './job.js';
import type { DropReason, QueueOptions } from './options.js';
import { type QueueSettings, toQueueSettings } from './queue-settings.js';
import { findDrop } from './waiting/drops.js';
import { LinkedList } from './waiting/linked-list.js';
import { RateLimiter } from './waiting/rate-limiter.js';
import { WaitingJobs } from './waiting/waiting-jobs.js';

/**
 * The scope under which a queue's jobs run. Whatever changes the queue only moves jobs and calls
 * `wake`; one turn, `#dispatch`, then does what the new state calls for.
 */
export class Dispatcher extends BaseScope {
  readonly events: QueueEmitter = new QueueEmitter((error) => this[lifecycle].report(error), this);
  readonly waiting: WaitingJobs = new WaitingJobs();
  readonly history: History;
  /** How many more jobs may start before it holds the rest: `Infinity` unless it is paused. */
  startsLeft = Infinity;
  /** The most jobs that run at once. Call `wake` after a change. */
  concurrency: number;
  readonly #settings: QueueSettings;
  readonly #rateLimiter: RateLimiter;
  readonly #running = new LinkedList<Job>();
  readonly #abortListeners = new AbortListeners((jobs, reason) => this.#stopSoon(jobs, reason));
  /** The undo or redo that runs. Nothing starts beside it. */
  #undoOrRedo: Job | undefined;
  #awake = false;
  #alarmAt = Infinity;

  constructor(options: QueueOptions) {
    super('queue');
    this.#settings = toQueueSettings(options);
    this.concurrency = this.#settings.concurrency;
    this.history = new History(this.#settings.historyLimit);
    this.#rateLimiter = new RateLimiter(options);
    // Listeners' errors must find `onError` even before the first job opens the scope.
    setOptions(this[lifecycle], this.#settings.start);
  }

  get size(): number {
    return this.waiting.size;
  }

  get running(): number {
    return this.#running.size;
  }

  get jobs(): Job[] {
    return [...this.#running.toArray(), ...this.waiting.toArray()];
  }

  add(job: Job): void {
    const { maxSize } = this.#settings;
    const { concurrency, waiting, events } = this;
    // A plain job that joins a busy queue with no one listening changes nothing else.
    const busy = this[lifecycle].playing && this.running >= concurrency;
    if (busy && !job.settings && waiting.backlog.size < maxSize && !events.listensForAdd) {
      waiting.add(job);
      events.noteWaiting();
    } else {
      this.#admit(job, false);
    }
  }

  addUndoOrRedo(direction: Direction, count: number): Job<number> {
    const job = new Job<number>(
      this,
      () => new UndoOrRedo(this.history, direction, count, this.wake),
    );
    this.#admit(job.named(direction), true);
    return job;
  }

  /**
   * Takes a running job's place from it, for the delay between two attempts. `onWaiting` is called
   * in the same turn, so that a job which it requeues at once is not passed by one of lower priority.
   */
  waitForRetry(job: Job, onWaiting: () => void): void {
    this[lifecycle].atomically(() => {
      this.events.noteWaiting();
      if (!this.waiting.addRetrying(job)) this.#drop(job, 'replaced');
      this.wake();
      onWaiting();
    });
  }

  requeue(job: Job): void {
    this.waiting.add(job);
    this.wake();
  }

  clear(): void {
    this[lifecycle].atomically(() => {
      for (const job of this.waiting.toArray()) this.#drop(job, 'cleared');
    });
  }

  stopAll(reason: unknown): void {
    this.#stopSoon(this.jobs, reason);
  }

  readonly wake = (): void => {
    if (this.#awake) return;
    this.#awake = true;
    this[lifecycle].post(this[lifecycle], this.#dispatch);
  };

  override [childEnded](child: Lifecycle, outcome: Outcome): void {
    this.#settle(jobOf(child));
    // Last, so that `onFailure` does not clear away what `onError` adds.
    if (outcome.status === 'failed') child.reportFailure(outcome.error);
  }

  override onStop(): void {
    const { outcome } = this[lifecycle];
    this.#rateLimiter.reset();
    this.#alarmAt = Infinity;
    this.stopAll(outcome?.status === 'stopped' ? outcome.reason : undefined);
  }

  #admit(job: Job, isUndoOrRedo: boolean): void {
    const life = this[lifecycle];
    if (!life.active) life.start(this.#settings.start);
    life.atomically(() => {
      const { signal, maxWait } = job.settings ?? {};
      const refused = !life.active || signal?.aborted;
      const replaced = refused || isUndoOrRedo ? undefined : this.waiting.add(job);
      if (isUndoOrRedo) this.waiting.addUndoOrRedo(job);
      if (signal) this.#abortListeners.add(signal, job);
      if (maxWait !== undefined) this.waiting.expireAt(job, life.elapsed + maxWait);
      if (replaced) this.#drop(replaced, 'replaced');
      this.events.noteWaiting();
      this.events.add?.emit(job);
      if (refused) this.#stopJobs([job], (signal?.aborted ? signal : life.options?.signal)?.reason);
      this.wake();
    });
  }

  /** Starts one job a turn, so that each sees what the ones before it did. */
  readonly #dispatch = (): void => {
    const life = this[lifecycle];
    this.#awake = false;
    const time = life.elapsed;
    const { urgent } = this.waiting;
    const job = urgent ?? this.#candidate();
    const startAt = !job ? Infinity : urgent ? 0 : this.#rateLimiter.nextStartAt;
    if (job && startAt <= time + EPSILON) {
      this.#start(job, time);
      return;
    }
    const drop = findDrop(this.waiting, this.#settings, time);
    // A `drop` listener that adds the job again makes a loop in which nothing starts.
    if (drop && spend()) this.#drop(...drop);
    else if (drop) putOff(life, this.wake);
    this.#setAlarm(Math.min(startAt, this.waiting.nextExpiry));
    if (!this.#awake) this.events.emitState();
  };

  /** The job that would start if the rate limit allowed it. */
  #candidate(): Job | undefined {
    if (this.#undoOrRedo || this.running >= this.concurrency) return undefined;
    const held = this.startsLeft === 0;
    const undoOrRedo = this.waiting.nextUndoOrRedo(held);
    if (undoOrRedo) return this.running === 0 ? undoOrRedo : undefined;
    return held ? undefined : this.waiting.backlog.next;
  }

  #start(job: Job, time: number): void {
    const life = this[lifecycle];
    // It has ended, and the news is still on its way.
    if (job[lifecycle].outcome) {
      this.#settle(job);
      return;
    }
    if (job.list === this.waiting.backlog) this.startsLeft--;
    else if (job !== this.waiting.urgent) this.#undoOrRedo = job;
    this.waiting.release(job);
    this.#running.add(job);
    this.#rateLimiter.recordStart(time);
    const input = this.history.lastValue;
    const nextAttempt = job.settings?.nextAttempt;
    if (nextAttempt) life.post(job[lifecycle], () => nextAttempt(input));
    else life.launch(job[lifecycle], input);
    this.wake();
  }

  #setAlarm(time: number): void {
    // Setting the same alarm again would cost it its place among equal deadlines.
    if (time === this.#alarmAt) return;
    this.#alarmAt = time;
    this[lifecycle].at(time, () => {
      this.#alarmAt = Infinity;
      this.wake();
    });
  }

  #applyFailurePolicy(): void {
    const { onFailure } = this.#settings;
    if (onFailure === 'pause') this.startsLeft = 0;
    if (onFailure === 'clear' || onFailure === 'rollback') this.clear();
    if (onFailure === 'rollback') this.addUndoOrRedo('rollback', Infinity);
  }

  /** Turns a waiting job away: it fails if there is an `error`, and else is stopped. */
  #drop(job: Job, why: DropReason, error?: CuelineError): void {
    const life = job[lifecycle];
    if (life.outcome) {
      this.#settle(job);
      return;
    }
    const heard = !!this.events.drop?.size;
    life.end(error ? { status: 'failed', error } : stopped(why), true);
    this.#settle(job, why);
    if (error && !heard) life.reportFailure(error);
  }

  /** Now, unless so many stops have set each other off that the call stack has to unwind first. */
  #stopSoon(jobs: Job[], reason: unknown): void {
    if (stackIsDeep()) whenUnwound(this[lifecycle], () => this.#stopJobs(jobs, reason));
    else this.#stopJobs(jobs, reason);
  }

  /** In one turn, so that the place which one of them frees goes to none of the others. */
  #stopJobs(jobs: Job[], reason: unknown): void {
    this[lifecycle].atomically(() => {
      for (const job of jobs) {
        job[lifecycle].end(stopped(reason), true);
        this.#settle(job);
      }
    });
  }

  /** Takes note of a job's end, once. It keeps its place for as long as it cleans up. */
  #settle(job: Job, dropped?: DropReason): void {
    if (job.settled) return;
    const life = job[lifecycle];
    const outcome = job.settle();
    const ran = job.list === this.#running;
    this.waiting.release(job);
    if (job.settings?.signal) this.#abortListeners.remove(job.settings.signal, job);
    if (ran && job !== this.#undoOrRedo) {
      if (outcome.status === 'completed') this.history.record(outcome.value, job.settings);
      if (outcome.status === 'failed') this.#applyFailurePolicy();
    }
    if (ran && life.hasHandle && life.handle.cleanUp) {
      afterCleanUps(life, this[lifecycle], () => this.#freePlace(job));
    } else {
      this.#freePlace(job);
    }
    this.wake();
    if (dropped) this.events.drop?.emit(job, dropped);
    this.events.settle?.emit(job, outcome);
  }

  #freePlace(job: Job): void {
    job.list?.remove(job);
    if (job === this.#undoOrRedo) this.#undoOrRedo = undefined;
    this.wake();
  }
}

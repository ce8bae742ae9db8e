import { PriorityQueue } from '../../flow/priority-queue.js';
import { EPSILON } from '../../time/deadline-heap.js';
import type { Job } from '../job.js';
import type { JobSettings } from '../job-settings.js';
import { Backlog } from './backlog.js';
import { LinkedList } from './linked-list.js';

/** The jobs that hold no place to run, and the order in which they get one. */
export class WaitingJobs {
  /** The jobs that take their turn. */
  readonly backlog: Backlog = new Backlog();
  /** Those added for `'now'`. */
  readonly #urgent = new LinkedList<Job>();
  /** Undos and redos. */
  readonly #undosAndRedos = new LinkedList<Job>();
  /** Those that wait out a retry's delay. */
  readonly #retrying = new LinkedList<Job>();
  /** Those between two attempts, in whichever list, by when they were first added. */
  readonly #requeued = new PriorityQueue<Job>();
  readonly #byKey = new Map<unknown, Job>();
  readonly #expiries = new PriorityQueue<Job>();
  #arrivals = 0;

  get size(): number {
    return this.backlog.size + this.#urgent.size + this.#undosAndRedos.size + this.#retrying.size;
  }

  /** The job that starts whatever the limits. */
  get urgent(): Job | undefined {
    return this.#urgent.oldest;
  }

  /** When the first `maxWait` runs out. */
  get nextExpiry(): number {
    return this.#expiries.lowest;
  }

  /** Returns the job whose place it takes, if any, for the caller to drop. */
  add(job: Job): Job | undefined {
    const { settings } = job;
    const replaced = settings && this.#byKey.get(settings.key);
    const list = settings?.at === 'now' ? this.#urgent : this.backlog;
    const inPlace = replaced?.list === list && !job.goesNext;
    job.order = inPlace ? replaced.order : ++this.#arrivals;
    list.add(job, inPlace ? replaced : undefined);
    if (settings?.key !== undefined) this.#byKey.set(settings.key, job);
    return replaced === job ? undefined : replaced;
  }

  addUndoOrRedo(job: Job): void {
    job.order = ++this.#arrivals;
    this.#undosAndRedos.add(job);
  }

  /** Returns whether it may wait: not if a newer job with its key does. */
  addRetrying(job: Job): boolean {
    const settings = job.settings as JobSettings;
    const { key } = settings;
    settings.firstOrder ??= job.order;
    this.#requeued.add(job, settings.firstOrder, 0);
    this.#retrying.add(job);
    if (this.#byKey.has(key)) return false;
    if (key !== undefined) this.#byKey.set(key, job);
    return true;
  }

  expireAt(job: Job, time: number): void {
    if (time < Infinity) this.#expiries.add(job, time, job.order);
  }

  /** A job that has waited as long as it may by `time`. */
  expired(time: number): Job | undefined {
    return this.nextExpiry <= time + EPSILON ? this.#expiries.first : undefined;
  }

  /** An undo or redo whose turn has come: after all earlier jobs, unless a pause holds those. */
  nextUndoOrRedo(held: boolean): Job | undefined {
    const job = this.#undosAndRedos.oldest;
    if (!job || held) return job;
    const earliest = Math.min(this.backlog.oldest?.order ?? Infinity, this.#requeued.lowest);
    return job.order < earliest ? job : undefined;
  }

  /** Forgets the key, the deadline and the rank of a job that starts or settles. */
  release(job: Job): void {
    if (!job.settings) return;
    if (this.#byKey.get(job.settings.key) === job) this.#byKey.delete(job.settings.key);
    this.#expiries.remove(job);
    this.#requeued.remove(job);
  }

  toArray(): Job[] {
    return [
      ...this.#urgent.toArray(),
      ...this.backlog.inStartOrder(),
      ...this.#undosAndRedos.toArray(),
      ...this.#retrying.toArray(),
    ];
  }
}

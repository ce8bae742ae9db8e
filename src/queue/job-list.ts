import { PriorityQueue } from '../flow/priority-queue.js';
import type { Job } from './job.js';

/** Jobs in the order in which they joined, linked through themselves. A job is in one list. */
export class JobList {
  size = 0;
  oldest: Job | undefined;
  newest: Job | undefined;

  /** Moves `job` here from wherever it is: to the end, or behind the job `older`. */
  add(job: Job, older: Job | undefined = this.newest): void {
    job.list?.remove(job);
    job.list = this;
    this.#join(job, older?.newer);
    this.#join(older, job);
    this.size++;
  }

  remove(job: Job): void {
    this.#join(job.older, job.newer);
    job.list = undefined;
    job.older = undefined;
    job.newer = undefined;
    this.size--;
  }

  toArray(): Job[] {
    const jobs: Job[] = [];
    for (let job = this.oldest; job; job = job.newer) jobs.push(job);
    return jobs;
  }

  #join(older: Job | undefined, newer: Job | undefined): void {
    if (older) older.newer = newer;
    else this.oldest = newer;
    if (newer) newer.older = older;
    else this.newest = older;
  }
}

/** The jobs that wait for their turn. It pays for a heap only while some are ranked. */
export class Backlog extends JobList {
  #byPriority: PriorityQueue<Job> | undefined;

  /** The job whose turn it is. */
  get next(): Job | undefined {
    return this.#byPriority?.first ?? this.oldest;
  }

  override add(job: Job, older?: Job): void {
    super.add(job, older);
    if (this.#byPriority) {
      this.#rank(job);
    } else if (job.priority !== 0 || job.cutsIn) {
      this.#byPriority = new PriorityQueue();
      for (const each of this.toArray()) this.#rank(each);
    }
  }

  override remove(job: Job): void {
    super.remove(job);
    this.#byPriority?.remove(job);
    if (this.size === 0) this.#byPriority = undefined;
  }

  /** The jobs in the order in which they would start. */
  inTurn(): Job[] {
    return this.toArray().sort((a, b) => rankOf(a) - rankOf(b) || orderOf(a) - orderOf(b));
  }

  #rank(job: Job): void {
    this.#byPriority?.add(job, rankOf(job), orderOf(job));
  }
}

const rankOf = (job: Job): number => (job.cutsIn ? -Number.MAX_VALUE : -job.priority);

/** Of those that cut in, the latest is next. */
const orderOf = (job: Job): number => (job.cutsIn ? -job.order : job.order);

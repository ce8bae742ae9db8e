import { PriorityQueue } from '../../flow/priority-queue.js';
import type { Job } from '../job.js';
import { LinkedList } from './linked-list.js';

/** The jobs that wait for their turn. It pays for a heap only while some are ranked. */
export class Backlog extends LinkedList<Job> {
  #byPriority: PriorityQueue<Job> | undefined;

  /** The job whose turn it is. */
  get next(): Job | undefined {
    return this.#byPriority?.first ?? this.oldest;
  }

  override add(job: Job, older?: Job): void {
    super.add(job, older);
    if (this.#byPriority) {
      this.#rank(job);
    } else if (job.priority !== 0 || job.goesNext) {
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
  inStartOrder(): Job[] {
    return this.toArray().sort((a, b) => rankOf(a) - rankOf(b) || orderOf(a) - orderOf(b));
  }

  #rank(job: Job): void {
    this.#byPriority?.add(job, rankOf(job), orderOf(job));
  }
}

const rankOf = (job: Job): number => (job.goesNext ? -Number.MAX_VALUE : -job.priority);

/** Of those added for `'next'`, the latest is next. */
const orderOf = (job: Job): number => (job.goesNext ? -job.order : job.order);

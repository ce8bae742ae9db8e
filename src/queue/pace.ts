import { checkLimit, refuse } from '../errors/refuse.js';
import { toMilliseconds } from '../time/duration.js';
import type { QueueOptions } from './options.js';

/** When a queue may next start a job, given its `interval` and its `rate`. */
export class Pace {
  /** In the queue's own time. */
  nextStartAt = 0;
  readonly #interval: number;
  readonly #count: number;
  readonly #per: number;
  /** The times of the last `count` starts, as a ring. */
  #starts: number[] = [];
  #cursor = 0;

  constructor({ interval = 0, rate = { count: 1, per: 0 } }: QueueOptions) {
    if (!rate || typeof rate !== 'object') refuse('rate', rate, '{ count, per }');
    this.#interval = toMilliseconds(interval, 'interval');
    this.#count = checkLimit('rate.count', rate.count);
    this.#per = toMilliseconds(rate.per, 'rate.per');
  }

  recordStart(time: number): void {
    this.nextStartAt = time + this.#interval;
    if (this.#count === Infinity) return;
    this.#starts[this.#cursor] = time;
    this.#cursor = (this.#cursor + 1) % this.#count;
    const oldest = this.#starts[this.#cursor] ?? -Infinity;
    this.nextStartAt = Math.max(this.nextStartAt, oldest + this.#per);
  }

  reset(): void {
    this.nextStartAt = 0;
    this.#starts = [];
    this.#cursor = 0;
  }
}

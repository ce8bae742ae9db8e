import { warnOfUnknown } from '../../errors/mistakes.js';
import { checkAmount, checkLimit, refuse } from '../../errors/refuse.js';
import { toMilliseconds } from '../../time/duration.js';
import type { QueueOptions } from '../options.js';

/** When a queue may next start a job, given its `interval`, `burst` and `rate`. */
export class RateLimiter {
  /** In the queue's own time. */
  nextStartAt = 0;
  readonly #interval: number;
  /** How far a burst may run ahead of one start each interval. */
  readonly #lead: number;
  readonly #count: number;
  readonly #per: number;
  /** The times of the last `count` starts, as a ring. */
  #starts: number[] = [];
  #cursor = 0;
  /** When the next start would be, had there been no burst. */
  #steadyAt = 0;

  constructor({ interval = 0, burst = 1, rate = { count: Infinity, per: 0 } }: QueueOptions) {
    if (!rate || typeof rate !== 'object') refuse('rate', rate, '{ count, per }');
    warnOfUnknown(rate, ['count', 'per'], 'key of rate');
    this.#interval = checkAmount('interval', toMilliseconds(interval, 'interval'));
    this.#lead = (checkLimit('burst', burst) - 1) * this.#interval || 0;
    this.#count = checkLimit('rate.count', rate.count);
    this.#per = toMilliseconds(rate.per, 'rate.per');
  }

  recordStart(time: number): void {
    // The cap is for a job that starts `'now'`: it uses up the burst, but runs up no debt.
    this.#steadyAt = Math.min(Math.max(this.#steadyAt, time), time + this.#lead) + this.#interval;
    this.nextStartAt = this.#steadyAt - this.#lead;
    if (this.#count === Infinity) return;
    this.#starts[this.#cursor] = time;
    this.#cursor = (this.#cursor + 1) % this.#count;
    const oldest = this.#starts[this.#cursor] ?? -Infinity;
    this.nextStartAt = Math.max(this.nextStartAt, oldest + this.#per);
  }

  reset(): void {
    this.nextStartAt = 0;
    this.#steadyAt = 0;
    this.#starts = [];
    this.#cursor = 0;
  }
}

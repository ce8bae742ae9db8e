import { warnOfSurplus } from '../errors/mistakes.js';
import type { ManualClock } from './clock.js';
import { EPSILON } from './deadline-heap.js';
import { type Duration, toFiniteTime } from './duration.js';
import { nextTask, refillPromises } from './promises.js';
import { Scheduler } from './scheduler.js';

/** Lets promises settle, however many have done so before. */
function settlePromises(): Promise<void> {
  refillPromises();
  return nextTask();
}

class SteppedClock extends Scheduler implements ManualClock {
  /** Time that callbacks asked for during a step. It passes when that step is over. */
  #owed = 0;

  advance(duration: Duration): void {
    this.#owed += toFiniteTime('duration', duration);
    if (this.stepping) return;
    do {
      const stride = this.#owed;
      this.#owed = 0;
      this.realTime += stride;
      this.step(this.time + stride * this.rate, true);
    } while (this.#owed > 0);
  }

  async advanceAsync(duration: Duration): Promise<void> {
    const stride = toFiniteTime('duration', duration);
    await settlePromises();
    let { rate } = this;
    let end = this.time + stride * rate;
    const realEnd = this.realTime + stride;
    while (rate > 0 && this.nextDue <= end + EPSILON) {
      this.realTime += (this.nextDue - this.time) / rate;
      this.step(this.nextDue, false);
      await settlePromises();
      if (this.rate !== rate) {
        end = this.time + ((end - this.time) * this.rate) / rate;
        rate = this.rate;
      }
    }
    this.realTime = Math.max(this.realTime, realEnd);
    this.step(end, true);
    if (this.#owed > 0) this.advance(0);
    await settlePromises();
  }
}

/**
 * Makes a clock that starts at 0 and moves only by `advance` and `advanceAsync`.
 *
 * @example
 * const clock = createManualClock();
 * const pause = wait(500).start({ clock });
 * clock.advance(500); // pause.status is 'completed'
 */
export function createManualClock(...surplus: []): ManualClock {
  warnOfSurplus(surplus, 'createManualClock(), and then advance(duration)');
  return new SteppedClock();
}

import type { ManualClock } from './clock.js';
import { EPSILON } from './deadline-heap.js';
import { type Duration, toFiniteTime } from './duration.js';
import { Scheduler } from './scheduler.js';

/** How deep a chain of promises settles where there is no `MessageChannel` (Jest's jsdom). */
const MICROTASK_TURNS = 200;

/** Resolves when the microtask queue is empty. A message is a task that fake timers leave alone. */
async function settlePromises(): Promise<void> {
  if (typeof MessageChannel !== 'function') {
    for (let turn = 0; turn < MICROTASK_TURNS; turn++) await undefined;
    return;
  }
  const { port1, port2 } = new MessageChannel();
  await new Promise((resolve) => {
    port1.onmessage = resolve;
    port2.postMessage(0);
  });
  port1.close();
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
export function createManualClock(): ManualClock {
  return new SteppedClock();
}

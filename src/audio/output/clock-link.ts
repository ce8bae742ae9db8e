import { RealClock } from '../../time/real-clock.js';
import type { Scheduler } from '../../time/scheduler.js';

/** How many seconds the audio clock may fall behind, beyond one of its own steps, unmended. */
const SLACK = 0.05;

/** Whether `context` renders into a buffer, at its own pace. */
export function isOffline(context: BaseAudioContext): boolean {
  return 'startRendering' in context;
}

/** The logical instant of `clock` in its unscaled time, which no pause or scale bends. */
export function instantOf(clock: Scheduler): number {
  // Reading `now` brings a real clock up to date.
  void clock.now;
  return clock.realTime - clock.lateness;
}

/**
 * Maps one clock's time onto one context's, which is in seconds. A live `currentTime` moves in steps
 * of 10 ms or more, so the offset between the two is measured once, and again only on real drift.
 */
export class ClockLink {
  readonly lookahead: number;
  readonly #clock: Scheduler;
  readonly #context: BaseAudioContext;
  #offset: number;

  constructor(clock: Scheduler, context: BaseAudioContext, lookahead: number) {
    this.lookahead = lookahead;
    this.#clock = clock;
    this.#context = context;
    this.#offset = isOffline(context) && !(clock instanceof RealClock) ? 0 : this.#measure();
  }

  /** When what happens now on the clock is heard. */
  get now(): number {
    return this.timeOf(instantOf(this.#clock));
  }

  /** When an instant of the clock is heard. It falls on a sample, so that nothing is resampled. */
  timeOf(instant: number): number {
    if (!isOffline(this.#context)) {
      const drift = this.#measure() - this.#offset;
      // Running ahead eats into the lookahead, while falling behind only adds a little latency.
      if (drift > this.lookahead / 2 || drift < -SLACK - this.#step) this.#offset += drift;
    }
    return this.#toSample(instant / 1000 + this.#offset + this.lookahead);
  }

  /** `time` if it is still to come, or else the first time that the audio thread can keep. */
  reachable(time: number): number {
    const { currentTime } = this.#context;
    return time >= currentTime ? time : this.#toSample(currentTime + this.#step);
  }

  get #step(): number {
    return (this.#context as Partial<AudioContext>).baseLatency ?? 0;
  }

  #measure(): number {
    // A real clock stands still while callbacks run, and slow callbacks are not drift.
    const present = this.#clock instanceof RealClock ? performance.now() : this.#clock.realTime;
    return this.#context.currentTime - present / 1000;
  }

  #toSample(time: number): number {
    const { sampleRate } = this.#context;
    return Math.round(time * sampleRate) / sampleRate;
  }
}

import type { Duration } from './duration.js';

/** The source of time for commands, machines and queues. */
export interface Clock {
  /** Logical time in milliseconds. While a deadline fires, it is exactly that deadline. */
  readonly now: number;
  /** How many deadlines and frame callbacks the clock holds. */
  readonly pending: number;
  /** Logical milliseconds for each real one. The default is 1. */
  timeScale: number;
  /** Freezes everything on this clock. */
  pause(): void;
  /** Goes on from where `pause` left off. */
  resume(): void;
}

/** A clock that moves only when told to, for game loops and tests. */
export interface ManualClock extends Clock {
  /** Fires the deadlines within `duration` in order, then draws one frame. */
  advance(duration: Duration): void;
  /** Like `advance`, and lets promises settle between deadlines. */
  advanceAsync(duration: Duration): Promise<void>;
}

/** Options of `createClock`. */
export interface ClockOptions {
  /** Whether time goes on in a hidden tab. The default is `'run'`. */
  whenHidden?: 'run' | 'pause';
  /** The most lateness that is caught up; the excess is dropped. The default is 90 s. */
  maxLag?: Duration;
}

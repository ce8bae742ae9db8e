import { warnOfSurplus } from '../errors/mistakes.js';
import { checkChoice, checkOptions } from '../errors/refuse.js';
import { warn } from '../errors/report.js';
import type { Clock, ClockOptions } from './clock.js';
import { EPSILON } from './deadline-heap.js';
import { toMilliseconds } from './duration.js';
import { afterInstant, enterInstant, leaveInstant } from './instant.js';
import { Scheduler } from './scheduler.js';

/** The time between frames where a timer has to stand in for them. */
const FRAME = 16;
/** Timers are always a little late. Beyond this, the clock has slept or stalled. */
const JITTER = 50;
/** A frame this late is not coming (say, in an iframe out of view), so the timer draws. */
const STALL = 250;
/** A longer delay overflows a timer's 32 bits and fires at once. */
const LONGEST_DELAY = 2 ** 31 - 1;
/** Above the once-a-minute throttle that browsers put on the timers of hidden tabs. */
const DEFAULT_MAX_LAG = 90_000;

/** A tick that fires deadlines for this long, and more slowly than time passes, will never end. */
const LONG_TICK = 250;
/** One stall may be the machine's doing, hence that patience. Once time has been dropped, it is less. */
const LONG_TICK_AGAIN = 50;
/** For how long after a drop that holds. */
const AFTER_A_DROP = 1000;
/** A backlog that is being worked off is given this long. */
const LONGEST_TICK = 1000;
/** The instants between two looks at the time. One slow callback is no reason to drop any. */
const INSTANTS_A_CHECK = 16;

const isHidden = (): boolean => globalThis.document?.visibilityState === 'hidden';

/** Follows real time: one timer for the next deadline, and frames only while something draws. */
export class RealClock extends Scheduler {
  readonly #pausesWhenHidden: boolean;
  readonly #maxLag: number;
  /** Whether `time` has been brought up to date in this instant. */
  #fresh = false;

  // These four are in `performance.now()` time.
  override realTime: number = performance.now();
  #expectedAt = Infinity;
  #drawnAt = Infinity;
  #timerAt = Infinity;

  /** How many instants the tick under way has fired, and what `time` was last seen to be before it. */
  #instants = 0;
  #timeSeen = Infinity;
  /** The first deadline of that tick. */
  #tickFrom = 0;
  #dropping = false;
  #droppedAt = -Infinity;

  #timer: ReturnType<typeof setTimeout> | undefined;
  #frame: number | undefined;
  #listening = false;
  /** Tests swap in fake timers at any time, and what the old ones held will never fire. */
  #timerSource: unknown;

  constructor(options: ClockOptions = {}) {
    super();
    const { whenHidden = 'run', maxLag = DEFAULT_MAX_LAG } = checkOptions(options, [
      'whenHidden',
      'maxLag',
    ]);
    this.#pausesWhenHidden = checkChoice('whenHidden', whenHidden, ['run', 'pause']) === 'pause';
    this.#maxLag = toMilliseconds(maxLag, 'maxLag');
  }

  // Between ticks even a lap of ready promises takes some real time; it must still count as none.
  override get grain(): number {
    return this.stepping ? EPSILON : FRAME * this.rate;
  }

  override get lag(): number {
    return this.lateness > JITTER ? this.lateness * this.rate : 0;
  }

  protected override get suspended(): boolean {
    return this.#pausesWhenHidden && isHidden();
  }

  protected override touch(): void {
    if (this.#fresh) return;
    enterInstant();
    this.#fresh = true;
    afterInstant(this.#sleep);
    const real = performance.now();
    const passed = Math.min(real, this.#expectedAt + this.#maxLag) - this.realTime;
    this.time += Math.max(0, passed) * this.rate;
    this.realTime = real;
    // An idle clock has no listener, so the tab may have changed behind its back.
    if (this.#pausesWhenHidden && !this.#listening) this.updateRate();
    leaveInstant();
  }

  protected override keepsUp(): boolean {
    if (!this.#dropping && this.#timeSeen < Infinity && ++this.#instants % INSTANTS_A_CHECK === 0) {
      const spent = performance.now() - this.realTime;
      const gained = (this.time - this.#tickFrom) / this.rate;
      const limit = this.realTime - this.#droppedAt < AFTER_A_DROP ? LONG_TICK_AGAIN : LONG_TICK;
      this.#dropping = spent > LONGEST_TICK || (spent > limit && spent > gained);
    }
    if (!this.#dropping) return true;
    warn(
      'The clock cannot keep up, and drops time. If this goes on, look for loops of very short steps.',
    );
    // What has begun since the last tick began at the time that was seen then, so that much stays.
    this.horizon = Math.max(this.time, this.#timeSeen);
    return this.nextDue <= this.horizon;
  }

  #tick(draw: boolean): void {
    enterInstant();
    this.#instants = 0;
    this.#timeSeen = this.time;
    const { now } = this;
    this.#tickFrom = this.nextDue;
    if (draw) this.#drawnAt = this.realTime;
    this.step(now, draw);
    this.#timeSeen = Infinity;
    if (this.#dropping) {
      this.realTime = performance.now();
      this.#droppedAt = this.realTime;
    }
    this.#dropping = false;
    leaveInstant();
  }

  readonly #onFrame = (): void => {
    this.#frame = undefined;
    this.#tick(true);
  };

  readonly #onTimer = (): void => {
    this.#timerAt = Infinity;
    this.#tick(this.#frame === undefined || performance.now() >= this.#drawnAt + STALL);
  };

  readonly #onVisibilityChange = (): void => this.updateRate();

  /** Ends an instant: asks the platform for just what the pending work needs. */
  readonly #sleep = (): void => {
    this.#fresh = false;
    const drawing = this.rate > 0 && this.frames.size > 0;
    const framed = drawing && typeof requestAnimationFrame === 'function' && !isHidden();
    const dueAt =
      this.realTime + (this.rate > 0 ? (this.nextDue - this.time) / this.rate : Infinity);
    this.#drawnAt = drawing ? Math.min(this.#drawnAt, this.realTime) : Infinity;
    this.#expectedAt = Math.min(dueAt, this.#drawnAt + FRAME);

    if (this.#timerSource !== setTimeout) {
      this.#timerSource = setTimeout;
      this.#timerAt = Infinity;
      this.#frame = undefined;
    }
    this.#setFrame(framed);
    this.#setTimer(framed ? Math.min(dueAt, this.#drawnAt + STALL) : this.#expectedAt);
    this.#listen(drawing || (this.#pausesWhenHidden && this.pending + this.watchers.size > 0));
  };

  #setFrame(wanted: boolean): void {
    if (wanted) {
      this.#frame ??= requestAnimationFrame(this.#onFrame);
    } else if (this.#frame !== undefined) {
      cancelAnimationFrame(this.#frame);
      this.#frame = undefined;
    }
  }

  #setTimer(wakeAt: number): void {
    // A timer that is set too early stays: waking for nothing is cheaper than resetting each frame.
    if (wakeAt < Infinity && this.#timerAt <= wakeAt) return;
    if (this.#timerAt < Infinity) clearTimeout(this.#timer);
    this.#timerAt = wakeAt;
    if (wakeAt === Infinity) return;
    const delay = Math.ceil(wakeAt - performance.now() - EPSILON);
    this.#timer = setTimeout(this.#onTimer, Math.max(0, Math.min(delay, LONGEST_DELAY)));
  }

  #listen(wanted: boolean): void {
    if (wanted === this.#listening) return;
    this.#listening = wanted;
    const method = wanted ? 'addEventListener' : 'removeEventListener';
    globalThis.document?.[method]('visibilitychange', this.#onVisibilityChange);
  }
}

/**
 * Makes a clock that follows real time. It does nothing until it is given work.
 *
 * @example
 * const clock = createClock({ whenHidden: 'pause' });
 * intro.start({ clock });
 */
export function createClock(options?: ClockOptions, ...surplus: []): Clock {
  warnOfSurplus(surplus, 'createClock(options)');
  return new RealClock(options);
}

let shared: RealClock | undefined;

/** The clock of all work that is given none. */
export function sharedClock(): RealClock {
  shared ??= new RealClock();
  return shared;
}

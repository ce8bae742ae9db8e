import { checkAmount } from '../errors/refuse.js';
import { refill, SLICE } from './budget.js';
import type { Clock } from './clock.js';
import { type Deadline, DeadlineHeap, EPSILON } from './deadline-heap.js';
import { FrameList, type FrameTask } from './frame-list.js';
import { enterInstant, leaveInstant } from './instant.js';

/** What all clocks share: logical time, deadlines and frame tasks. A subclass moves the time. */
export class Scheduler implements Clock {
  /** Logical milliseconds for each real one; 0 while paused. */
  rate = 1;
  /** While deadlines fire, the time that the step under way will reach. */
  horizon = 0;
  /** The present in unscaled milliseconds, which pass during a pause too. A subclass moves it. */
  realTime = 0;
  /** While a deadline fires, how many unscaled milliseconds ago it was due; otherwise 0. */
  lateness = 0;
  /** The time of the last frame that went on with work that had overrun the budget. */
  overranAt = -Infinity;
  /** Whether a step is under way. */
  stepping = false;
  /** Set on a private clock that moves one command through time, as a seek does. */
  subject: object | undefined;
  /** Set on a private clock on which function steps do not fire. */
  silent = false;
  /** Set on the private clock of a `skip`: the clock whose time the rest is played in. */
  skippedOn: Scheduler | undefined;

  protected time = 0;
  protected readonly frames: FrameList = new FrameList();
  /** Called when `rate` changes, for work that runs off this clock, such as a sound. */
  protected readonly watchers: Set<() => void> = new Set();
  readonly #deadlines = new DeadlineHeap();
  #scale = 1;
  #paused = false;

  get now(): number {
    this.touch();
    return this.time;
  }

  get pending(): number {
    return this.#deadlines.entries.length + this.frames.size;
  }

  /** The longest stretch of work that counts as having taken no time. */
  get grain(): number {
    return EPSILON;
  }

  /** How far `now` is behind the real present while the clock catches up; otherwise 0. */
  get lag(): number {
    return 0;
  }

  get timeScale(): number {
    return this.#scale;
  }

  set timeScale(scale: number) {
    this.#scale = checkAmount('timeScale', scale);
    this.updateRate();
  }

  pause(): void {
    this.#paused = true;
    this.updateRate();
  }

  resume(): void {
    this.#paused = false;
    this.updateRate();
  }

  addDeadline(deadline: Deadline): void {
    this.#deadlines.add(deadline);
    this.touch();
  }

  removeDeadline(deadline: Deadline): void {
    this.#deadlines.remove(deadline);
    this.touch();
  }

  addFrameTask(task: FrameTask): void {
    this.frames.add(task);
    this.touch();
  }

  removeFrameTask(task: FrameTask): void {
    this.frames.remove(task);
    this.touch();
  }

  /** Calls `watcher`, which must not throw, after each change of `rate`. Returns the undo. */
  watch(watcher: () => void): () => void {
    this.watchers.add(watcher);
    this.touch();
    return () => {
      this.watchers.delete(watcher);
      this.touch();
    };
  }

  /** Hears of each run that begins on it, if `skippedOn` is set. */
  noteBegun(_life: object): void {}

  /** Fires what is due already, such as an ending that a pause held back. */
  flush(): void {
    if (!this.stepping) this.step(this.now, false);
  }

  /** Fires the deadlines up to `time` in order, each at its own time, then draws if asked to. */
  step(time: number, draw: boolean): void {
    enterInstant();
    this.touch();
    this.stepping = true;
    this.horizon = time;
    // A callback may pause the clock midway; the frame then shows that instant.
    const running = this.rate > 0;
    try {
      this.#fireDeadlines();
      if (draw && running) this.frames.draw(this.time);
    } finally {
      this.stepping = false;
      leaveInstant();
    }
  }

  protected get nextDue(): number {
    return this.#deadlines.entries[0]?.due ?? Infinity;
  }

  /** Whether something other than `pause` holds time still. */
  protected get suspended(): boolean {
    return false;
  }

  /** Asked before time moves on within a step. A clock that answers no has brought `horizon` in. */
  protected keepsUp(): boolean {
    return true;
  }

  /** Called whenever the time is read or the work changes. */
  protected touch(): void {}

  protected updateRate(): void {
    enterInstant();
    this.touch();
    const rate = this.#paused || this.suspended ? 0 : this.#scale;
    const before = this.rate;
    this.rate = rate;
    if (rate !== before) for (const watcher of [...this.watchers]) watcher();
    if (before === 0) this.flush();
    leaveInstant();
  }

  #fireDeadlines(): void {
    let { rate } = this;
    let firedAt = Infinity;
    // Waits too short to move time on are what is left of that work, and get no more than it did.
    if (this.nextDue <= this.overranAt + EPSILON) refill(SLICE);
    while (rate > 0 && this.nextDue <= this.horizon + EPSILON) {
      const deadline = this.#deadlines.entries[0] as Deadline;
      if (deadline.due > firedAt + EPSILON) {
        if (!this.keepsUp()) break;
        refill();
      }
      firedAt = deadline.due;
      this.#deadlines.remove(deadline);
      this.time = deadline.due;
      this.lateness = (this.horizon - deadline.due) / rate;
      deadline.fire();
      if (this.rate !== rate) {
        // A callback paused or scaled the clock: the rest of the step passes at the new rate.
        this.horizon = this.time + ((this.horizon - this.time) * this.rate) / rate;
        rate = this.rate;
      }
    }
    this.lateness = 0;
    this.time = Math.max(this.time, this.horizon);
  }
}

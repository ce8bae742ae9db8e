import type { Deadline } from '../../time/deadline-heap.js';
import type { FrameTask } from '../../time/frame-list.js';
import type { Scheduler } from '../../time/scheduler.js';
import { Actor } from '../turns.js';

let deadlinesSet = 0;

/**
 * A run's own time, as a straight line over its clock's, with one alarm and one frame task. A pause
 * or a new scale bends the line once, so neither a frame nor a deadline ever walks the tree.
 */
export abstract class Timekeeper extends Actor implements Deadline {
  clock!: Scheduler;
  rate = 0;
  base = 0;
  anchor = 0;

  due = 0;
  order = 0;
  slot = -1;
  #alarm: ((life: never) => void) | undefined;
  #alarmAt = 0;
  #frameTask: FrameTask | undefined;

  get elapsed(): number {
    return this.rate > 0 ? this.base + (this.clock.now - this.anchor) * this.rate : this.base;
  }

  get frozen(): boolean {
    return this.rate === 0 || this.clock.rate === 0;
  }

  get hasAlarm(): boolean {
    return this.slot >= 0;
  }

  clockTimeAt(time: number): number {
    return this.anchor + (time - this.base) / this.rate;
  }

  at(time: number, alarm: ((life: this) => void) | undefined): void {
    if (this.slot >= 0) this.clock.removeDeadline(this);
    this.#alarm = alarm;
    this.#alarmAt = time;
    this.order = ++deadlinesSet;
    this.#schedule();
  }

  drawWith(task: FrameTask | undefined): void {
    if (this.#frameTask && this.#frameTask.slot >= 0) this.clock.removeFrameTask(this.#frameTask);
    this.#frameTask = task;
    if (task && this.rate > 0) this.clock.addFrameTask(task);
  }

  fire(): void {
    this.post(this, this.#ring, this.order);
  }

  /** Goes on from the present `elapsed` on `clock` at `rate`. The alarm keeps its turn in a tie. */
  rebase(clock: Scheduler, rate: number): void {
    const task = this.#frameTask;
    const moves = clock !== this.clock || rate === 0 || this.rate === 0;
    if (this.slot >= 0) this.clock.removeDeadline(this);
    if (moves) this.drawWith(undefined);
    this.base = this.elapsed;
    this.clock = clock;
    this.rate = rate;
    if (rate > 0) this.anchor = clock.now;
    this.#schedule();
    if (moves) this.drawWith(task);
  }

  /** Sets `elapsed`, where it stands still until the next `rebase`. */
  setElapsed(elapsed: number): void {
    this.rate = 0;
    this.base = elapsed;
  }

  /** Returns what puts the time back as it is now. The alarm keeps its turn in a tie. */
  snapshotTime(): () => void {
    const { clock, rate, order, base, anchor } = this;
    const alarm = this.#alarm;
    const alarmAt = this.#alarmAt;
    const task = this.#frameTask;
    return () => {
      this.freeze();
      this.clock = clock;
      this.rate = rate;
      this.order = order;
      this.base = base;
      this.anchor = anchor;
      this.#alarm = alarm;
      this.#alarmAt = alarmAt;
      this.#schedule();
      this.drawWith(task);
    };
  }

  /** Drops the alarm and the frame task, and keeps `elapsed` as it stands. */
  freeze(): void {
    this.at(0, undefined);
    this.drawWith(undefined);
    this.base = this.elapsed;
    this.rate = 0;
  }

  /** Whether the alarm has to wait even though time passes. */
  protected abstract get holdsAlarm(): boolean;

  #ring(order: number): void {
    const alarm = this.#alarm;
    if (order !== this.order) return;
    this.#alarm = undefined;
    alarm?.(this as never);
  }

  #schedule(): void {
    if (!this.#alarm || this.rate === 0 || this.#alarmAt === Infinity || this.holdsAlarm) return;
    this.due = this.clockTimeAt(this.#alarmAt);
    this.clock.addDeadline(this);
  }
}

import { warn } from '../../errors/report.js';
import { BUDGET, isSpent, withinSlice } from '../../time/budget.js';
import type { FrameTask } from '../../time/frame-list.js';
import type { Scheduler } from '../../time/scheduler.js';
import type { Lifecycle } from '../lifecycle.js';

/** Calls `onFrame` on each frame, as a turn of `life`, with the own time passed since the last. */
export class Ticker implements FrameTask {
  slot = -1;
  readonly #life: Lifecycle;
  /** Made once, so that a frame allocates nothing. */
  readonly #turn: () => void;

  constructor(life: Lifecycle, onFrame: (dt: number) => void) {
    let drawnAt = life.elapsed;
    this.#life = life;
    this.#turn = () => {
      const dt = Math.max(0, life.elapsed - drawnAt);
      drawnAt += dt;
      if (this.slot >= 0) onFrame(dt);
    };
  }

  draw(): void {
    this.#life.post(this.#life, this.#turn);
  }

  crash(error: unknown): void {
    this.#life.crash(error);
  }
}

/** A frame task for a view of what runs. It is no run itself, so it is told which clock to follow. */
export class FrameWatcher implements FrameTask {
  slot = -1;
  readonly draw: () => void;
  readonly crash: (error: unknown) => void;
  #clock: Scheduler | undefined;

  /** `life` reports what `draw` throws. */
  constructor(life: Lifecycle, draw: () => void) {
    this.draw = draw;
    this.crash = (error) => life.report(error);
  }

  /** Draws on the frames of `clock` from now on, or on none. */
  follow(clock: Scheduler | undefined): void {
    if (clock === this.#clock) return;
    this.#clock?.removeFrameTask(this);
    this.#clock = clock;
    clock?.addFrameTask(this);
  }
}

/** Has `action` called on the next frame, since this instant has had its budget of steps. */
export function putOff(life: Lifecycle, action: (life: Lifecycle) => void): void {
  warn(
    `More than ${BUDGET} steps began with no time passing, the last in ${life.label}. They go on over the next frames. Put a wait in the loop.`,
  );
  const ticker = onNextFrame(life, action);
  const draw = ticker.draw.bind(ticker);
  ticker.draw = () => {
    life.clock.overranAt = life.clock.now;
    withinSlice(draw);
  };
}

/**
 * Calls `action` now, unless a pause holds the run or the instant has had its budget. What finds
 * its work as it goes, and so may find no end of it, takes each step through here.
 */
export function whenMoving(life: Lifecycle, action: () => void): void {
  if (life.frozen) life.at(life.elapsed, action);
  else if (isSpent()) putOff(life, action);
  else action();
}

/**
 * Calls `action` as the next lap of an endless loop, whose last began when `elapsed` was `since`:
 * at once, or if that lap took no time to speak of, on the next frame.
 */
export function nextLap(life: Lifecycle, since: number, action: () => void): void {
  if (tookNoTime(life, since)) onNextFrame(life, action);
  else life.act(action);
}

/** Calls `action` on the next frame. Returns the frame task that will. */
export function onNextFrame(life: Lifecycle, action: (life: Lifecycle) => void): Ticker {
  const ticker = new Ticker(life, () => {
    life.drawWith(undefined);
    action(life);
  });
  life.drawWith(ticker);
  return ticker;
}

/** Whether no time to speak of has passed since `elapsed` was `since`. */
export function tookNoTime(life: Lifecycle, since: number): boolean {
  return life.elapsed - since <= life.clock.grain * life.rate;
}

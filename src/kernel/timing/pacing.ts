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

/** Calls `action` now, or if a pause holds the run, as soon as it resumes. */
export function whenMoving(life: Lifecycle, action: () => void): void {
  if (life.frozen) life.at(life.elapsed, action);
  else action();
}

/** Calls `action` on the next frame. A loop that takes no time gives the thread back this way. */
export function onNextFrame(life: Lifecycle, action: () => void): void {
  life.drawWith(
    new Ticker(life, () => {
      life.drawWith(undefined);
      action();
    }),
  );
}

/** Whether no time to speak of has passed since `elapsed` was `since`. */
export function tookNoTime(life: Lifecycle, since: number): boolean {
  return life.elapsed - since <= life.clock.grain * life.rate;
}

import type { FrameTask } from '../time/frame-list.js';
import type { Timekeeper } from './internal/timekeeper.js';

/** Calls `onFrame` on each frame, as a turn of `life`, with the own time passed since the last. */
export class Ticker implements FrameTask {
  slot = -1;
  readonly #life: Timekeeper;
  /** Made once, so that a frame allocates nothing. */
  readonly #turn: () => void;

  constructor(life: Timekeeper, onFrame: (dt: number) => void) {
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

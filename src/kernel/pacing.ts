import type { Lifecycle } from './internal/runner.js';
import { Ticker } from './ticker.js';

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

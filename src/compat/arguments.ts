// Arguments that 0.1 took and the engine refuses, as what they came to there.
import type { LayerKey } from '../commands/groups/player.js';
import type { Duration } from '../time/duration.js';

/** A timer takes a negative or missing time as none. */
export function toDuration(duration: Duration): Duration {
  const none = typeof duration === 'number' ? !(duration >= 0) : (duration ?? null) === null;
  return none ? 0 : duration;
}

/** Any negative count is for ever, and part of a lap is played whole. */
export function toLoopCount(count: number | undefined): number {
  if (typeof count !== 'number') return count ?? 0;
  return count < 0 ? -1 : Math.ceil(count) || 0;
}

/** A negative layer is the last of `count`. */
export function toLayer(layer: LayerKey | null | undefined, count: number): LayerKey {
  const given = layer ?? -1;
  return typeof given === 'number' && given < 0 ? Math.max(0, count - 1) : given;
}

/** A method that is passed as a callback is given numbers, such as an index or a time. */
export const unlessNumber = <T>(argument: T): T | undefined =>
  typeof argument === 'number' ? undefined : argument;

import { refuse } from '../errors/refuse.js';

/** Returns `value` if it is a finite number above 0. */
export function checkPositive(what: string, value: number): number {
  return Number.isFinite(value) && value > 0 ? value : refuse(what, value, 'a number above 0');
}

/** A volume that is being set. A spring on its way to 0 overshoots, which is no mistake. */
export function toVolume(volume: number): number {
  return Number.isFinite(volume)
    ? Math.max(0, volume)
    : refuse('volume', volume, 'a number from 0');
}

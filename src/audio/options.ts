import { refuse } from '../errors/refuse.js';

/** Returns `value` if it is a finite number above 0. */
export function checkPositive(what: string, value: number): number {
  return Number.isFinite(value) && value > 0 ? value : refuse(what, value, 'a number above 0');
}

import { CuelineError } from '../errors/cueline-error.js';
import type { Lifecycle } from './lifecycle.js';

/** How deep commands, lists and states may nest. */
export const MAX_DEPTH = 1000;

export function tooDeep(life: Lifecycle): CuelineError {
  const message = `${life.label} is nested more than ${MAX_DEPTH} deep. Use a flat list or a loop.`;
  return new CuelineError('depth', message);
}

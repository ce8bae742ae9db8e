import { CuelineError } from '../../errors/cueline-error.js';
import { measure } from '../../kernel/hooks.js';
import type { Cue, Lifecycle } from '../../kernel/lifecycle.js';
import { EPSILON } from '../../time/deadline-heap.js';

// Lengths are asked for in two ways. With no `until`, an unknown length is NaN, which spreads
// through sums and maxima. With one, it is an error if play would reach that step by then, and what
// lies beyond counts as endless.

/** Lengths that `inspect` has measured already, while it walks a tree from the leaves up. */
export const knownLengths: Map<Lifecycle, number> = new Map();

/** The length of a command in its own time. */
export function lengthOf(life: Lifecycle, until?: number): number {
  const length = knownLengths.get(life) ?? life.command[measure]?.(until) ?? Number.NaN;
  if (until === undefined || !Number.isNaN(length)) return length;
  throw new CuelineError(
    'unknown-length',
    `Cannot seek or play backward across ${life.label}: its length is unknown. Stay before it.`,
  );
}

/** The place in its parent's time of a member that begins at `start`. */
export function cueAt(life: Lifecycle, start: number, until: number | undefined): Cue {
  if (start === Infinity || (until !== undefined && start > until + EPSILON)) {
    return { life, start, end: Infinity };
  }
  const scale = life.scale;
  const length = lengthOf(life, until === undefined ? until : (until - start) * scale);
  return { life, start, end: length === 0 ? start : start + length / scale };
}

/** When the last of `cues` ends. */
export function endOf(cues: readonly Cue[]): number {
  return cues.reduce((latest, { end }) => Math.max(latest, end), 0);
}

/** How far a command stands from its beginning, in its own time. */
export function positionOf(life: Lifecycle): number {
  return Math.max(0, life.backFrom === undefined ? life.elapsed : life.backFrom - life.elapsed);
}

import { lengthOf } from '../commands/length.js';
import type { Lifecycle } from '../commands/lifecycle.js';
import { Label, type Position } from './position.js';

/** A position whose name has been looked up: `anchor` is the index of the step that it counts from. */
export interface Placement extends Position {
  readonly anchor?: number;
}

/** At `time`, either launch the member `index`, or wait until all members before it have ended. */
export interface Mark {
  readonly time: number;
  readonly index: number;
  readonly waits: boolean;
  /** The member's length in the timeline's time; NaN if that is unknown. */
  readonly length: number;
}

/**
 * What a timeline does, in order. A step of unknown length counts as an instant here; the waits are
 * what makes the steps behind it follow its real end, as they would in a series.
 */
export function schedule(members: readonly Lifecycle[], placements: readonly Placement[]): Mark[] {
  const marks: Mark[] = [];
  const starts: number[] = [];
  let end = 0;
  let previous = { start: 0, end: 0 };
  /** The last step of unknown length that nothing waits for yet. */
  let open: number | undefined;
  members.forEach((member, index) => {
    const { from, offset, anchor = 0 } = placements[index] as Placement;
    const own = lengthOf(member);
    const length = own === 0 ? 0 : own / (member.extras?.scale ?? 1);
    const bases = { zero: 0, end, '<': previous.start, '>': previous.end, name: starts[anchor] };
    let start = Math.max(0, (bases[from] as number) + offset);
    if (from === 'end' && offset >= 0) {
      marks.push({ time: end, index, waits: true, length: 0 });
      open = undefined;
    } else if (open !== undefined && (from === 'end' || (from === '>' && open === index - 1))) {
      // Nothing can overlap an end that is yet to be known.
      start = Math.max(start, starts[open] as number);
      marks.push({ time: starts[open] as number, index: open + 1, waits: true, length: 0 });
      open = undefined;
    }
    marks.push({ time: start, index, waits: false, length });
    starts.push(start);
    if (!Number.isFinite(length)) open = index;
    const finish = start + (Number.isFinite(length) ? length : 0);
    end = Math.max(end, finish);
    if (!(member.command instanceof Label)) previous = { start, end: finish };
  });
  return marks.sort((a, b) => a.time - b.time);
}

import { lengthOf } from '../../commands/playhead/length.js';
import type { Lifecycle } from '../../kernel/lifecycle.js';
import { Label, type Position } from './position.js';

/** A position whose name has been looked up: `anchor` is the index of the step that it counts from. */
export interface Placement extends Position {
  readonly anchor?: number;
}

/** At `time`, launch the member `index`, or wait for its end, or for the ends of all up to it. */
export interface Mark {
  readonly time: number;
  readonly action: 'launch' | 'await' | 'await-all';
  readonly index: number;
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
  /** The steps with no known end that nothing waits for yet. Nothing can overlap such an end. */
  const open = new Set<number>();
  let end = 0;
  let previous = { index: -1, start: 0, end: 0 };
  const timeOf = (from: Position['from'], anchor: number): number => {
    if (from === 'end') return end;
    if (from === 'name') return starts[anchor] as number;
    return from === 'zero' ? 0 : previous[from === '<' ? 'start' : 'end'];
  };
  members.forEach((member, index) => {
    const { from, offset, anchor = 0 } = placements[index] as Placement;
    const own = lengthOf(member);
    const length = own === 0 ? 0 : own / member.scale;
    const time = timeOf(from, anchor);
    let earliest = 0;
    if (from === 'end' && (offset >= 0 || open.size > 0)) {
      marks.push({ time, action: 'await-all', index: index - 1, length: 0 });
      // Clearing even an empty set makes a new table.
      if (open.size > 0) open.clear();
      earliest = time;
    } else if (from === '>' && (open.delete(previous.index) || offset >= 0)) {
      marks.push({ time, action: 'await', index: previous.index, length: 0 });
      earliest = time;
    }
    const start = Math.max(earliest, time + offset);
    const finish = start + (Number.isFinite(length) ? length : 0);
    marks.push({ time: start, action: 'launch', index, length });
    starts.push(start);
    if (!Number.isFinite(length)) open.add(index);
    if (!(member.command instanceof Label)) previous = { index, start, end: finish };
    end = Math.max(end, finish);
  });
  return marks.sort((a, b) => a.time - b.time);
}

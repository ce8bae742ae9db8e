import { CuelineError } from '../../errors/cueline-error.js';
import { checkAmount, refuse, show } from '../../errors/refuse.js';
import { reopenToSeek } from '../../kernel/control.js';
import { currentLap, layout, rewind } from '../../kernel/hooks.js';
import type { Lifecycle, Undo } from '../../kernel/lifecycle.js';
import { leavePlan } from '../../kernel/tree/changes.js';
import { runningTree } from '../../kernel/tree/ownership.js';
import { betweenTurns, isMidWork } from '../../kernel/turns.js';
import { EPSILON } from '../../time/deadline-heap.js';
import { type Duration, toMilliseconds } from '../../time/duration.js';
import { Journal } from './journal.js';
import { checkKnown, lengthOf, noLaterThan, planOf, positionOf } from './length.js';
import { onClock } from './private-clock.js';
import { turnRound } from './turn.js';

/** What takes back all that `root` and its members have written since the run `since`, in order. */
function undosSince(root: Lifecycle, since: number): Undo[] {
  const tree = [root];
  for (const { members = [] } of tree) for (const member of members) tree.push(member);
  return tree.flatMap((life) => life.command[rewind]?.(since) ?? []).sort((a, b) => b.run - a.run);
}

/** When the first step called `name` begins. */
function locate(life: Lifecycle, name: string): number | undefined {
  for (const { life: member, start } of life.command[layout] ? planOf(life).cues : []) {
    const offset = member.name === name ? 0 : locate(member, name);
    if (offset !== undefined) return start + offset / member.scale;
  }
  return undefined;
}

/** The time that a move to `position` would reach. It throws if no replay can get there. */
export function reach(life: Lifecycle, position: number): number {
  // NaN is a label behind a step of unknown length; asking for the whole length names that step.
  const wanted = Number.isNaN(position) ? Infinity : position;
  checkKnown(life, wanted);
  return checkAmount('position', noLaterThan(wanted, lengthOf(life)));
}

/** Whether `life` stands where the last seek left it, or has only played on by its plan. */
function hasKeptTo(journal: Journal, life: Lifecycle): boolean {
  const { elapsed } = life;
  if (journal.turned || life.backFrom !== undefined) return journal.turned && elapsed === 0;
  // From a callback of its own, it may be half-way through an instant.
  if (isMidWork() && elapsed + EPSILON >= journal.nextEventAt) return false;
  if (elapsed === journal.now) return true;
  const lags = (step: Lifecycle): boolean => step !== life && step.status === 'paused';
  return elapsed > journal.now && !runningTree(life).some(lags);
}

/** The journal of earlier seeks, if the run has kept to it since and it reaches to `time`. */
function journalFor(life: Lifecycle, time: number): Journal | undefined {
  const journal = life.memberList?.journal as Journal | undefined;
  if (journal?.run !== life.run || journal.subject || !hasKeptTo(journal, life)) return undefined;
  if (!journal.turned && life.elapsed !== journal.now) journal.rejoin(life.elapsed);
  return Math.max(0, journal.reachFor(time)) >= journal.floor ? journal : undefined;
}

/** Leaves `life` as playing forward to `time` would, and then, if asked to, turns it round. */
export function moveTo(life: Lifecycle, time: number, backward: boolean): void {
  if (!life.active) return;
  const kept = journalFor(life, time);
  const journal = kept ?? new Journal();
  let arrived = true;
  leavePlan(life.parent);
  onClock(life, journal, () => {
    if (!kept) {
      life.replay(undefined, 0, () => {
        for (const entry of undosSince(life, life.firstRun)) entry.undo();
      });
      journal.run = life.run;
      if (life.memberList) life.memberList.journal = journal;
    }
    arrived = journal.moveTo(time);
    if (arrived && backward && life.clock === journal) journal.noteTurn(turnRound);
  });
  if (!arrived && life.run === journal.run) moveTo(life, time, backward);
}

/** Moves `life` to a time or a named step. One that does not run is left paused there. */
export function seek(life: Lifecycle, position: Duration): void {
  const time = typeof position === 'string' ? locate(life, position) : undefined;
  if (time === undefined && typeof position === 'string' && !/^\s*[\d.-]/.test(position)) {
    const message = `No label or step ${show(position)} in ${life.label}. Use a name or a time.`;
    throw new CuelineError('unknown-step', message);
  }
  const reached = reach(life, time ?? toMilliseconds(position, 'position'));
  // From a callback the move has to wait, but a `resume` or a `stop` that follows must find a run.
  reopenToSeek(life, true);
  betweenTurns(() => {
    if (life.status === 'completed') reopenToSeek(life, true);
    moveTo(life, reached, life.backFrom !== undefined);
  });
}

/** The stretch of its time over which the `progress` of `life` goes from 0 to 1. */
const spanOf = (life: Lifecycle): readonly [start: number, length: number] =>
  life.command[currentLap]?.() ?? [0, lengthOf(life)];

export function progressOf(life: Lifecycle): number {
  if (life.status === 'completed') return life.backFrom === undefined ? 1 : 0;
  const [start, length] = spanOf(life);
  return Math.max(0, Math.min(1, (positionOf(life) - start) / length)) || 0;
}

export function seekProgress(life: Lifecycle, progress: number): void {
  if (typeof progress !== 'number' || Number.isNaN(progress)) {
    refuse('progress', progress, 'a number from 0 to 1');
  }
  const [start, length] = spanOf(life);
  if (Number.isNaN(length)) checkKnown(life, Infinity);
  seek(life, start + (progress > 0 ? Math.min(1, progress) * length : 0));
}

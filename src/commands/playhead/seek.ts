import { CuelineError } from '../../errors/cueline-error.js';
import { checkAmount, show } from '../../errors/refuse.js';
import { reopenToSeek } from '../../kernel/control.js';
import { layout, rewind } from '../../kernel/hooks.js';
import type { Lifecycle, Undo } from '../../kernel/lifecycle.js';
import { retime } from '../../kernel/timing/retime.js';
import { betweenTurns } from '../../kernel/turns.js';
import { type Duration, toMilliseconds } from '../../time/duration.js';
import { enterInstant, leaveInstant } from '../../time/instant.js';
import { Scheduler } from '../../time/scheduler.js';
import { lengthOf, positionOf } from './length.js';

// A seek takes back what the command wrote, then replays it in silence on a private clock. So it
// leaves what playing would leave by construction, and no command needs a second way to run.

function collectUndos(life: Lifecycle, since: number, undos: Undo[]): Undo[] {
  const undo = life.command[rewind]?.(since);
  if (undo) undos.push(undo);
  for (const member of life.members ?? []) collectUndos(member, since, undos);
  return undos;
}

/** When the first step called `name` begins. */
function locate(life: Lifecycle, name: string): number | undefined {
  for (const { life: member, start } of life.command[layout]?.(undefined) ?? []) {
    const offset = member.name === name ? 0 : locate(member, name);
    if (offset !== undefined) return start + offset / member.scale;
  }
  return undefined;
}

/** The time that a move to `position` would reach. It throws if no replay can get there. */
function reach(life: Lifecycle, position: number): number {
  // NaN is a label behind a step of unknown length; asking for the whole length names that step.
  const wanted = Number.isNaN(position) ? Infinity : position;
  return checkAmount('position', Math.min(wanted, lengthOf(life, wanted)));
}

/** Runs `action` with `life` on a private clock, on which time passes only by `clock.step`. */
export function onPrivateClock(
  life: Lifecycle,
  silent: boolean,
  action: (clock: Scheduler) => void,
): void {
  const clock = new Scheduler();
  if (!silent) clock.step(life.clock.now, false);
  clock.subject = life;
  clock.silent = silent;
  enterInstant();
  retime(life, clock);
  action(clock);
  clock.subject = undefined;
  retime(life);
  leaveInstant();
}

function moveTo(life: Lifecycle, time: number, backward: boolean): void {
  if (!life.active) return;
  const since = life.firstRun;
  onPrivateClock(life, true, (clock) => {
    life.replay(undefined, () => {
      for (const entry of collectUndos(life, since, []).sort((a, b) => b.run - a.run)) entry.undo();
    });
    clock.step(time, true);
    if (backward && life.clock === clock) {
      life.replay(time);
      clock.step(time, true);
    }
  });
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

/** Turns `life` round where it stands. One that has never run plays back from its end. */
export function reverse(life: Lifecycle): void {
  const { run } = life;
  const reached = reach(life, run > 0 ? positionOf(life) : Infinity);
  betweenTurns(() => {
    // A seek or a restart from the same callback may have moved it since.
    const time = life.run === run ? reached : positionOf(life);
    const backward = life.backFrom === undefined;
    reopenToSeek(life, false);
    moveTo(life, time, backward);
  });
}

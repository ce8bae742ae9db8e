import { CuelineError } from '../../errors/cueline-error.js';
import { checkAmount, show } from '../../errors/refuse.js';
import type { Undo } from '../../kernel/behaviour.js';
import { layout, rewind } from '../../kernel/hooks.js';
import type { Lifecycle } from '../../kernel/internal/runner.js';
import { retime } from '../../kernel/retime.js';
import { betweenTurns } from '../../kernel/turns.js';
import { type Duration, toMilliseconds } from '../../time/duration.js';
import { enterInstant, leaveInstant } from '../../time/instant.js';
import { Scheduler } from '../../time/scheduler.js';
import { lengthOf, positionOf } from './length.js';

// A seek takes back what the command wrote, then replays it in silence on a private clock. So it
// leaves what playing would leave by construction, and no command needs a second way to run.

/** The run since which a seek of `life` takes values back. */
export function epochOf(life: Lifecycle): number {
  return life.extras?.epoch ?? life.run;
}

function collectUndos(life: Lifecycle, since: number, undos: Undo[]): Undo[] {
  const undo = life.command[rewind]?.(since);
  if (undo) undos.push(undo);
  for (const member of life.members ?? []) collectUndos(member, since, undos);
  return undos;
}

/** When the first step called `name` begins. */
function locate(life: Lifecycle, name: string): number | undefined {
  for (const { life: member, start } of life.command[layout]?.(undefined) ?? []) {
    const offset = member.extras?.name === name ? 0 : locate(member, name);
    if (offset !== undefined) return start + offset / (member.extras?.scale ?? 1);
  }
  return undefined;
}

/** The time that a move to `position` would reach. It throws if no replay can get there. */
function reach(life: Lifecycle, position: number): number {
  // NaN is a label behind a step of unknown length; asking for the whole length names that step.
  const wanted = Number.isNaN(position) ? Infinity : position;
  return checkAmount('position', Math.min(wanted, lengthOf(life, wanted)));
}

/** Runs `action` with `life` on a private clock, on which time passes only by `stage.step`. */
export function onStage(
  life: Lifecycle,
  silent: boolean,
  action: (stage: Scheduler) => void,
): void {
  const stage = new Scheduler();
  if (!silent) stage.step(life.clock.now, false);
  stage.subject = life;
  stage.silent = silent;
  enterInstant();
  retime(life, stage);
  action(stage);
  stage.subject = undefined;
  retime(life);
  leaveInstant();
}

/** Opens a run to move in, if there is none, that still counts the last one's values as its own. */
function wake(life: Lifecycle, pause: boolean): void {
  if (life.active || life.extras?.destroyed) return;
  const played = life.run > 0 ? epochOf(life) : undefined;
  life.atomically(() => {
    life.settings.paused = pause;
    life.reopen();
    life.settings.epoch = played;
  });
}

function moveTo(life: Lifecycle, time: number, backward: boolean): void {
  if (!life.active) return;
  const since = epochOf(life);
  life.settings.epoch = since;
  onStage(life, true, (stage) => {
    life.replay(undefined, () => {
      for (const entry of collectUndos(life, since, []).sort((a, b) => b.run - a.run)) entry.undo();
    });
    stage.step(time, true);
    if (backward && life.clock === stage) {
      life.replay(time);
      stage.step(time, true);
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
  wake(life, true);
  betweenTurns(() => {
    if (life.status === 'completed') wake(life, true);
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
    wake(life, false);
    moveTo(life, time, backward);
  });
}

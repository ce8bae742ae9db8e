import { CuelineError } from '../errors/cueline-error.js';
import { checkAmount, show } from '../errors/refuse.js';
import { type Duration, toMilliseconds } from '../time/duration.js';
import { enterInstant, leaveInstant } from '../time/instant.js';
import { Scheduler } from '../time/scheduler.js';
import { betweenTurns } from './actor.js';
import { layout, rewind } from './hooks.js';
import { lengthOf, positionOf } from './length.js';
import type { Lifecycle, Undo } from './lifecycle.js';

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

function moveTo(life: Lifecycle, position: number, backward: boolean, pause: boolean): void {
  // NaN is a label behind a step of unknown length; asking for the whole length names that step.
  const wanted = Number.isNaN(position) ? Infinity : position;
  const time = checkAmount('position', Math.min(wanted, lengthOf(life, wanted)));
  betweenTurns(() => {
    if (life.extras?.destroyed) return;
    enterInstant();
    const played = life.run > 0 ? epochOf(life) : undefined;
    if (!life.active) {
      life.atomically(() => {
        life.settings.paused = pause;
        life.reopen();
      });
    }
    const since = played ?? life.run;
    life.settings.epoch = since;

    const stage = new Scheduler();
    stage.subject = life;
    stage.silent = true;
    life.retime(stage);
    life.replay(undefined, () => {
      for (const entry of collectUndos(life, since, []).sort((a, b) => b.run - a.run)) entry.undo();
    });
    stage.step(time, true);
    if (backward && life.clock === stage) {
      life.replay(time);
      stage.step(time, true);
    }
    stage.subject = undefined;
    life.retime();
    leaveInstant();
  });
}

/** Moves `life` to a time or a named step. One that does not run is left paused there. */
export function seek(life: Lifecycle, position: Duration): void {
  let time = typeof position === 'string' ? locate(life, position) : undefined;
  if (time === undefined && typeof position === 'string' && !/^\s*[\d.-]/.test(position)) {
    const message = `No label or step ${show(position)} in ${life.label}. Use a name or a time.`;
    throw new CuelineError('unknown-step', message);
  }
  time ??= toMilliseconds(position, 'position');
  moveTo(life, time, life.active && life.backFrom !== undefined, true);
}

/** Turns `life` round where it stands. One that has never run plays back from its end. */
export function reverse(life: Lifecycle): void {
  moveTo(life, life.run > 0 ? positionOf(life) : Infinity, life.backFrom === undefined, false);
}

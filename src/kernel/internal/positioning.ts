// The three ways in which the playhead moves a run other than by playing it. `Lifecycle` documents them.
import { snapshot } from '../hooks.js';
import { stopped } from '../outcome.js';
import { release, stopAlone, stopChildren } from './ending.js';
import { AT_REST, nextRun, OPEN, type RunState } from './run-state.js';
import { link } from './siblings.js';

export function replay(
  life: RunState,
  backFrom: number | undefined,
  position: number,
  between?: () => void,
): void {
  if (!life.active) return;
  const began = life.phase > OPEN;
  const { clock, rate } = life;
  const run = nextRun();
  life.ownSettings.firstRun = life.firstRun;
  life.run = run;
  life.phase = OPEN;
  life.freeze();
  stopChildren(life, stopped());
  release(life, stopped(), began, life.givenHandle);
  life.givenHandle?.renewSignal();
  if (life.run !== run || !life.active) return;
  life.setElapsed(position);
  life.backFrom = backFrom;
  life.rebase(clock, rate);
  between?.();
  life.play();
}

export function placeAt(life: RunState, position: number, backward: boolean): void {
  const { clock, rate } = life;
  life.at(0, undefined);
  life.backFrom = backward ? position : undefined;
  life.setElapsed(backward ? 0 : position);
  life.rebase(clock, rate);
}

export function snapshotOf(life: RunState): () => void {
  const { command, run, phase, input, backFrom, outcome, owner } = life;
  // One that has never run has no clock to go back to.
  const restoreTime = run > 0 ? life.snapshotTime() : undefined;
  const restoreCommand = command[snapshot]?.();
  return () => {
    // To its listeners, a run that is taken back is stopped, and one that comes back is a new one.
    if (life.active && life.run !== run) life.atomically(stopAlone, life);
    const revived = phase !== AT_REST && !life.active;
    life.run = run;
    life.phase = phase;
    life.input = input;
    life.backFrom = backFrom;
    if (outcome) life.outcome = outcome;
    if (revived) {
      life.outcome = undefined;
      life.givenHandle = undefined;
      life.owner = owner;
      link(life);
    }
    restoreTime?.();
    restoreCommand?.();
    if (revived && !restoreCommand && !life.memberList) {
      life.atomically(() => command.onStart());
      restoreTime?.();
    }
    if (revived) life.announce();
  };
}

import { reopenToSeek } from '../../kernel/control.js';
import type { Lifecycle } from '../../kernel/lifecycle.js';
import { retime } from '../../kernel/timing/retime.js';
import { leavePlan } from '../../kernel/tree/changes.js';
import { betweenTurns, whenUnwound } from '../../kernel/turns.js';
import { Scheduler } from '../../time/scheduler.js';
import { endReachedBy } from '../groups/backward-lap.js';
import { checkKnown, positionOf } from './length.js';
import { onPrivateClock } from './private-clock.js';
import { moveTo, reach } from './seek.js';
import { turnRound, unknownBehind } from './turn.js';

/** Turns a run that is under way, once the steps that are handing over to each other have done so. */
function turnRunning(life: Lifecycle): void {
  const { run } = life;
  // Meanwhile it stands on a clock on which nothing fires.
  const hold = Object.assign(new Scheduler(), {
    subject: life as object | undefined,
    silent: true,
  });
  leavePlan(life);
  leavePlan(life.parent);
  retime(life, hold);
  whenUnwound(undefined, () => {
    hold.subject = undefined;
    if (life.active && life.firstRun <= run) onPrivateClock(life, true, () => turnRound(life));
  });
}

/** Opens a new run of a command that has ended, the other way from where it stands. */
function turnEnded(life: Lifecycle): void {
  const wasBackward = life.backFrom !== undefined;
  const position = wasBackward ? positionOf(life) : endReachedBy(life);
  const returned = wasBackward && life.status === 'completed';
  reopenToSeek(life, false);
  // One that was stopped on its way back has no lap to take up again, and goes by its plan.
  if (wasBackward && !returned) {
    moveTo(life, position, false);
  } else if (life.active) {
    onPrivateClock(life, true, (clock) => {
      life.replay(returned ? undefined : position);
      clock.step(0, true);
    });
  }
}

/** Turns `life` round where it stands. One that has never run plays back from its end. */
export function reverse(life: Lifecycle): void {
  const end = life.run > 0 ? 0 : reach(life, Infinity);
  const unknown = unknownBehind(life);
  if (unknown) checkKnown(unknown, 0);
  betweenTurns(() => {
    if (life.active) {
      turnRunning(life);
    } else if (life.run > 0) {
      turnEnded(life);
    } else {
      reopenToSeek(life, false);
      moveTo(life, end, true);
    }
  });
}

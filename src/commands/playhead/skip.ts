import { warnOfSurplus } from '../../errors/mistakes.js';
import { refuse } from '../../errors/refuse.js';
import { warn } from '../../errors/report.js';
import { checkAlive } from '../../kernel/control.js';
import { beginsFrozen, kind, lifecycle, queued, waitsForInput } from '../../kernel/hooks.js';
import type { Lifecycle } from '../../kernel/lifecycle.js';
import { retime } from '../../kernel/timing/retime.js';
import { leavePlan } from '../../kernel/tree/changes.js';
import { runningTree } from '../../kernel/tree/ownership.js';
import { betweenTurns, isMidWork, whenUnwound } from '../../kernel/turns.js';
import type { Command } from '../../kernel/types.js';
import { afterInstant } from '../../time/instant.js';
import { Scheduler } from '../../time/scheduler.js';
import { AbstractCommand } from '../abstract-command.js';
import { lengthOf } from './length.js';

const FRAME = 1000 / 60;
/** A command that counts frames is given ten minutes of them. */
const MOST_FRAMES = 36_000;
/** A script or a machine may never end, and has no lap to end with. It is given this many instants. */
const MOST_INSTANTS = 10_000;

/** Whether only the outside can end a step that has no children. A promise is not meant. */
function needsInput(life: Lifecycle): boolean {
  const { command } = life;
  if (!life.playing || life.firstChild || life.hasAlarm) return false;
  if (command[waitsForInput] || lengthOf(life) === Infinity) return true;
  return !command[kind] && !command.onUpdate && !life.awaitsStart;
}

/** The last run in `tree` that has had all its frames, or is a machine with nothing left to run. */
function lastIdle(tree: readonly Lifecycle[]): Lifecycle | undefined {
  /** The runs with work below them. Children come first, so each is known by its turn. */
  const busy = new Set<Lifecycle | undefined>();
  return tree.findLast((life) => {
    const { command, firstChild, owner } = life;
    if (busy.has(life) || (!firstChild && !command[beginsFrozen])) busy.add(owner);
    return life.playing && (command.onUpdate || (command[waitsForInput] && !busy.has(life)));
  });
}

/** A clock that goes to each deadline as soon as it is set, until only promises are left. */
class SkipClock extends Scheduler {
  readonly #root: Lifecycle;
  /** The runs that may have come to wait for input since they were last looked at. */
  #begun: Lifecycle[];
  #awake = false;
  #instants = 0;
  #frames = 0;

  constructor(root: Lifecycle) {
    super();
    this.#root = root;
    this.#begun = runningTree(root);
    this.time = root.clock.now;
    this.skippedOn = root.clock;
    this.subject = root;
  }

  override noteBegun(life: Lifecycle): void {
    this.#begun.push(life);
    this.touch();
  }

  protected override touch(): void {
    if (this.#awake) return;
    this.#awake = true;
    // Not at the end of the instant if it can be sooner, for a tick of many deadlines is one instant.
    if (isMidWork()) whenUnwound(undefined, this.#drain);
    else afterInstant(this.#drain);
  }

  readonly #drain = (): void => {
    while (this.#endWaits() || this.#passTime() || this.#endIdle());
    this.#awake = false;
  };

  #endWaits(): boolean {
    const begun = this.#begun;
    this.#begun = [];
    for (const life of begun) if (life.clock === this && needsInput(life)) life.cutShort();
    return begun.length > 0;
  }

  #passTime(): boolean {
    const root = this.#root;
    if (
      ++this.#instants > MOST_INSTANTS &&
      root.clock === this &&
      root.active &&
      Number.isNaN(lengthOf(root))
    ) {
      warn(`skip found no end of ${root.label}, and has cut it short.`);
      root.cutShort();
    }
    if (this.nextDue < Infinity) {
      this.step(this.nextDue, false);
      return true;
    }
    this.#instants--;
    if (this.frames.size === 0 || ++this.#frames > MOST_FRAMES) return false;
    this.step(this.time + FRAME, true);
    return true;
  }

  #endIdle(): boolean {
    const idle = this.#root.clock === this ? lastIdle(runningTree(this.#root)) : undefined;
    idle?.cutShort();
    this.#frames = 0;
    return idle !== undefined;
  }
}

/**
 * Plays the rest of `command` now, in order, with no time passing. Motion lands, function steps run,
 * sounds are silent, waits for input complete with `undefined`, and an endless loop ends with its
 * lap. A promise is still awaited.
 *
 * @example
 * skipButton.onclick = () => skip(cutscene);
 */
export function skip(command: Command, ...surplus: []): void {
  if (!(command instanceof AbstractCommand))
    refuse(
      'command',
      command,
      'a command. To skip a state, keep the command that its run plays, and pass that',
    );
  warnOfSurplus(surplus, 'skip(command)');
  const life = checkAlive((command as AbstractCommand)[lifecycle]);
  betweenTurns(() => {
    const idle = life.status === 'idle' && !life.command[queued];
    if (!idle && (!life.active || life.clock.skippedOn)) return;
    life.atomically(() => {
      if (idle) life.reopen();
      leavePlan(life.parent);
      retime(life, new SkipClock(life));
      if (idle) life.play();
    });
  });
}

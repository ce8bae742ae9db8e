// What enumerators gain. In 0.1 play goes on from `HandleCompletedCommand`, so where a subclass
// overrides that, the engine hears of a command's end only when the override calls `super`.
import { Enumerator, listOf } from '../../commands/groups/enumerator.js';
import type { SerialCommandEnumerator } from '../../commands/groups/serial.js';
import { childEnded, lifecycle } from '../../kernel/hooks.js';
import type { Lifecycle } from '../../kernel/lifecycle.js';
import type { Outcome } from '../../kernel/types.js';
import { toLoopCount } from '../arguments.js';
import type { AnyCommand, AnySteps, IPlainCommand } from '../plain.js';
import { overrides, type Spelling, shadow } from '../spell.js';
import { type Cursored, commandsOf, syncCommands } from './command-list.js';
import { Flag } from './flag.js';
import { drivesItself, engineDriven } from './parents.js';
import { addSteps, known, lifeOf, shown, stopPlainMembers } from './plain-command.js';

/** An enumerator as its own methods see it. */
interface Group extends Cursored, Pick<SerialCommandEnumerator, 'insert' | 'loopCount'> {
  currentLoop: number;
  addCommand: SerialCommandEnumerator['addCommand'];
  removeCommand: SerialCommandEnumerator['removeCommand'];
  hasCommand: SerialCommandEnumerator['hasCommand'];
  onStart(): void;
  onStop(): void;
  complete(): void;
  startNextCommand(): void;
  getIsCommandCompleted?(command: IPlainCommand): boolean;
  HandleCompletedCommand(command: IPlainCommand): void;
}

const core = Enumerator.prototype as unknown as Group &
  Pick<Enumerator<unknown>, typeof childEnded>;

/** For each command whose end an override holds back, the run of its parent in which it ended. */
const held = new WeakMap<Lifecycle, { run: number; outcome: Outcome }>();
/** For each command whose end its parent has been told of by hand, the run that ends, and what then. */
const told = new WeakMap<Lifecycle, { run: number; next: () => void }>();

const active = new Flag((life) => life.active);

/** A list is filled after its constructor has run. What is assigned before is a subclass's field. */
const isEmpty = (group: Group): boolean => listOf(group[lifecycle]).size === 0;

const isHeld = (group: Group, child: Lifecycle): boolean =>
  held.get(child)?.run === group[lifecycle].run;

export const currentOf = (series: Cursored): Lifecycle | undefined =>
  listOf(series[lifecycle]).at(Math.max(0, series.cursor - 1));

function tellEngine(group: Group, child: Lifecycle, outcome: Outcome): void {
  syncCommands(group);
  core[childEnded].call(group, child, outcome);
}

function passOn(group: Group, child: Lifecycle): void {
  const ending = held.get(child);
  if (!ending || !isHeld(group, child)) return;
  held.delete(child);
  group[lifecycle].act(() => tellEngine(group, child, ending.outcome));
}

/** The command of a series whose end is held back. It may have been removed since. */
const lastEnded = new WeakMap<Group, Lifecycle>();

export function hearEnd(this: Group, child: Lifecycle, outcome: Outcome): void {
  const life = this[lifecycle];
  const alone = drivesItself(life);
  const watched = overrides(this, 'HandleCompletedCommand') || overrides(this, 'startNextCommand');
  if (!alone && (!watched || outcome.status === 'failed')) {
    tellEngine(this, child, outcome);
  } else if (outcome.status === 'failed') {
    life.fail(outcome.error);
  } else {
    held.set(child, { run: life.run, outcome });
    lastEnded.set(this, child);
    const byHand = told.get(child);
    if (byHand?.run === child.run) byHand.next();
    else this.HandleCompletedCommand(shown(child));
  }
}

/** A base class's `HandleCompletedCommand`. It calls `goOn` once the command has ended. */
function handlerOf(goOn: (group: Group, child: Lifecycle) => void) {
  return function HandleCompletedCommand(this: Group, command: IPlainCommand): void {
    const life = this[lifecycle];
    const child = lifeOf(command);
    if (!child || !life.playing) return;
    const next = (): void => goOn(this, child);
    if (child.playing && child.owner === life) {
      told.set(child, { run: child.run, next });
      child.complete();
    } else if (isHeld(this, child) || drivesItself(life)) {
      next();
    }
  };
}

/** Ends a lap of a subclass that starts its commands by itself. */
function endOwnLap(group: Group): void {
  const next = group.currentLoop + 1;
  if (group.loopCount >= 0 && next >= group.loopCount) {
    group.complete();
    return;
  }
  group[lifecycle].act(() => {
    group.onStart();
    group.currentLoop = next;
  });
}

function startOwnNext(series: Group): void {
  const index = Math.max(1, series.cursor);
  const next = commandsOf(series)[index];
  if (next) {
    series.cursor = index + 1;
    next.Start();
  } else {
    endOwnLap(series);
  }
}

function startInOrder(this: Group): void {
  syncCommands(this);
  engineDriven.add(this);
  core.onStart.call(this);
}

/** For all that loops, a state too. */
export const LOOPS: Spelling = {
  aliases: ['currentLoop'],
  members: {
    get LoopCount(): number {
      return this.loopCount;
    },
    set LoopCount(count: number) {
      this.loopCount = toLoopCount(count);
    },
  } satisfies ThisType<Group>,
};

/** For every enumerator, and the player. As it stands, it suits those that play all at once. */
export const GROUP: Spelling = {
  members: {
    onStart: startInOrder,
    onStop(): void {
      core.onStop.call(this);
      if (!engineDriven.has(this)) stopPlainMembers(this[lifecycle]);
    },
    [childEnded]: hearEnd,
    HandleCompletedCommand: handlerOf((group, child) => {
      const life = group[lifecycle];
      const isOver = (member: Lifecycle): boolean =>
        group.getIsCommandCompleted?.(shown(member)) ?? member.outcome !== undefined;
      if (!drivesItself(life)) passOn(group, child);
      else if (life.members?.every(isOver)) endOwnLap(group);
    }),
  } satisfies ThisType<Group>,
};

/** For those that hold their commands in one list. */
export const LIST: Spelling = {
  members: {
    AddCommand(command: AnySteps): void {
      syncCommands(this);
      addSteps(command, (steps) => this.addCommand(steps));
    },
    RemoveCommand(command: AnyCommand): void {
      syncCommands(this);
      this.removeCommand(known(command));
    },
    HasCommand(command: AnyCommand): boolean {
      syncCommands(this);
      return this.hasCommand(known(command));
    },
    get commands(): IPlainCommand[] {
      return commandsOf(this);
    },
    set commands(commands: IPlainCommand[]) {
      if (isEmpty(this)) {
        shadow(this, 'commands', commands);
        return;
      }
      const wanted = [...commands];
      const array = commandsOf(this);
      array.length = wanted.length;
      Object.assign(array, wanted);
      syncCommands(this);
    },
    get CommandsCount(): number {
      syncCommands(this);
      return listOf(this[lifecycle]).size;
    },
    get isActive(): boolean {
      return active.get(this[lifecycle]);
    },
    set isActive(value: boolean) {
      if (isEmpty(this)) shadow(this, 'isActive', value);
      else active.set(this[lifecycle], value);
    },
    getIsCommandCompleted(command: IPlainCommand): boolean {
      return command.IsCompleted ?? lifeOf(command)?.outcome !== undefined;
    },
  } satisfies ThisType<Group>,
};

/** For the base class. It plays as a series, unless a subclass listens for the ends by itself. */
export const OWN_ORDER: Spelling = {
  members: {
    onStart(): void {
      if (!overrides(this, 'HandleCompletedCommand')) startInOrder.call(this);
    },
    HandleCompletedCommand: handlerOf(() => {}),
  } satisfies ThisType<Group>,
};

export const SERIES: Spelling = {
  aliases: ['clear', 'jumpTo', 'finish', 'breakAt', 'step'],
  members: {
    Insert(step: AnySteps, index: number): void {
      syncCommands(this);
      addSteps(step, (steps) => this.insert(steps, index));
    },
    HandleCompletedCommand: handlerOf((series, child) => {
      const isDue = !drivesItself(series[lifecycle]) || child === currentOf(series);
      if (isDue) series.startNextCommand();
    }),
    get currentIndex(): number {
      return Math.max(0, this.cursor - 1);
    },
    set currentIndex(index: number) {
      if (isEmpty(this)) shadow(this, 'currentIndex', index);
      else this.cursor = Math.max(0, index + 1);
    },
    startNextCommand(): void {
      const life = this[lifecycle];
      if (drivesItself(life)) {
        startOwnNext(this);
        return;
      }
      const running = life.firstChild;
      const ended = lastEnded.get(this);
      if (running) {
        told.set(running, { run: running.run, next: () => passOn(this, running) });
        running.stop();
      } else if (ended) {
        passOn(this, ended);
      }
    },
  } satisfies ThisType<Group>,
};

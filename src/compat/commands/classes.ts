import { AbstractCommand as CoreCommand } from '../../commands/abstract-command.js';
import { Enumerator, type SerialOptions } from '../../commands/groups/enumerator.js';
import type { LoopOptions } from '../../commands/groups/group.js';
import {
  ParallelCommandEnumerator as CoreParallel,
  type ParallelOptions,
} from '../../commands/groups/parallel.js';
import { CommandPlayer as CorePlayer, type LayerKey } from '../../commands/groups/player.js';
import { SerialCommandEnumerator as CoreSerial } from '../../commands/groups/serial.js';
import { NullCommand as CoreNull } from '../../commands/null-command.js';
import { WaitForTime as CoreWait } from '../../commands/wait.js';
import { CuelineError } from '../../errors/cueline-error.js';
import { childEnded, lifecycle, measure } from '../../kernel/hooks.js';
import type { Lifecycle } from '../../kernel/lifecycle.js';
import type { Outcome } from '../../kernel/types.js';
import type { Duration } from '../../time/duration.js';
import { toDuration, toLayer, toLoopCount } from '../arguments.js';
import type { AnyCommand, AnySteps, IPlainCommand, IPlainEnumerator, Unchecked } from '../plain.js';
import { instancesOf, overrides, type Spelling, spell } from '../spell.js';
import type {
  CommandBase,
  EnumeratorSpelling,
  LayersSpelling,
  ListMembers,
  SeriesMembers,
  SeriesSpelling,
  SpelledEnumerator,
  Undeclared,
} from '../spellings.js';
import { type Cursored, syncCommands } from './command-list.js';
import { COMMAND } from './command-members.js';
import { currentOf, GROUP, hearEnd, LIST, LOOPS, OWN_ORDER, SERIES } from './enumerator-members.js';
import { assignedParent, assignParent, engineDriven } from './parents.js';
import { addSteps, known, shown } from './plain-command.js';

// The members that stand here hand out objects of the classes below.

/** A layer is made by the engine, in camelCase. It gains the other spelling as it is handed out. */
function spelled(command: object): IPlainEnumerator {
  if (Object.getPrototypeOf(command) === CoreSerial.prototype) {
    engineDriven.add(Object.setPrototypeOf(command, SerialCommandEnumerator.prototype));
  }
  return command as IPlainEnumerator;
}

const parentOf = (life: Lifecycle): IPlainEnumerator | null =>
  life.parent ? spelled(life.parent.command) : assignedParent(life);

const PARENT: Spelling = {
  members: {
    get Parent(): IPlainEnumerator | null {
      return parentOf(this[lifecycle]);
    },
    set Parent(parent: IPlainEnumerator | null) {
      assignParent(this[lifecycle], parent);
    },
    get parent(): IPlainEnumerator {
      return parentOf(this[lifecycle]) ?? new NullCommandEnumerator();
    },
  } satisfies ThisType<CoreCommand>,
};

export const ANY_COMMAND: readonly Spelling[] = [COMMAND, PARENT];
const ANY_LIST = [...ANY_COMMAND, LOOPS, GROUP, LIST];

const WAIT: Spelling = {
  members: {
    // The engine's wait ends without calling `complete`, where a subclass may have work to do.
    onStart(): void {
      const life = this[lifecycle];
      const { onStart } = CoreWait.prototype as unknown as { onStart(): void };
      if (!overrides(this, 'complete')) onStart.call(this);
      else life.at(life.backFrom ?? this[measure](), () => this.complete());
    },
  } satisfies ThisType<Pick<CoreWait, typeof lifecycle | typeof measure> & { complete(): void }>,
};

const CURRENT_COMMAND: Spelling = {
  members: {
    get CurrentCommand(): IPlainCommand {
      syncCommands(this);
      const current = currentOf(this);
      return current ? shown(current) : new NullCommand();
    },
  } satisfies ThisType<Cursored>,
};

/** Calls `action` with the key of a layer, unless there is no such layer. */
function withLayer<T>(
  player: CorePlayer,
  layer: LayerKey,
  action: (key: LayerKey) => T,
): T | undefined {
  try {
    return action(toLayer(layer, player.layersCount));
  } catch (error) {
    if (error instanceof CuelineError && error.code === 'unknown-layer') return undefined;
    throw error;
  }
}

function addToLayer(this: CorePlayer, command: AnySteps, layer?: LayerKey): void {
  addSteps(command, (steps) => this.addCommand(steps, toLayer(layer, this.layersCount)), spelled);
}

function removeFromLayer(this: CorePlayer, command: AnyCommand, layer?: LayerKey): void {
  if (layer === undefined) this.removeCommand(known(command));
  else withLayer(this, layer, (key) => this.removeCommand(known(command), key));
}

export const LAYERS: Spelling = {
  aliases: ['layersCount'],
  members: {
    AddCommand: addToLayer,
    AddCommandToLayer: addToLayer,
    RemoveCommand: removeFromLayer,
    RemoveCommandFromLayer: removeFromLayer,
    HasCommand(command: AnyCommand): boolean {
      return this.hasCommand(known(command));
    },
    GetLayerLoopCount(layer: LayerKey): number {
      return withLayer(this, layer, (key) => this.getLayerLoopCount(key)) ?? 0;
    },
    SetLayerLoopCount(layer: LayerKey, loopCount: number): void {
      withLayer(this, layer, (key) => this.setLayerLoopCount(key, toLoopCount(loopCount)));
    },
    CreateLayer(loopCount?: number): object {
      return spelled(this.createLayer(toLoopCount(loopCount)));
    },
    DestroyLayer(layer: LayerKey): void {
      withLayer(this, layer, (key) => this.destroyLayer(key));
    },
    Layer(layer: LayerKey): object {
      return spelled(this.layer(toLayer(layer, this.layersCount)));
    },
  } satisfies ThisType<CorePlayer>,
};

const PLAYER: Spelling = {
  members: {
    get layers(): IPlainEnumerator[] {
      return (this[lifecycle].members ?? []).map(({ command }) => spelled(command));
    },
    [childEnded](layer: Lifecycle, outcome: Outcome): void {
      if (overrides(this, 'HandleCompletedCommand')) spelled(layer.command);
      hearEnd.call(this, layer, outcome);
    },
  } satisfies ThisType<ThisParameterType<typeof hearEnd>>,
};

type EnumeratorBase<T> = CommandBase<T> &
  EnumeratorSpelling & { loopCount: number; currentLoop: number };
type ListBase = EnumeratorBase<unknown[]> &
  ListMembers &
  Undeclared<'isActive'> &
  Undeclared<'commands', Unchecked[]>;

/** The base of your own commands: override `onStart`, and call `complete`. */
export abstract class AbstractCommand<T = unknown> extends spell<
  abstract new <T>() => CoreCommand<T> & CommandBase<T>
>(CoreCommand, ...ANY_COMMAND)<T> {
  /** Every command counts as one, though the built-in ones extend their camelCase namesakes. */
  static override readonly [Symbol.hasInstance]: (value: unknown) => boolean =
    instancesOf(CoreCommand);
}

/** Completes after a duration. A negative one counts as 0. */
export class WaitForTime extends spell<new (duration: Duration) => CoreWait & CommandBase<void>>(
  CoreWait,
  ...ANY_COMMAND,
  WAIT,
) {
  /** Makes a command that waits for `duration`, in milliseconds. */
  static Create(duration: Duration): WaitForTime {
    return new WaitForTime(duration);
  }

  /** The same as `Create`. */
  static create(duration: Duration): WaitForTime {
    return new WaitForTime(duration);
  }

  constructor(duration: Duration) {
    super(toDuration(duration));
  }
}

/** Completes at once. */
export class NullCommand extends spell<new () => CoreNull & CommandBase<void>>(
  CoreNull,
  ...ANY_COMMAND,
) {
  /** Makes a command that completes at once. */
  static Create(): NullCommand {
    return new NullCommand();
  }

  /** The same as `Create`. */
  static create(): NullCommand {
    return new NullCommand();
  }
}

/** Runs its commands one after another. */
export class SerialCommandEnumerator extends spell<
  new (
    options?: SerialOptions,
  ) => CoreSerial & ListBase & SeriesSpelling & SeriesMembers & Undeclared<'currentIndex'>
>(CoreSerial, ...ANY_LIST, SERIES, CURRENT_COMMAND) {}

/** Runs its commands at the same time. */
export class ParallelCommandEnumerator extends spell<
  new (
    options?: ParallelOptions,
  ) => CoreParallel & ListBase
>(CoreParallel, ...ANY_LIST) {}

/** Plays layers in parallel, each a series. */
export class CommandPlayer extends spell<
  new (
    options?: LoopOptions,
  ) => CorePlayer & EnumeratorBase<unknown[][]> & LayersSpelling & Undeclared<'layers', Unchecked[]>
>(CorePlayer, ...ANY_COMMAND, LOOPS, GROUP, LAYERS, PLAYER) {}

/**
 * What all enumerators have in common. A subclass plays its commands as a series, unless it starts
 * them itself in `onStart` and hears of their ends in `HandleCompletedCommand`.
 */
export class AbstractCommandEnumerator extends spell<
  new () => CoreCommand<unknown[]> & SpelledEnumerator<unknown[]> & ListBase
>(CoreSerial, ...ANY_LIST, OWN_ORDER) {
  /** Every enumerator and player counts as one. */
  static override readonly [Symbol.hasInstance]: (value: unknown) => boolean =
    instancesOf(Enumerator);
}

/** An enumerator that takes no commands, and so completes at once. */
export class NullCommandEnumerator extends SerialCommandEnumerator {
  /** Makes an enumerator that stays empty. */
  static Create(): NullCommandEnumerator {
    return new NullCommandEnumerator();
  }

  protected override insertMembers(): void {}
}

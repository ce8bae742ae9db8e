import { AbstractCommand as CoreCommand } from '../commands/abstract-command.js';
import { Enumerator, type SerialOptions } from '../commands/groups/enumerator.js';
import type { LoopOptions } from '../commands/groups/group.js';
import {
  ParallelCommandEnumerator as CoreParallel,
  type ParallelOptions,
} from '../commands/groups/parallel.js';
import { CommandPlayer as CorePlayer, type LayerKey } from '../commands/groups/player.js';
import { SerialCommandEnumerator as CoreSerial } from '../commands/groups/serial.js';
import { NullCommand as CoreNull } from '../commands/null-command.js';
import { WaitForTime as CoreWait } from '../commands/wait.js';
import { CuelineError } from '../errors/cueline-error.js';
import { lifecycle } from '../kernel/hooks.js';
import type { Command, Steps } from '../kernel/types.js';
import type { Duration } from '../time/duration.js';
import type {
  CommandSpelling,
  EnumeratorSpelling,
  ICommandEnumerator,
  LayersSpelling,
} from './contracts.js';
import { instancesOf, type PascalCase, type Spelling, spell } from './spell.js';

/** A layer is made by the engine, in camelCase. It gains the other spelling as it is handed out. */
function spelled(command: object): object {
  const isPlainSeries = Object.getPrototypeOf(command) === CoreSerial.prototype;
  return isPlainSeries
    ? Object.setPrototypeOf(command, SerialCommandEnumerator.prototype)
    : command;
}

export const COMMAND: Spelling = {
  aliases: [
    ...['status', 'finished', 'timeScale', 'totalDuration', 'progress', 'reversed'],
    ...['pause', 'resume', 'seek', 'reverse', 'subscribe', 'onMessage', 'named'],
  ],
  overridable: ['stop', 'destroy'],
  members: {
    Start(options?: undefined): void {
      this.start(options);
    },
    get Parent(): object | null {
      const { parent } = this[lifecycle];
      return parent ? spelled(parent.command) : null;
    },
    get IsCompleted(): boolean {
      return this[lifecycle].outcome !== undefined;
    },
  } satisfies ThisType<CoreCommand>,
};

const ENUMERATOR: Spelling = {
  aliases: ['loopCount', 'currentLoop', 'addCommand', 'removeCommand', 'hasCommand'],
};

const SERIES_MEMBERS = ['insert', 'clear', 'jumpTo', 'finish', 'breakAt', 'step'] as const;

function fromEnd(player: CorePlayer, layer: LayerKey): LayerKey {
  return typeof layer === 'number' && layer < 0 ? Math.max(0, player.layersCount - 1) : layer;
}

/** Calls `action` with the key of a layer, unless there is no such layer. */
function withLayer<T>(
  player: CorePlayer,
  layer: LayerKey,
  action: (key: LayerKey) => T,
): T | undefined {
  try {
    return action(fromEnd(player, layer));
  } catch (error) {
    if (error instanceof CuelineError && error.code === 'unknown-layer') return undefined;
    throw error;
  }
}

export const LAYERS: Spelling = {
  aliases: ['loopCount', 'currentLoop', 'layersCount', 'hasCommand'],
  members: {
    AddCommand(command: Steps, layer: LayerKey = -1): void {
      this.addCommand(command, fromEnd(this, layer));
    },
    AddCommandToLayer(command: Steps, layer: LayerKey): void {
      this.addCommand(command, fromEnd(this, layer));
    },
    RemoveCommand(command: Command, layer?: LayerKey): void {
      if (layer === undefined) this.removeCommand(command);
      else withLayer(this, layer, (key) => this.removeCommand(command, key));
    },
    RemoveCommandFromLayer(command: Command, layer: LayerKey): void {
      withLayer(this, layer, (key) => this.removeCommand(command, key));
    },
    GetLayerLoopCount(layer: LayerKey): number {
      return withLayer(this, layer, (key) => this.getLayerLoopCount(key)) ?? 0;
    },
    SetLayerLoopCount(layer: LayerKey, loopCount: number): void {
      withLayer(this, layer, (key) => this.setLayerLoopCount(key, loopCount));
    },
    CreateLayer(loopCount?: number): object {
      return spelled(this.createLayer(loopCount));
    },
    DestroyLayer(layer: LayerKey): void {
      withLayer(this, layer, (key) => this.destroyLayer(key));
    },
    Layer(layer: LayerKey): object {
      return spelled(this.layer(fromEnd(this, layer)));
    },
  } satisfies ThisType<CorePlayer>,
};

/** The base of your own commands: override `onStart`, and call `complete`. */
export abstract class AbstractCommand<T = unknown> extends spell<
  abstract new <T>() => CoreCommand<T> & CommandSpelling<T>
>(CoreCommand, COMMAND)<T> {
  /** Every command counts as one, though the built-in ones extend their camelCase namesakes. */
  static override readonly [Symbol.hasInstance]: (value: unknown) => boolean =
    instancesOf(CoreCommand);
}

/** Completes after a duration. */
export class WaitForTime extends spell<
  new (
    duration: Duration,
  ) => CoreWait & CommandSpelling<void>
>(CoreWait, COMMAND) {
  /** Makes a command that waits for `duration`, in milliseconds. */
  static Create(duration: Duration): WaitForTime {
    return new WaitForTime(duration);
  }

  /** The same as `Create`. */
  static create(duration: Duration): WaitForTime {
    return new WaitForTime(duration);
  }
}

/** Completes at once. */
export class NullCommand extends spell<new () => CoreNull & CommandSpelling<void>>(
  CoreNull,
  COMMAND,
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
  ) => CoreSerial &
    CommandSpelling<unknown[]> &
    EnumeratorSpelling &
    PascalCase<Pick<CoreSerial, (typeof SERIES_MEMBERS)[number]>>
>(CoreSerial, COMMAND, ENUMERATOR, { aliases: SERIES_MEMBERS }) {}

/** Runs its commands at the same time. */
export class ParallelCommandEnumerator extends spell<
  new (
    options?: ParallelOptions,
  ) => CoreParallel & CommandSpelling<unknown[]> & EnumeratorSpelling
>(CoreParallel, COMMAND, ENUMERATOR) {}

/** Plays layers in parallel, each a series. */
export class CommandPlayer extends spell<
  new (
    options?: LoopOptions,
  ) => CorePlayer & CommandSpelling<unknown[][]> & LayersSpelling
>(CorePlayer, COMMAND, LAYERS) {}

/** What all enumerators have in common. A subclass of it plays its commands as a series. */
export abstract class AbstractCommandEnumerator extends spell<
  abstract new () => CoreCommand<unknown[]> & ICommandEnumerator<unknown[]>
>(CoreSerial, COMMAND, ENUMERATOR) {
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

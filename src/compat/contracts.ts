// The types of the library's own objects, in both spellings. plain.ts has those that ask for less.
import type { ICommandEnumerator as Enumerator } from '../commands/groups/enumerator.js';
import type { ICommandPlayer as Player } from '../commands/groups/player.js';
import type { Command } from '../kernel/types.js';
import type {
  CommandSpelling,
  EnumeratorSpelling,
  LayerCollection,
  LayersSpelling,
  SpelledMachine,
  SpelledState,
} from './spellings.js';

/** One runnable thing. */
export interface ICommand<T = unknown> extends Command<T>, CommandSpelling<T> {}

/** A list of commands that is itself a command. */
export interface ICommandEnumerator<T = unknown>
  extends Enumerator<T>,
    CommandSpelling<T>,
    EnumeratorSpelling {}

/** Anything that holds commands in layers. A negative layer means the last. */
export interface ICommandLayerCollection extends LayerCollection {}

/** Layers of commands: each layer is a series, and the layers run in parallel. */
export interface ICommandPlayer extends Player, CommandSpelling<unknown[][]>, LayersSpelling {
  /** Hears that one of its layers has ended. */
  HandleCompletedCommand: EnumeratorSpelling['HandleCompletedCommand'];
}

/** A state. */
export interface IState extends SpelledState {}

/** A state machine. */
export interface IStateMachine extends SpelledMachine {}

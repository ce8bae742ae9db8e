// The interfaces of @dpid/command-state-machine. Each asks only for what it asked for there, so that
// a class with no base can implement it. spellings.ts has all that the library's own objects offer.
import type { LayerKey } from '../commands/groups/player.js';
import type { Command, StartOptions, Steps } from '../kernel/types.js';
import type {
  IState as State,
  StateChangeCallback,
  TransitionGuard,
} from '../machine/classes/contracts.js';

/** Stands where programs for 0.1 and for Cueline expect types that have nothing in common. */
// biome-ignore lint/suspicious/noExplicitAny: no other type lets both kinds of program compile.
export type Unchecked = any;

/** Lets a program use Cueline's further members, and asks for none of them. */
interface Open {
  [member: string]: Unchecked;
}

/** One runnable thing. At its end it calls `Parent.HandleCompletedCommand(this)`. */
export interface ICommand<_Value = unknown> extends Open {
  /** The enumerator or layer that holds it. `AddCommand` sets it. */
  Parent: ICommandEnumerator | null;
  /** Whether its latest run has ended, in whatever way. */
  readonly IsCompleted: boolean;
  /** Starts it, or restarts it. */
  Start(options?: StartOptions): void;
  /** Stops it and all that it started. */
  Stop(reason?: unknown): void;
  /** Stops it and its steps for good. */
  Destroy(): void;
}

/** Anything that holds commands. */
export interface ICommandCollection {
  /** Adds a command at the end; with layers, of the last one unless another is given. */
  AddCommand(command: AnySteps, layer?: LayerKey): void;
  /** Takes a command out, and stops it if it runs. */
  RemoveCommand(command: AnyCommand, layer?: LayerKey): void;
  /** Whether it holds `command`. */
  HasCommand(command: AnyCommand): boolean;
}

/** A list of commands that is itself a command. */
export interface ICommandEnumerator<Value = unknown> extends ICommand<Value>, ICommandCollection {
  /** The total number of plays: 0 and 1 mean once, -1 for ever. */
  LoopCount: number;
  /** The lap that is playing, from 0. */
  readonly CurrentLoop: number;
  /** Hears that one of its commands has ended. */
  HandleCompletedCommand(command: ICommand): void;
}

/** Anything that holds commands in layers. A negative layer means the last. */
export interface ICommandLayerCollection extends Open {
  /** Adds a command to a layer, which is made if need be. */
  AddCommandToLayer(command: AnySteps, layer: LayerKey): void;
  /** Takes a command out of a layer. A missing layer is ignored. */
  RemoveCommandFromLayer(command: AnyCommand, layer: LayerKey): void;
  /** How many times a layer plays; 0 for a missing one. */
  GetLayerLoopCount(layer: LayerKey): number;
  /** Sets how many times a layer plays. A missing layer is ignored. */
  SetLayerLoopCount(layer: LayerKey, loopCount: number): void;
}

/** Layers of commands: each layer is a series, and the layers run in parallel. */
export interface ICommandPlayer extends ICommandEnumerator<unknown[][]>, ICommandLayerCollection {}

/** Anything that takes events: a state, a machine, or an object of your own. */
export interface IStateTransitionHandler {
  /** Sends an event. One with no transition is ignored. */
  HandleTransition(event: string, payload?: object): void;
}

/** A state. */
export interface IState extends IStateTransitionHandler, Open {
  /** Its name among its siblings. */
  readonly StateName: string;
  /** The machine that it has been added to. `AddState` sets it. */
  StateMachine: IStateMachine | null;
  /** Leads to `target` on `event`. A name is looked up when the transition is taken. */
  AddTransition(event: string, target: AnyState | string, guard?: TransitionGuard): void;
  /** Removes its transitions for `event`. */
  RemoveTransition(event: string): void;
  /** Called by the machine on entry. */
  EnterState(options?: StartOptions): void;
  /** Called by the machine on leaving. */
  ExitState(): void;
  /** Leaves its machine, and destroys its commands. */
  Destroy(): void;
}

/** A state machine. */
export interface IStateMachine extends IStateTransitionHandler, Open {
  /** The active state, or `null`. */
  readonly CurrentState: IState | null;
  /** Calls `listener` with the name of each state that is entered. Returns what undoes that. */
  OnStateChange(listener: StateChangeCallback): Unchecked;
  /** Undoes `OnStateChange`. */
  OffStateChange(listener: StateChangeCallback): void;
  /** The state of that name, or `null`. */
  GetState(name: string): IState | null;
  /** Goes to a state, or restarts it if it is the current one. */
  SetState(state: AnyState | string): void;
  /** Adds a state. */
  AddState(state: AnyState): void;
  /** Takes a state out, and leaves it first if it is active. */
  RemoveState(state: AnyState | string): void;
  /** Stops it and destroys its states, for good. */
  Destroy(): void;
}

// What either entry makes, or a class with no base.
export type AnyCommand = Command | ICommand;
export type AnySteps = Steps | ICommand | readonly AnySteps[];
export type AnyState = State | IState;

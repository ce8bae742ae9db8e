// What @dpid/command-state-machine 0.1 asked of a class with no base. contracts.ts has the types of
// the library's own objects, which the main entry takes too.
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

/** A command with no base class. At its end it calls `Parent.HandleCompletedCommand(this)`. */
export interface IPlainCommand {
  /** The enumerator or layer that holds it. `AddCommand` sets it. */
  Parent: IPlainEnumerator | null;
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

/** An enumerator with no base class. */
export interface IPlainEnumerator extends IPlainCommand, ICommandCollection {
  /** The total number of plays: 0 and 1 mean once, -1 for ever. */
  LoopCount: number;
  /** The lap that is playing, from 0. */
  readonly CurrentLoop: number;
  /** Hears that one of its commands has ended. */
  HandleCompletedCommand(command: IPlainCommand): void;
}

/** Anything that takes events: a state, a machine, or an object of your own. */
export interface IStateTransitionHandler {
  /** Sends an event. One with no transition is ignored. */
  HandleTransition(event: string, payload?: object): void;
}

/** A state with no base class. */
export interface IPlainState extends IStateTransitionHandler {
  /** Its name among its siblings. */
  readonly StateName: string;
  /** The machine that it has been added to. `AddState` sets it. */
  StateMachine: IPlainStateMachine | null;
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

/** A state machine with no base class. */
export interface IPlainStateMachine extends IStateTransitionHandler {
  /** The active state, or `null`. */
  readonly CurrentState: IPlainState | null;
  /** Calls `listener` with the name of each state that is entered. Returns what undoes that. */
  OnStateChange(listener: StateChangeCallback): Unchecked;
  /** Undoes `OnStateChange`. */
  OffStateChange(listener: StateChangeCallback): void;
  /** The state of that name, or `null`. */
  GetState(name: string): IPlainState | null;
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
export type AnyCommand = Command | IPlainCommand;
export type AnySteps = Steps | IPlainCommand | readonly AnySteps[];
export type AnyState = State | IPlainState;

// What the compiler knows of the members that `spell` adds. Methods are written out as methods, and
// accessors as properties, as a subclass could not otherwise declare one of the same name.
import type { ICommandEnumerator as CoreEnumerator } from '../commands/groups/enumerator.js';
import type { LayerKey } from '../commands/groups/player.js';
import type { Command, StartOptions, Status } from '../kernel/types.js';
import type {
  IStateMachine as CoreMachine,
  IState as CoreState,
  StateChangeCallback,
  TransitionGuard,
} from '../machine/classes/contracts.js';
import type { MachineStartOptions } from '../machine/definition/types.js';
import type { StateMachine as Chart } from '../machine/state-machine.js';
import type { Duration } from '../time/duration.js';
import type {
  AnyCommand,
  AnyState,
  AnySteps,
  ICommandCollection,
  IPlainCommand,
  IPlainEnumerator,
  IPlainState,
  IPlainStateMachine,
  IStateTransitionHandler,
  Unchecked,
} from './plain.js';
import type { PascalCase } from './spell.js';

/**
 * Protected members of 0.1 with everyday names. A declared member would forbid a subclass a private
 * field of that name. An index signature, here of a pattern that next to nothing else fits, does not.
 */
export type Undeclared<Name extends string, Value = Unchecked> = Record<
  Name extends unknown ? `${Name}${string}` & `${string}${Name}` : never,
  Value
>;

type CommandData = 'status' | 'finished' | 'timeScale' | 'totalDuration' | 'progress' | 'reversed';
type Writable<T> = { -readonly [K in keyof T]: T[K] };

export interface CommandSpelling<T = unknown> extends PascalCase<Pick<Command<T>, CommandData>> {
  /** The enumerator or layer that holds it. */
  get Parent(): SpelledEnumerator | null;
  set Parent(parent: IPlainEnumerator | null);
  /** Whether its latest run has ended, in whatever way. */
  readonly IsCompleted: boolean;
  /** Starts it, or restarts it. */
  Start(options?: StartOptions): void;
  /** Stops it and all that it started. */
  Stop(reason?: unknown): void;
  /** Stops it and its steps for good. */
  Destroy(): void;
  /** Freezes it and all below it. */
  Pause(): void;
  /** Goes on from where `Pause` left off. */
  Resume(): void;
  /** Moves to a time, a label or a named step, setting every value and firing nothing. */
  Seek(position: Duration): void;
  /** Turns round and plays the other way from where it is. */
  Reverse(): void;
  /** Calls `listener` with each new status. Returns the function that unsubscribes. */
  Subscribe(listener: (status: Status) => void): () => void;
  /** Hears what the function steps below it `emit`. Returns the function that unsubscribes. */
  OnMessage(listener: (message: unknown, sender: string | undefined) => void): () => void;
  /** Names it for inspection and errors. */
  Named(name: string): this;
}

/** All that a subclass of any command inherits. */
export type CommandBase<T> = CommandSpelling<T> &
  Writable<Pick<Command<T>, CommandData>> &
  Undeclared<'parent' | 'isCompleted'>;

export interface LoopSpelling extends ICommandCollection {
  /** The total number of plays: 0 and 1 mean once, -1 for ever. */
  LoopCount: number;
  /** The lap that is playing, from 0. */
  readonly CurrentLoop: number;
}

export interface EnumeratorSpelling extends LoopSpelling {
  /** Hears that one of its commands has ended. An override decides whether play goes on. */
  HandleCompletedCommand(command: IPlainCommand): void;
}

export type SpelledEnumerator<T = unknown> = CoreEnumerator<T> &
  CommandSpelling<T> &
  EnumeratorSpelling;

export interface SeriesSpelling {
  /** Adds steps before the one at `index`. */
  Insert(step: AnySteps, index: number): void;
  /** Takes out every step, and stops the one that runs. */
  Clear(): void;
  /** Stops the current step and goes on from this one. */
  JumpTo(indexOrName: number | string): void;
  /** Completes now, whatever steps and laps are left. */
  Finish(value?: unknown[]): void;
  /** Pauses whenever play reaches this step. Returns the function that undoes it. */
  BreakAt(indexOrName: number | string): () => void;
  /** Plays to the end of the current step, and pauses before the next. */
  Step(): void;
}

export interface LayerCollection extends ICommandCollection {
  /** Adds a command to a layer, which is made if need be. */
  AddCommandToLayer(command: AnySteps, layer: LayerKey): void;
  /** Takes a command out of a layer. A missing layer is ignored. */
  RemoveCommandFromLayer(command: AnyCommand, layer: LayerKey): void;
  /** How many times a layer plays; 0 for a missing one. */
  GetLayerLoopCount(layer: LayerKey): number;
  /** Sets how many times a layer plays. A missing layer is ignored. */
  SetLayerLoopCount(layer: LayerKey, loopCount: number): void;
}

export interface LayersSpelling extends LoopSpelling, LayerCollection {
  /** How many layers it has. */
  readonly LayersCount: number;
  /** Adds an empty layer, and returns its series. */
  CreateLayer(loopCount?: number): SpelledEnumerator;
  /** Destroys a layer with its commands. A missing layer is ignored. */
  DestroyLayer(layer: LayerKey): void;
  /** A layer's series. */
  Layer(layer: LayerKey): SpelledEnumerator;
}

export interface StateSpelling extends IStateTransitionHandler {
  /** Set it before the state is added to a machine. */
  stateName: string;
  get stateMachine(): SpelledMachine | null;
  set stateMachine(machine: IPlainStateMachine | null);
  /** Its name among its siblings. */
  get StateName(): string;
  /** The machine that it has been added to. */
  get StateMachine(): SpelledMachine | null;
  set StateMachine(machine: IPlainStateMachine | null);
  /** Leads to `target` on `event`. A name is looked up when the transition is taken. */
  AddTransition(event: string, target: AnyState | string, guard?: TransitionGuard): void;
  /** Removes its transitions for `event`. */
  RemoveTransition(event: string): void;
  /** Adds a child state. */
  AddSubstate(state: AnyState): void;
  /** Called by the machine on entry. */
  EnterState(options?: StartOptions): void;
  /** Called by the machine on leaving. */
  ExitState(): void;
  /** Leaves its machine, and destroys its commands. */
  Destroy(): void;
}

export interface SpelledState extends Omit<CoreState, keyof StateSpelling>, StateSpelling {}

export interface MachineSpelling extends IStateTransitionHandler {
  get currentState(): SpelledState | null;
  set currentState(state: IPlainState | null);
  /** The active state, or `null`. */
  readonly CurrentState: SpelledState | null;
  /** The speed of all its commands and timers. */
  TimeScale: number;
  /** Calls `listener` with the name of each state that is entered. Returns what undoes that. */
  OnStateChange(listener: StateChangeCallback): Unchecked;
  /** Undoes `OnStateChange`. */
  OffStateChange(listener: StateChangeCallback): void;
  /** The state of that name, or `null`. */
  GetState(name: string): SpelledState | null;
  /** Goes to a state, or restarts it if it is the current one. */
  SetState(state: AnyState | string): void;
  /** Adds a state. */
  AddState(state: AnyState): void;
  /** Takes a state out, and leaves it first if it is active. */
  RemoveState(state: AnyState | string): void;
  /** Freezes all its commands and timers. Events are still handled. */
  Pause(): void;
  /** Goes on from where `Pause` left off. */
  Resume(): void;
  /** Stops it and destroys its states, for good. */
  Destroy(): void;
}

export interface SpelledMachine extends Omit<CoreMachine, keyof MachineSpelling>, MachineSpelling {}

type ChartData = 'state' | 'states' | 'context' | 'status' | 'finished';

export interface ChartSpelling
  extends PascalCase<Pick<Chart, ChartData>>,
    Writable<Pick<Chart, ChartData>> {
  /**
   * Enters the first state, and returns the machine. It takes options. The other types are there
   * for a subclass that has a `Start` of its own.
   */
  Start(options?: MachineStartOptions<object> | IPlainState | string): Unchecked;
  /** Stops all its commands and leaves its states. */
  Stop(reason?: unknown): void;
  /** Names it for inspection. */
  Named(name: string): this;
  /** Handles an event now, or from a callback, after the present one. */
  Send(...event: Parameters<Chart['send']>): void;
  /** Whether `Send` would take a transition now. */
  Can(...event: Parameters<Chart['can']>): boolean;
  /** Whether the state at this dotted path is active. */
  Matches(path: string): boolean;
  /** The present snapshot. */
  GetSnapshot(): ReturnType<Chart['getSnapshot']>;
  /** Calls `listener` with each new snapshot. Returns the function that unsubscribes. */
  Subscribe(listener: Parameters<Chart['subscribe']>[0]): () => void;
  /** Its states as JSON data, for `Start({ restore })`. */
  Save(): ReturnType<Chart['save']>;
  /** A step that starts the machine, and completes when that does. */
  AsCommand(options?: Parameters<Chart['asCommand']>[0]): Command<object>;
}

// Classes, as only a class can declare a protected member.

export declare class ListMembers {
  /** How many commands it holds. */
  protected get CommandsCount(): number;
  /** The command's `IsCompleted`. */
  protected getIsCommandCompleted(command: IPlainCommand): boolean;
}

export declare class SeriesMembers {
  /** The command at `currentIndex`, or a `NullCommand`. */
  protected get CurrentCommand(): IPlainCommand;
  /** Goes on to the next command or lap, or completes. */
  protected startNextCommand(): void;
}

export declare class StateMembers {
  /** The same as `stateName`. */
  protected _stateName: string;
  /** For each event, the name of the state that it leads to. */
  protected transitionNamesToStateNames: Map<string, string>;
}

export declare class MachineMembers {
  /** Its top-level states by name. */
  protected stateDictionary: Map<string, IPlainState>;
}

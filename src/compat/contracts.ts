import type { ICommandEnumerator as Enumerator } from '../commands/groups/enumerator.js';
import type { LayerKey, ICommandPlayer as Player } from '../commands/groups/player.js';
import type { Command, StartOptions, Steps } from '../kernel/types.js';
import type {
  IStateMachine as Machine,
  IState as State,
  StateChangeCallback,
  TransitionGuard,
} from '../machine/classes/contracts.js';
import type { PascalCase } from './spell.js';

// The members of @dpid/command-state-machine are written out as methods, so that a subclass can
// override them. Those that only Cueline has are mapped.

export interface CommandSpelling<T = unknown>
  extends PascalCase<Omit<Command<T>, 'start' | 'stop' | 'destroy' | 'named'>> {
  /** The enumerator or layer that holds it. */
  readonly Parent: ICommandEnumerator | null;
  /** Whether its latest run has ended, in whatever way. */
  readonly IsCompleted: boolean;
  /** Starts it, or restarts it. */
  Start(options?: StartOptions): void;
  /** Stops it and all that it started. */
  Stop(reason?: unknown): void;
  /** Stops it and its steps for good. */
  Destroy(): void;
  /** Names it for inspection and errors. */
  Named(name: string): this;
}

/** One runnable thing. */
export interface ICommand<T = unknown> extends Command<T>, CommandSpelling<T> {}

/** Anything that holds commands. */
export interface ICommandCollection {
  /** Adds a command at the end; with layers, of the last one unless another is given. */
  AddCommand(command: Steps, layer?: LayerKey): void;
  /** Takes a command out, and stops it if it runs. */
  RemoveCommand(command: Command, layer?: LayerKey): void;
  /** Whether it holds `command`. */
  HasCommand(command: Command): boolean;
}

export interface EnumeratorSpelling extends ICommandCollection {
  /** The total number of plays: 0 and 1 mean once, -1 for ever. */
  LoopCount: number;
  /** The lap that is playing, from 0. */
  readonly CurrentLoop: number;
}

/** A list of commands that is itself a command. */
export interface ICommandEnumerator<T = unknown>
  extends Enumerator<T>,
    CommandSpelling<T>,
    EnumeratorSpelling {}

/** Anything that holds commands in layers. A negative layer means the last. */
export interface ICommandLayerCollection extends ICommandCollection {
  /** Adds a command to a layer, which is made if need be. */
  AddCommandToLayer(command: Steps, layer: LayerKey): void;
  /** Takes a command out of a layer. A missing layer is ignored. */
  RemoveCommandFromLayer(command: Command, layer: LayerKey): void;
  /** How many times a layer plays; 0 for a missing one. */
  GetLayerLoopCount(layer: LayerKey): number;
  /** Sets how many times a layer plays. A missing layer is ignored. */
  SetLayerLoopCount(layer: LayerKey, loopCount: number): void;
}

export interface LayersSpelling extends EnumeratorSpelling, ICommandLayerCollection {
  /** How many layers it has. */
  readonly LayersCount: number;
  /** Adds an empty layer, and returns its series. */
  CreateLayer(loopCount?: number): ICommandEnumerator;
  /** Destroys a layer with its commands. A missing layer is ignored. */
  DestroyLayer(layer: LayerKey): void;
  /** A layer's series. */
  Layer(layer: LayerKey): ICommandEnumerator;
}

/** Layers of commands: each layer is a series, and the layers run in parallel. */
export interface ICommandPlayer extends Player, CommandSpelling<unknown[][]>, LayersSpelling {}

/** Anything that takes events: a state, a machine, or an object of your own. */
export interface IStateTransitionHandler {
  /** Sends an event. One with no transition is ignored. */
  HandleTransition(event: string, payload?: object): void;
}

export interface StateSpelling extends IStateTransitionHandler {
  /** Its name among its siblings. */
  get StateName(): string;
  /** The machine that it has been added to. */
  get StateMachine(): IStateMachine | null;
  /** Leads to `target` on `event`. A name is looked up when the transition is taken. */
  AddTransition(event: string, target: State | string, guard?: TransitionGuard): void;
  /** Removes its transitions for `event`. */
  RemoveTransition(event: string): void;
  /** Adds a child state. */
  AddSubstate(state: State): void;
  /** Called by the machine on entry. */
  EnterState(options?: StartOptions): void;
  /** Called by the machine on leaving. */
  ExitState(): void;
  /** Leaves its machine, and destroys its commands. */
  Destroy(): void;
}

/** A state. */
export interface IState extends State, StateSpelling {}

export interface MachineSpelling
  extends IStateTransitionHandler,
    PascalCase<Pick<Machine, 'pause' | 'resume' | 'timeScale'>> {
  /** The active state, or `null`. */
  readonly CurrentState: IState | null;
  /** Calls `listener` with the name of each state that is entered. */
  OnStateChange(listener: StateChangeCallback): () => void;
  /** Undoes `OnStateChange`. */
  OffStateChange(listener: StateChangeCallback): void;
  /** The state of that name, or `null`. */
  GetState(name: string): IState | null;
  /** Goes to a state, or restarts it if it is the current one. */
  SetState(state: State | string): void;
  /** Adds a state. */
  AddState(state: State): void;
  /** Takes a state out, and leaves it first if it is active. */
  RemoveState(state: State | string): void;
  /** Stops it and destroys its states, for good. */
  Destroy(): void;
}

/** A state machine. */
export interface IStateMachine extends Machine, MachineSpelling {}

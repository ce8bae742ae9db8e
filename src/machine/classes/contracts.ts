/** Anything that takes events: a state or a machine. */
export interface IStateTransitionHandler {
  /** Sends an event. One with no transition is ignored. */
  handleTransition(event: string, payload?: object): void;
}

/** Hears the dotted path of each state that a machine comes to. */
export type StateChangeCallback = (stateName: string) => void;

/** Decides whether a transition of the class API is taken. */
export type TransitionGuard = (facts: {
  readonly event: { readonly type: string; readonly [field: string]: unknown };
}) => unknown;

/** A state of the class API. Its `handleTransition` reaches the machine while it is active. */
export interface IState extends IStateTransitionHandler {
  /** Its name among its siblings. */
  readonly stateName: string;
  /** The machine that it has been added to. */
  readonly stateMachine: IStateMachine | null;
  /** Leads to `target` on `event`. A name is looked up when the transition is taken. */
  addTransition(event: string, target: IState | string, guard?: TransitionGuard): void;
  /** Removes its transitions for `event`. */
  removeTransition(event: string): void;
  /** Adds a child state. The first is the initial one. */
  addSubstate(state: IState): void;
  /** Called by the machine on entry. */
  enterState(): void;
  /** Called by the machine on leaving. */
  exitState(): void;
  /** Leaves its machine, and destroys its substates and commands. */
  destroy(): void;
}

/** A machine, as the class API sees it. */
export interface IStateMachine extends IStateTransitionHandler {
  /** The active leaf, while the machine runs. */
  readonly currentState: IState | null;
  /** The speed of all its commands and timers. */
  timeScale: number;
  /** Adds a top-level state. */
  addState(state: IState): void;
  /** Takes a state out, and leaves it first if it is active. */
  removeState(state: IState | string): void;
  /** The state at a dotted path. */
  getState(path: string): IState | null;
  /** Goes to a state, or restarts it if it is the current one. Starts the machine if need be. */
  setState(state: IState | string): void;
  /** Calls `listener` on each entry, before commands start. Returns the function that undoes it. */
  onStateChange(listener: StateChangeCallback): () => void;
  /** Undoes `onStateChange`. */
  offStateChange(listener: StateChangeCallback): void;
  /** Freezes all its commands and timers. Events are still handled. */
  pause(): void;
  /** Goes on from where `pause` left off. */
  resume(): void;
  /** Stops it and destroys its states, for good. */
  destroy(): void;
}

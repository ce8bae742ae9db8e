import type { Lifecycle } from '../../kernel/lifecycle.js';

export interface Event {
  readonly type: string;
  readonly value?: unknown;
  readonly error?: unknown;
}

export type Send = (event: string, payload?: object) => void;

/** What every callback of a definition is given. */
export interface CallbackArgs {
  readonly context: object;
  readonly event: Event;
  readonly send: Send;
}

export type Callback = (args: CallbackArgs) => unknown;

export interface Transition {
  readonly target: string | StateNode | undefined;
  readonly guard: Callback | undefined;
  readonly update: Callback | undefined;
  readonly action: Callback | undefined;
  /** The state that has it, once it has been chosen. */
  source: StateNode | undefined;
  /** Where `target` led, and the state within which all is left and entered, as of `revision`. */
  to: StateNode | undefined;
  domain: StateNode | undefined;
  revision: number;
}

// Keys of `Rules.on` that no event's name can collide with.
export const ALWAYS = 0;
export const DONE = 1;
export const ERROR = 2;
export const RESTORE = 3;
export const ANY = 4;
/** A `setState`, which no definition has a key for. */
export const SET = 5;

/** What definitions and saves call each of them. */
export const TRIGGER_KEYS = ['always', 'onDone', 'onError', 'onRestore', 'onAny', 'setState'];

export type Trigger = string | number;

/** One key of `after`. A named delay has a function for its length. */
export interface Delayed {
  readonly length: number | Callback;
  readonly transitions: Transition[];
}

/** What a state does. It names no node, so that `redefine` can swap it whole. */
export class Rules {
  readonly on: Map<Trigger, Transition[]> = new Map();
  after: Map<string, Delayed> | undefined;
  run: Callback | undefined;
  enter: Callback | undefined;
  exit: Callback | undefined;
  initial: string | undefined;
  history: 'shallow' | 'deep' | undefined;
  final = false;
  /** Whether this state or one below it has `always`. */
  eventless = false;
  /** The names of the children that are `eventless`. */
  readonly eventlessChildren: string[] = [];
}

/** A state of the class API, as the engine sees it. */
export interface StateHooks {
  enterState(): void;
  exitState(): void;
}

/** The timer behind one key of a state's `after`. */
export interface StateTimer {
  key: string;
  /** The whole delay, of which a restored timer has only a part left. */
  readonly length: number;
  /** Equal deadlines fire in this order, which a save has to keep. */
  readonly order: number;
  /** The time until it fires; `null` if it never will again. */
  readonly left: number | null;
}

/** One state of one machine, whether a definition or the class API made it. */
export class StateNode {
  name = '';
  path = '';
  depth = 0;
  parent: StateNode | undefined;
  children: Map<string, StateNode> = new Map();
  parallel = false;
  rules: Rules = new Rules();
  state: StateHooks | undefined;
  /** Set on a root alone: what runs the tree, which `engineOf` gives with its type. */
  engine: object | undefined;

  /** Whether it is among the machine's states. This holds before a start and after a stop too. */
  active = false;
  /** Whether it has been entered, and so is owed an exit. */
  entered = false;
  /** How often it has been entered, which tells one stay in it from the next. */
  entries = 0;
  /** Whether it is final and has nothing left to run. */
  done = false;
  /** The active child. It stays after an exit, which is all that history needs. */
  child: StateNode | undefined;
  /** The child that the transition under way leads to or through. */
  nextChild: StateNode | undefined;
  /** Of a parallel state: the regions that had not finished when it was last asked. */
  busyRegions: StateNode[] | undefined;
  /** Owns its commands until it is left. A state that needs none has none. */
  scope: Lifecycle | undefined;
  timers: StateTimer[] | undefined;
  /** `[path]`, frozen, for the snapshots in which it is the only leaf. */
  soleLeaf: readonly string[] | undefined;
}

import type {
  Command,
  Scope,
  StartOptions,
  Status,
  StepContext,
  Steps,
  StepValue,
  StepValues,
} from '../../kernel/types.js';
import type { Duration } from '../../time/duration.js';

// Four things are inferred from a definition, and every type here takes them in this order:
//   S  the tree of state names, such as { closed: unknown; locked: { quiet: unknown } }
//   C  the context
//   P  the payloads that `events` declares
//   E  the event names that appear in any `on`
// A fifth, R, holds the `run` of each state. It serves only to type each `event.value`.

type Key<S> = keyof S & (string | number);

// The compiler checks a definition once before it has typed the callbacks, and states that hold
// nothing but callbacks are then `unknown`, as the children of a leaf are. That check has to pass,
// so below `unknown` any name will do.

type Names<S> = unknown extends S ? string : `${Key<S>}`;

type Targets<S> = unknown extends S
  ? string
  : { [K in Key<S>]: `${K}` | `${K}.${Targets<S[K]>}` }[Key<S>];

/** The dotted path of every state. */
export type StatePath<S> = string extends keyof S
  ? string
  : { [K in Key<S>]: `${K}` | `${K}.${StatePath<S[K]>}` }[Key<S>];

/** The dotted path of every state that has no children. */
export type LeafPath<S> = string extends keyof S
  ? string
  : {
      [K in Key<S>]: [keyof S[K]] extends [never] ? `${K}` : `${K}.${LeafPath<S[K]>}`;
    }[Key<S>];

/** The name of every event. */
export type EventName<P, E extends string> = E | (keyof P & string);

/** An event as callbacks see it: its `type`, and the fields of its payload. */
export type MachineEvent<P, K extends string> = K extends keyof P
  ? { readonly type: K } & Readonly<P[K]>
  : { readonly type: K };

/** What follows the event's name in `send` and `can`. */
export type PayloadArgument<P, K extends string> = string extends keyof P
  ? [payload?: object]
  : [K & keyof P] extends [never]
    ? []
    : object extends P[K & keyof P]
      ? [payload?: P[K & keyof P]]
      : [payload: P[K & keyof P]];

/** Sends an event, with its payload if `events` declares one. */
export type Send<P, E extends string> = <K extends EventName<P, E>>(
  event: K,
  ...payload: PayloadArgument<P, K>
) => void;

interface DoneEvent<Value = unknown> {
  readonly type: 'done';
  readonly value: Value;
}

/** `R[K]`, or `unknown` if the compiler has not seen such a field. */
type Field<R, K> = K extends keyof R ? R[K] : unknown;

/**
 * The value of a `run` that is, or returns, `Result`. It does not look into further functions: one
 * that speaks of its own machine would make the machine's type depend on itself.
 */
type Played<Result> = Result extends readonly Command[]
  ? StepValues<Result>
  : Result extends readonly unknown[]
    ? unknown[]
    : Result extends (step: never) => void
      ? unknown
      : StepValue<() => Result>;

type RunValue<Run> = Run extends (args: never) => infer Result ? Played<Result> : Played<Run>;

/** The `onDone` of a state with children also fires when they finish, with no value. */
type DoneValue<R> = RunValue<Field<R, 'run'>> | ('states' extends keyof R ? undefined : never);

interface FailureEvent {
  readonly type: 'error';
  readonly error: unknown;
}

type AnyEvent<P, E extends string> =
  | MachineEvent<P, EventName<P, E>>
  | DoneEvent
  | FailureEvent
  | { readonly type: 'start' }
  | { readonly type: 'stop' }
  | { readonly type: 'after' }
  | { readonly type: 'set' };

interface Facts<C, Event> {
  readonly context: Readonly<C>;
  readonly event: Event;
}

interface CallbackArgs<C, P, E extends string, Event = AnyEvent<P, E>> extends Facts<C, Event> {
  readonly send: Send<P, E>;
}

interface ScopedArgs<C, P, E extends string, Event = AnyEvent<P, E>>
  extends CallbackArgs<C, P, E, Event> {
  /** The state's scope; in an `action`, that of the nearest state that the transition does not leave. */
  readonly scope: Scope;
  /** Starts a step under `scope`. It does not hold back `onDone`, and is not saved. */
  readonly spawn: Scope['spawn'];
}

// Nothing is inferred from a callback. Before TypeScript 5.7, trying to would look at its body in
// order to type its parameters, and report a circle.
type Callback<Args, Result> = NoInfer<(args: Args) => Result>;

interface TransitionObject<Target, C, P, E extends string, Event> {
  /** Where to go. With none, no state is left. */
  target?: Target;
  /** The transition is taken only if this returns true. */
  guard?: Callback<Facts<C, Event>, unknown>;
  /** Returns the fields of the context that change. */
  update?: Callback<Facts<C, Event>, Partial<C> | undefined>;
  /** Called between the exits and the entries, with the updated context. */
  action?: Callback<ScopedArgs<C, P, E, Event>, void>;
}

// With a real array in the union, the compiler would blame the event's key and not the bad field.
type Transitions<Target, C, P, E extends string, Event> =
  | Target
  | TransitionObject<Target, C, P, E, Event>
  | ArrayLike<Target | TransitionObject<Target, C, P, E, Event>>;

interface Behaviour<Target, C, P, E extends string, R> {
  /** Transitions by event name. Child states inherit them. */
  on?: { [K in E]?: Transitions<Target, C, P, E, MachineEvent<P, K>> };
  /** Taken for any event that `on` does not take. It comes before a parent's `on`. */
  onAny?: Transitions<Target, C, P, E, MachineEvent<P, EventName<P, E>>>;
  /** Plays from entry until the state is left. A function builds it anew on each entry. */
  run?: Callback<ScopedArgs<C, P, E> & StepContext, unknown> | Command | readonly Steps[];
  /** Taken when `run` completes, or when the children reach a final state. */
  onDone?: Transitions<Target, C, P, E, DoneEvent<DoneValue<R>>>;
  /** Taken when `run` fails, here or in a child that does not handle it. */
  onError?: Transitions<Target, C, P, E, FailureEvent>;
  /** Taken in place of starting `run` over, when a save is restored into this state. */
  onRestore?: Transitions<Target, C, P, E, { readonly type: 'start' }>;
  /** Transitions by the time since entry: `{ 3000: 'a' }`, `{ '3s': 'a' }`, or a name from `delays`. */
  after?: { [delay: string]: Transitions<Target, C, P, E, { readonly type: 'after' }> };
  /** Taken as soon as its guard passes, with no event. */
  always?: Transitions<Target, C, P, E, AnyEvent<P, E>>;
  /** Called on entry, parents first. */
  enter?: Callback<ScopedArgs<C, P, E>, void>;
  /** Called on leaving, children first, after the state's commands have stopped. */
  exit?: Callback<CallbackArgs<C, P, E>, void>;
  /** Makes all the children active at once. */
  parallel?: boolean;
}

type States<S, Outer, C, P, E extends string, R> = {
  [K in keyof S]: StateDefinition<S[K], Outer | Targets<S>, C, P, E, Field<R, K>>;
};

interface StateDefinition<S, Target, C, P, E extends string, R>
  extends Behaviour<NoInfer<Target>, C, P, E, R> {
  /** The child that is entered first. */
  initial?: NoInfer<Names<S>>;
  /** The child states. */
  states?: States<S, Target, C, P, E, Field<R, 'states'>>;
  /** Returns to the child that was active last; `'deep'` does so at every level. */
  history?: 'shallow' | 'deep';
  /** Reaching it fires the parent's `onDone`, or at the top completes the machine. */
  final?: boolean;
}

/**
 * The compiler infers from `T` while `S` is open, and then it is `never` and checks nothing. As a
 * member of a union it also leaves callbacks their types, which an intersection does only from 5.7.
 */
type InferOnly<S, T> = T & ([S] extends [unknown] ? never : unknown);

/** Gathers `R`. A state that holds a callback can be inferred only field by field. */
type Runs<R> = {
  [K in keyof R]: R[K] | RunsOfStates<R[K]>;
};

type RunsOfStates<R> = { [Name in keyof R]: Runs<R[Name]> };

/** Gathers `E` from every level, which inference through `States` cannot do. */
interface EventNames<E extends string> {
  on?: { [K in E]?: unknown };
  states?: { [name: string]: EventNames<E> };
}

interface Root<S, C, P, E extends string, R>
  extends Behaviour<NoInfer<Targets<S>>, NoInfer<C>, NoInfer<P>, E, unknown> {
  /** The data that the machine starts with, or a function that makes it anew for each start. */
  context?: C | (() => C);
  /** Delays that `after` can name. A function is asked on each entry. */
  delays?: {
    [name: string]:
      | Duration
      | ((facts: Facts<NoInfer<C>, AnyEvent<NoInfer<P>, NoInfer<E>>>) => Duration);
  };
  /** Declares payloads, for the types alone: `{} as { lock: { code: string } }`. */
  events?: P;
  /** The state that is entered first. */
  initial?: NoInfer<Names<S>>;
  /** The top-level states. */
  states:
    | States<S, never, NoInfer<C>, NoInfer<P>, NoInfer<E>, NoInfer<R>>
    | InferOnly<S, { [name: string]: EventNames<E> }>
    | InferOnly<S, RunsOfStates<R>>;
}

/**
 * A statechart as data. A function with these type parameters infers as `createMachine` does;
 * add `R` to them for the types of `event.value`.
 *
 * @example
 * function started<S, C extends object = object, P = unknown, E extends string = never>(
 *   definition: MachineDefinition<S, C, P, E>,
 * ): StateMachine<S, C, P, E> {
 *   return createMachine(definition).start();
 * }
 */
export type MachineDefinition<S, C, P, E extends string, R = unknown> = Root<S, C, P, E, R>;

/** The tree of a machine whose states are not known to the types. */
export type AnyStates = Record<string, unknown>;
export type AnyPayloads = Record<string, object>;

/** A machine at one moment. It is frozen, and a new one is made only when something changes. */
export interface MachineSnapshot<S = AnyStates, C = object> {
  /** The dotted path of the active leaf; among parallel regions, of the first. */
  readonly state: LeafPath<S>;
  /** The dotted path of every active leaf. */
  readonly states: readonly LeafPath<S>[];
  readonly context: Readonly<C>;
  readonly status: Status;
}

/** What `save` returns: plain JSON data. */
export interface SavedMachine {
  version: 1;
  /** The active leaves. */
  states: string[];
  /** The states that history will return to. */
  history: string[];
  context: object;
  /** The fields of the context that are `undefined`, which JSON cannot say. */
  unset: string[];
  /** The timers of the active states, oldest first. `left` is `null` once one has fired. */
  after: SavedTimer[];
  /** What the machine had yet to do, if it was saved from a callback. */
  pending?: PendingWork;
}

export interface SavedTimer {
  state: string;
  /** The key in `after`; for a named delay, the milliseconds that it came to. */
  delay: string;
  /** The name of a named delay. */
  name?: string;
  left: number | null;
}

export interface PendingWork {
  /** The event whose transition has begun to take effect. */
  event: { type: string } | null;
  /** Its actions that were still to be called, each by its place among its state's transitions. */
  actions: { state: string; always: boolean; index: number }[];
  /** The states that were still to be entered. */
  enter: string[];
  /** The states whose `onDone` was due. */
  done: string[];
  /** The events that were still to be handled, in order. */
  messages: SavedMessage[];
}

/** An event. One that concerns a `state` alone has the `key` that takes it, or its `delay`. */
export interface SavedMessage {
  event: { type: string };
  state?: string;
  key?: string;
  delay?: string;
}

/** Options of `createMachine`. */
export interface MachineOptions<C = object> extends StartOptions {
  /** Fields that are laid over the definition's context, or a function that makes them. */
  context?: Partial<C> | (() => Partial<C>);
}

/** Options of a machine's `start`. */
export interface MachineStartOptions<C = object> extends MachineOptions<C> {
  /** What `save` returned, or its JSON text. With `null` the machine starts afresh. */
  restore?: SavedMachine | string | null;
}

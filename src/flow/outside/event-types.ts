// What `waitForEvent` can listen to, and the type of the event that it gives.

type Method = (type: never, listener: never) => unknown;

/** A target, or a ref that holds one by the time that the command starts. */
export type OrRef<Target> = Target | { readonly current: Target | null };

/** An emitter, such as Pixi's and Node's. */
export interface Emitter {
  on: Method;
  off: Method;
}

/** A dispatcher that is no `EventTarget`, such as that of three.js. */
export interface Dispatcher {
  addEventListener: Method;
  removeEventListener: Method;
}

/** The event that a target's `on<type>` property takes, such as `KeyboardEvent` for `keydown`. */
export type EventOf<Target, Type extends string> = Target extends {
  [K in `on${Type}`]: ((event: infer E) => unknown) | null;
}
  ? E
  : Event;

/** Of `Candidates`, all that a listener for `Type` may take, as one type. */
type Accepted<Add, Type, Candidates> = (
  Candidates extends unknown
    ? Add extends (type: Type, listener: (event: Candidates) => void) => unknown
      ? (event: Candidates) => void
      : never
    : never
) extends (event: infer E) => void
  ? E
  : never;

/**
 * The event that `Add`, a method that adds a listener, gives for `Type`. Inference from a generic
 * method yields the events of all types at once, so each is then tried against this one.
 */
export type ListenerEvent<Add, Type> = Add extends (
  type: never,
  listener: (event: infer Candidates) => void,
) => unknown
  ? unknown extends Candidates
    ? unknown
    : Accepted<Add, Type, Candidates>
  : unknown;

/** Pixi's containers declare themselves as `EventTarget`s, with optional `on<type>` properties. */
export type EmitterEvent<Target extends Emitter, Type extends string> = Target extends EventTarget
  ? EventOf<Required<Target>, Type>
  : ListenerEvent<Target['on'], Type>;

import { enterInstant, leaveInstant } from '../time/instant.js';

// An action's arguments travel beside it, so that the lifecycle's own turns need no closures. Those
// were half of all the garbage that a step made.
type Action<This = unknown, A = unknown, B = unknown, C = unknown> = (
  this: This,
  a: A,
  b: B,
  c: C,
) => void;

interface Task {
  readonly actor: Actor | undefined;
  readonly action: Action;
  readonly a: unknown;
  readonly b: unknown;
  readonly c: unknown;
  next: Task | undefined;
}

/** How many loops of turns may lie on the call stack, each called from a callback of the one below. */
const MOST_NESTED = 100;

/** The actor whose turn lies at the bottom of the call stack. */
let outermost: Actor | undefined;
/** How many loops of turns lie on the call stack, and what waits for all but one to end. */
let nested = 0;
const unwinding: (() => void)[] = [];

let beforeTurn: ((actor: Actor) => void) | undefined;

/** Has `watcher`, which must not throw, called before every turn. Returns the one that it replaces. */
export function watchTurns(watcher: typeof beforeTurn): typeof beforeTurn {
  const before = beforeTurn;
  beforeTurn = watcher;
  return before;
}

/**
 * Runs `action` as soon as no actor is in the middle of a turn: at once, from outside. As a turn of
 * `actor`, what it sets off joins the loop that is running, and opens no other.
 */
export function betweenTurns(action: () => void, actor?: Actor): void {
  if (outermost) outermost.post(actor, action);
  else if (actor) actor.atomically(action);
  else action();
}

/**
 * Whether callbacks have set each other off so deep, as when each opens the next one's gate, that
 * the next has to wait for `whenUnwound`.
 */
export const stackIsDeep = (): boolean => nested > MOST_NESTED;

/** Whether anything that a turn has set off may be left to do. */
export const isMidWork = (): boolean => nested > 0;

/** Runs `action`, as a turn of `actor` if there is one, when nothing is: within this same instant. */
export function whenUnwound(actor: Actor | undefined, action: () => void): void {
  const run = actor ? () => actor.atomically(action) : action;
  if (nested > 0) unwinding.push(run);
  else run();
}

/**
 * Runs to completion. An actor takes one turn at a time, and what a turn sets off happens after it,
 * in order and depth first, from a loop. So a hook is never re-entered, and neither the length nor
 * the depth of a tree grows the call stack.
 */
export abstract class Actor {
  #busy = false;
  /** What the current turn has posted, newest first. */
  #outbox: Task | undefined;

  /** Takes what a turn threw. Must not throw. */
  abstract crash(error: unknown): void;

  /** Has `actor` take a turn for `action` after this actor's current turn, or at once. */
  post<T extends Actor | undefined, A, B, C>(
    actor: T,
    action: Action<T, A, B, C>,
    a?: A,
    b?: B,
    c?: C,
  ): void;
  post(actor: Actor | undefined, action: Action, a?: unknown, b?: unknown, c?: unknown): void {
    if (this.#busy) this.#outbox = { actor, action, a, b, c, next: this.#outbox };
    else if (!actor) action(a, b, c);
    else if (actor.#busy) actor.post(actor, action, a, b, c);
    else actor.atomically(action, a, b, c);
  }

  /** Runs `action` now, as a turn of its own or as part of the one under way. */
  atomically<A, B, C>(action: Action<this, A, B, C>, a?: A, b?: B, c?: C): void;
  atomically(action: Action, a?: unknown, b?: unknown, c?: unknown): void {
    if (this.#busy) {
      action.call(this, a, b, c);
      return;
    }
    enterInstant();
    nested++;
    try {
      Actor.#work(this.#takeTurn(undefined, action, a, b, c));
      if (nested === 1) while (unwinding.length > 0) unwinding.shift()?.();
    } finally {
      nested--;
      leaveInstant();
    }
  }

  /**
   * From within another's turn, begins one that lasts until `endTurn`, for a walk that cannot keep
   * it on the stack. Returns false if a turn is under way already.
   */
  static beginTurn(actor: Actor): boolean {
    if (actor.#busy) return false;
    actor.#busy = true;
    return true;
  }

  static endTurn(actor: Actor): void {
    actor.#busy = false;
    Actor.#work(actor.#collect(undefined));
  }

  static #work(agenda: Task | undefined): void {
    while (agenda) {
      const { actor, action, a, b, c, next } = agenda;
      agenda = next;
      if (!actor) action(a, b, c);
      else if (actor.#busy) actor.post(actor, action, a, b, c);
      else agenda = actor.#takeTurn(next, action, a, b, c);
    }
  }

  #takeTurn(
    agenda: Task | undefined,
    action: Action,
    a: unknown,
    b: unknown,
    c: unknown,
  ): Task | undefined {
    const outer = outermost;
    outermost ??= this;
    beforeTurn?.(this);
    this.#busy = true;
    try {
      action.call(this, a, b, c);
    } catch (error) {
      this.crash(error);
    } finally {
      this.#busy = false;
      outermost = outer;
    }
    return this.#collect(agenda);
  }

  /** Returns `agenda` with all that the turn has posted in front of it. */
  #collect(agenda: Task | undefined): Task | undefined {
    for (let task = this.#outbox; task; task = this.#outbox) {
      this.#outbox = task.next;
      task.next = agenda;
      agenda = task;
    }
    return agenda;
  }
}

import { enterInstant, leaveInstant } from '../time/instant.js';

interface Task {
  readonly actor: Actor | undefined;
  readonly action: () => void;
  next: Task | undefined;
}

/** The actor whose turn lies at the bottom of the call stack. */
let outermost: Actor | undefined;

/** Runs `action` as soon as no actor is in the middle of a turn: at once, from outside. */
export function betweenTurns(action: () => void): void {
  if (outermost) outermost.post(undefined, action);
  else action();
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
  post(actor: Actor | undefined, action: () => void): void {
    if (this.#busy) this.#outbox = { actor, action, next: this.#outbox };
    else if (actor && !actor.#busy) actor.atomically(action);
    else if (actor) actor.post(actor, action);
    else action();
  }

  /** Runs `action` now, as a turn of its own or as part of the one under way. */
  atomically(action: () => void): void {
    if (this.#busy) {
      action();
      return;
    }
    enterInstant();
    try {
      let agenda = this.#takeTurn(action, undefined);
      while (agenda) {
        const { actor, action, next } = agenda;
        agenda = next;
        if (!actor) action();
        else if (actor.#busy) actor.post(actor, action);
        else agenda = actor.#takeTurn(action, next);
      }
    } finally {
      leaveInstant();
    }
  }

  /** Returns `agenda` with all that the turn posted in front of it. */
  #takeTurn(action: () => void, agenda: Task | undefined): Task | undefined {
    const outer = outermost;
    outermost ??= this;
    this.#busy = true;
    try {
      action();
    } catch (error) {
      this.crash(error);
    } finally {
      this.#busy = false;
      outermost = outer;
    }
    for (let task = this.#outbox; task; task = this.#outbox) {
      this.#outbox = task.next;
      task.next = agenda;
      agenda = task;
    }
    return agenda;
  }
}

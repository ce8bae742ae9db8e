import type { RefObject } from 'react';
import { bindRefs, buildUnder, callUnder, outcomeOf, playheadOf } from '../../src/host.js';
import type { Command, Scope, Steps } from '../../src/index.js';

/** Whether a command's time so far is all in timed steps, which can be played back and sought. */
function isRetraceable(command: Command): boolean {
  const length = command.totalDuration ?? 0;
  return length > 0 && playheadOf(command) <= length;
}

/** A tween of one axis that is played back leaves these at a neutral value, and not unset. */
const SPELLED_OUT = ['translate', 'scale'] as const;

/** What plays as an element comes or goes: a command, or a function that builds steps for it. */
export type Transition<E, Rest extends unknown[] = []> =
  Command | ((element: E, ...rest: Rest) => Steps);

/** Plays an element's entrance and exit, and turns round smoothly when one interrupts the other. */
export class Presence<E, Rest extends unknown[] = []> {
  shown = false;
  /** It hears when it is filled, since a portal mounts its children a commit after its owner. */
  readonly ref: RefObject<E | null>;
  readonly #scope: Scope;
  readonly #onGone: () => void;
  #entrance: Command | undefined;
  /** Plays an entrance that is due, and has had no element yet. */
  #onElement: (() => void) | undefined;
  /** Set while it plays, forward to leave or backward to return, and until the element has gone. */
  #exit: Command | undefined;
  #unsubscribe: (() => void) | undefined;
  /** What to do once a reversed exit is back where it began. */
  #onReturn: (() => void) | undefined;

  constructor(scope: Scope, onGone: () => void) {
    this.#scope = scope;
    this.#onGone = onGone;
    let element: E | null = null;
    const filled = (): void => this.#onElement?.();
    this.ref = {
      get current() {
        return element;
      },
      set current(next) {
        element = next;
        if (next) filled();
      },
    };
  }

  get leaving(): boolean {
    return !this.shown && this.#exit !== undefined && !outcomeOf(this.#exit);
  }

  /** Until React has taken the element away and this is called, it can still return as it left. */
  forgetExit(): void {
    this.#unsubscribe?.();
    this.#exit = undefined;
  }

  show(transition: Transition<E, Rest> | undefined, ...rest: Rest): void {
    this.shown = true;
    const exit = this.#exit;
    const entrance = this.#entrance;
    const enter = (): void => {
      const waits = this.#lacksElement(transition);
      // One that does not take the element may have been given the ref.
      this.#onElement = waits ? enter : this.ref.current ? undefined : bindRefs;
      if (!waits) this.#entrance = this.#build(transition, rest)?.start({ scope: this.#scope });
    };
    if (!exit || !isRetraceable(exit)) {
      this.forgetExit();
      exit?.stop();
      enter();
      return;
    }
    this.#onReturn = () => {
      if (entrance?.status !== 'stopped') return;
      if (!isRetraceable(entrance)) {
        enter();
        return;
      }
      entrance.seek(playheadOf(entrance));
      entrance.resume();
    };
    exit.reverse();
  }

  hide(transition: Transition<E, Rest> | undefined, ...rest: Rest): void {
    this.shown = false;
    this.#onElement = undefined;
    if (this.#exit) {
      this.#exit.reverse();
      return;
    }
    this.#entrance?.stop();
    const { style } = (this.ref.current ?? {}) as Partial<HTMLElement>;
    const unset = SPELLED_OUT.filter((name) => style?.[name] === '');
    const exit = this.#lacksElement(transition) ? undefined : this.#build(transition, rest);
    if (!exit) {
      this.#onGone();
      return;
    }
    this.#exit = exit;
    this.#unsubscribe = exit.subscribe(() => {
      const outcome = outcomeOf(exit);
      if (!outcome || this.#scope.status === 'stopped') return;
      if (this.shown || outcome.status !== 'completed') this.forgetExit();
      if (!this.shown) {
        this.#onGone();
        return;
      }
      for (const name of unset) style?.removeProperty(name);
      this.#onReturn?.();
    });
    exit.start({ scope: this.#scope });
  }

  #lacksElement(transition: Transition<E, Rest> | undefined): boolean {
    return typeof transition === 'function' && transition.length > 0 && !this.ref.current;
  }

  /** A build that throws is reported, and must not keep the element from coming or going. */
  #build(transition: Transition<E, Rest> | undefined, rest: Rest): Command | undefined {
    if (!transition) return undefined;
    const build = (): Steps =>
      typeof transition === 'function' ? transition(this.ref.current as E, ...rest) : transition;
    return callUnder(this.#scope, () => buildUnder(this.#scope, build));
  }
}

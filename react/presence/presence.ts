import type { AbstractCommand } from '../../src/commands/abstract-command.js';
import { positionOf } from '../../src/commands/playhead/length.js';
import { lifecycle } from '../../src/kernel/hooks.js';
import type { Steps } from '../../src/kernel/types.js';
import type { Owner } from '../owner.js';
import { toCommand } from '../to-command.js';

/** Whether a command's time so far is all in timed steps, which can be played back and sought. */
function isRetraceable(command: AbstractCommand): boolean {
  const length = command.totalDuration ?? 0;
  return length > 0 && positionOf(command[lifecycle]) <= length;
}

/** Plays an element's entrance and exit, and turns round smoothly when one interrupts the other. */
export class Presence {
  shown = false;
  readonly #owner: Owner;
  readonly #onGone: () => void;
  #entrance: AbstractCommand | undefined;
  /** Set while it plays, forward to leave or backward to return. */
  #exit: AbstractCommand | undefined;
  /** What to do once a reversed exit is back where it began. */
  #onReturn: (() => void) | undefined;

  constructor(owner: Owner, onGone: () => void) {
    this.#owner = owner;
    this.#onGone = onGone;
  }

  get leaving(): boolean {
    return !this.shown && this.#exit !== undefined;
  }

  show(build: () => Steps): void {
    this.shown = true;
    const exit = this.#exit;
    const entrance = this.#entrance;
    const enter = (): void => {
      this.#entrance = this.#build(build)?.start(this.#owner.under);
    };
    if (!exit || !isRetraceable(exit)) {
      this.#exit = undefined;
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
      entrance.seek(positionOf(entrance[lifecycle]));
      entrance.resume();
    };
    exit.reverse();
  }

  hide(build: () => Steps): void {
    this.shown = false;
    if (this.#exit) {
      this.#exit.reverse();
      return;
    }
    this.#entrance?.stop();
    const exit = this.#build(build);
    if (!exit) {
      this.#onGone();
      return;
    }
    this.#exit = exit;
    const unsubscribe = exit.subscribe(() => {
      if (exit[lifecycle].active) return;
      unsubscribe();
      if (this.#exit !== exit || !this.#owner.life.active) return;
      this.#exit = undefined;
      if (this.shown) this.#onReturn?.();
      else this.#onGone();
    });
    exit.start(this.#owner.under);
  }

  /** A build that throws is reported, and must not keep the element from coming or going. */
  #build(build: () => Steps): AbstractCommand | undefined {
    try {
      return toCommand(build());
    } catch (error) {
      this.#owner.life.report(error);
      return undefined;
    }
  }
}

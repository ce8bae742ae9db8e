import { outcomeOf, playheadOf, reportUnder, toCommand } from '../../src/host.js';
import type { Command, Scope, Steps } from '../../src/index.js';

/** Whether a command's time so far is all in timed steps, which can be played back and sought. */
function isRetraceable(command: Command): boolean {
  const length = command.totalDuration ?? 0;
  return length > 0 && playheadOf(command) <= length;
}

/** Plays an element's entrance and exit, and turns round smoothly when one interrupts the other. */
export class Presence {
  shown = false;
  readonly #scope: Scope;
  readonly #onGone: () => void;
  #entrance: Command | undefined;
  /** Set while it plays, forward to leave or backward to return. */
  #exit: Command | undefined;
  /** What to do once a reversed exit is back where it began. */
  #onReturn: (() => void) | undefined;

  constructor(scope: Scope, onGone: () => void) {
    this.#scope = scope;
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
      this.#entrance = this.#build(build)?.start({ scope: this.#scope });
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
      entrance.seek(playheadOf(entrance));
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
      if (!outcomeOf(exit)) return;
      unsubscribe();
      if (this.#exit !== exit || this.#scope.status === 'stopped') return;
      this.#exit = undefined;
      if (this.shown) this.#onReturn?.();
      else this.#onGone();
    });
    exit.start({ scope: this.#scope });
  }

  /** A build that throws is reported, and must not keep the element from coming or going. */
  #build(build: () => Steps): Command | undefined {
    try {
      return toCommand(build());
    } catch (error) {
      reportUnder(this.#scope, error);
      return undefined;
    }
  }
}

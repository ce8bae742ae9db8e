import type { Listeners } from '../listeners.js';
import { statusWatchers } from '../observers.js';
import type { Outcome, Status } from '../types.js';
import type { Lifecycle } from './runner.js';

/** What the outside holds of one run. It is made on demand, as most runs are never watched. */
export class RunHandle {
  /** Clean-up that goes on after the run has ended, and that `finished` waits for. */
  cleanUp: Promise<unknown> | undefined;
  /** Lets go of the `signal` that was given to `start`. */
  unlisten: (() => void) | undefined;
  #outcome: Outcome | undefined;
  #finished: Promise<Outcome> | undefined;
  #resolve: ((outcome: Outcome | Promise<Outcome>) => void) | undefined;
  #controller: AbortController | undefined;

  /** Whether anyone has asked for `finished`, and so will hear of a failure. */
  get awaited(): boolean {
    return this.#finished !== undefined;
  }

  get finished(): Promise<Outcome> {
    this.#finished ??= new Promise((resolve) => {
      this.#resolve = resolve;
      if (this.#outcome) this.settle(this.#outcome);
    });
    return this.#finished;
  }

  get signal(): AbortSignal {
    if (!this.#controller) {
      this.#controller = new AbortController();
      if (this.#outcome) this.abort(this.#outcome);
    }
    return this.#controller.signal;
  }

  /** Aborts the signal if `outcome` is a stop. */
  abort(outcome: Outcome): void {
    if (outcome.status === 'stopped') this.#controller?.abort(outcome.reason);
  }

  renewSignal(): void {
    this.#controller = undefined;
  }

  settle(outcome: Outcome): void {
    this.#outcome = outcome;
    this.unlisten?.();
    this.#resolve?.(this.cleanUp?.then(() => outcome) ?? outcome);
  }
}

/** What outlasts a run and most commands never have, kept apart so that they stay small. */
export interface Extras {
  name?: string;
  paused?: boolean;
  scale?: number;
  destroyed?: boolean;
  /** Set on a group that plays every second lap backward. */
  yoyo?: boolean;
  /** The run from which a seek takes values back, where that is not the current one. */
  epoch?: number;
  statusListeners?: Listeners<Status>;
  /** Statuses that listeners have yet to hear, oldest first. */
  unheard?: Status[];
  messageListeners?: Listeners<unknown, string | undefined>;
}

function tellOldest({ statusListeners, unheard }: Extras): void {
  statusListeners?.emit(unheard?.shift() as Status);
}

/** Has the listeners hear of the present status, after the current turn and in order. */
export function announce(life: Lifecycle): void {
  if (statusWatchers.size > 0) for (const watcher of statusWatchers) watcher(life);
  if (life.extras?.unheard?.push(life.status)) life.post(life, tellOldest, life.extras);
}

import type { Outcome } from './types.js';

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

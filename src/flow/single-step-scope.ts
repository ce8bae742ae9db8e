import { lifecycle } from '../kernel/hooks.js';
import type { Lifecycle } from '../kernel/lifecycle.js';
import { BaseScope } from '../kernel/scope.js';
import type { Outcome } from '../kernel/types.js';

/** A scope that runs one step and then ends itself, without a word to its owner. */
export class SingleStepScope extends BaseScope {
  readonly #step: Lifecycle;
  readonly #input: unknown;

  /** `onEnd` is called as a turn of this scope, which has ended by then. */
  constructor(step: Lifecycle, input: unknown, onEnd: (outcome: Outcome) => void) {
    super('background', (_, outcome) => {
      this[lifecycle].end({ status: 'completed', value: undefined }, true);
      onEnd(outcome);
    });
    this.#step = step;
    this.#input = input;
  }

  override onStart(): void {
    this[lifecycle].launch(this.#step, this.#input);
  }
}

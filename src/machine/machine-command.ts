import { AbstractCommand } from '../commands/abstract-command.js';
import { childEnded, kind, lifecycle, within } from '../commands/hooks.js';
import type { Lifecycle } from '../commands/lifecycle.js';
import type { Outcome } from '../commands/types.js';
import type { Engine } from './engine.js';

/** Runs a machine as a step, from its initial state to a top-level final one. */
export class MachineCommand<C> extends AbstractCommand<C> {
  readonly #engine: Engine;

  constructor(engine: Engine) {
    super();
    this.#engine = engine;
  }

  get [kind](): string {
    return 'asCommand';
  }

  [childEnded](_: Lifecycle, outcome: Outcome): void {
    this[lifecycle].close(outcome);
  }

  protected override onStart(): void {
    this.#engine.start({ [within]: this[lifecycle] });
  }
}

import { AbstractCommand } from '../commands/abstract-command.js';
import { childEnded, kind, lifecycle } from '../kernel/hooks.js';
import type { Lifecycle } from '../kernel/lifecycle.js';
import type { Outcome } from '../kernel/types.js';
import type { Engine } from './running/engine.js';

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
    this.#engine.start({ scope: this });
  }
}

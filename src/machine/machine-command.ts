import { AbstractCommand } from '../commands/abstract-command.js';
import { childEnded, kind, lifecycle, restores, waitsForInput } from '../kernel/hooks.js';
import type { Lifecycle } from '../kernel/lifecycle.js';
import type { Outcome } from '../kernel/types.js';
import type { Engine, EngineOptions } from './running/engine.js';

/** Runs a machine as a step, from its initial state to a top-level final one. */
export class MachineCommand<C> extends AbstractCommand<C> {
  readonly #engine: Engine;
  readonly #options: EngineOptions;

  constructor(engine: Engine, { context = {}, restore }: EngineOptions) {
    super();
    this.#engine = engine;
    this.#options = { context, restore };
  }

  get [kind](): string {
    return 'asCommand';
  }

  get [waitsForInput](): boolean {
    return true;
  }

  get [restores](): boolean {
    const { restore } = this.#options;
    return restore !== undefined && restore !== null;
  }

  [childEnded](_: Lifecycle, outcome: Outcome): void {
    this[lifecycle].close(outcome);
  }

  protected override onStart(): void {
    const { life, livelock } = this.#engine.instance;
    // Each play is a start from outside, even if the end of the last one has set it off.
    if (!life.active) {
      livelock.resetSteps();
      livelock.continueFrom(undefined);
    }
    this.#engine.start({ ...this.#options, scope: this });
  }
}

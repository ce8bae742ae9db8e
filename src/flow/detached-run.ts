import { setOptions } from '../kernel/control.js';
import { lifecycle } from '../kernel/hooks.js';
import type { Lifecycle, RunOptions } from '../kernel/lifecycle.js';
import { retime, setScale } from '../kernel/timing/retime.js';
import { lineage, runningTree } from '../kernel/tree/ownership.js';
import type { Outcome } from '../kernel/types.js';
import { SingleStepScope } from './single-step-scope.js';

/** A root that runs one step for a command, with its clock and options, and survives its stop. */
export class DetachedRun extends SingleStepScope {
  /** How many such roots lead to this one, itself included. The kernel counts depth within each. */
  readonly depth: number;
  #options: RunOptions;

  constructor(
    origin: Lifecycle,
    step: Lifecycle,
    input: unknown,
    onEnd: (outcome: Outcome) => void,
  ) {
    super(step, input, onEnd);
    const above = lineage(origin).at(-1)?.command;
    this.depth = above instanceof DetachedRun ? above.depth + 1 : 1;
    this.#options = {
      // During a seek `origin.clock` is a private one that is about to be dropped. That of a skip
      // goes on firing whatever is set on it.
      clock: origin.clock.skippedOn ? origin.clock : origin.inherited('clock'),
      onError: origin.inherited('onError'),
      reducedMotion: origin.inherited('reducedMotion'),
    };
  }

  /** Starts the step. */
  readonly begin = (): void => this[lifecycle].start(this.#options);

  /** Moves to the clock of `origin`, if `skip` has taken that over. */
  skipWith(origin: Lifecycle): void {
    const life = this[lifecycle];
    const { clock } = origin;
    if (!clock.skippedOn || this.#options.clock === clock) return;
    this.#options = { ...this.#options, clock };
    setOptions(life, this.#options);
    retime(life);
    if (life.active) for (const below of runningTree(life)) clock.noteBegun(below);
  }

  /** Goes at the rate of the command that it works for; 0 holds it still. */
  follow(rate: number): void {
    if (rate !== this[lifecycle].scale) setScale(this[lifecycle], rate);
  }
}

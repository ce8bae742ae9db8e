import { setTimeLimit } from '../../commands/time-limit.js';
import { CuelineError } from '../../errors/cueline-error.js';
import { warnOfSurplus } from '../../errors/mistakes.js';
import { kind, lifecycle } from '../../kernel/hooks.js';
import { stopped } from '../../kernel/outcome.js';
import type { Command, Step, StepValue } from '../../kernel/types.js';
import { type Duration, toMilliseconds } from '../../time/duration.js';
import { Decorator } from '../decorator.js';

class Timeout<T> extends Decorator<T> {
  readonly #limit: number;

  constructor(step: Step, limit: number) {
    super(step);
    this.#limit = limit;
  }

  get [kind](): string {
    return 'timeout';
  }

  protected override onStart(): void {
    const life = this[lifecycle];
    // The second alarm goes behind all else that is due then, so a step that ends on the dot wins.
    const onTheDot = (): void => life.at(life.elapsed, () => this.#expire());
    setTimeLimit(life, this.#limit, () => [this.child], onTheDot);
    super.onStart();
  }

  #expire(): void {
    const message = `${this.child.label} took longer than ${this.#limit} ms. Allow more, or recover.`;
    const error = new CuelineError('timeout', message);
    this.child.end(stopped(error), true);
    this.fail(error);
  }
}

/** Stops `step` if it runs for longer than `duration`, and fails with the code `'timeout'`. */
export function timeout<S extends Step>(
  step: S,
  duration: Duration,
  ...surplus: []
): Command<StepValue<S>> {
  warnOfSurplus(surplus, 'timeout(step, duration)');
  return new Timeout(step, toMilliseconds(duration, 'timeout'));
}

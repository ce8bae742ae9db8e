import { warnOfSurplus } from '../../errors/mistakes.js';
import { childEnded, endsWith, kind, lifecycle } from '../../kernel/hooks.js';
import type { Lifecycle } from '../../kernel/lifecycle.js';
import type { Command, Outcome, Step, StepValue } from '../../kernel/types.js';
import { Decorator } from '../decorator.js';

/** Its members are the test and the branches. */
class When<T> extends Decorator<T> {
  get [kind](): string {
    return 'when';
  }

  [endsWith](child: Lifecycle): boolean {
    return child !== this.child;
  }

  override [childEnded](child: Lifecycle, outcome: Outcome): void {
    const life = this[lifecycle];
    if (child !== this.child || outcome.status !== 'completed') {
      life.close(outcome);
      return;
    }
    const branch = life.members?.[outcome.value ? 1 : 2];
    if (branch) this.launch(branch);
    else life.complete();
  }
}

/**
 * Runs `test` on arrival, and then one of the branches. The test is a step, so it may be async.
 *
 * @example
 * when(() => player.isNew, tutorial, welcomeBack);
 */
export function when<A extends Step, B extends Step | undefined = undefined>(
  test: Step,
  then: A,
  otherwise?: B,
  ...surplus: []
): Command<StepValue<A> | (B extends Step ? StepValue<B> : undefined)> {
  warnOfSurplus(surplus, 'when(test, then, otherwise)');
  return otherwise === undefined ? new When(test, then) : new When(test, then, otherwise);
}

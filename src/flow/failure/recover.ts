import { Call } from '../../commands/call.js';
import { warnOfSurplus } from '../../errors/mistakes.js';
import { checkFunction } from '../../errors/refuse.js';
import { childEnded, endsWith, kind, lifecycle } from '../../kernel/hooks.js';
import type { Lifecycle } from '../../kernel/lifecycle.js';
import type { Command, Outcome, Step, StepContext, StepValue } from '../../kernel/types.js';
import { Decorator } from '../decorator.js';

type Handler<R = unknown> = (error: unknown, context: StepContext) => R;

class Recover<T> extends Decorator<T> {
  readonly #handler: Handler;

  constructor(step: Step, handler: Handler) {
    super(step);
    this.#handler = handler;
  }

  get [kind](): string {
    return 'recover';
  }

  [endsWith](child: Lifecycle): boolean {
    return child !== this.child;
  }

  override [childEnded](child: Lifecycle, outcome: Outcome): void {
    const handler = this.#handler;
    if (child !== this.child || outcome.status !== 'failed') this[lifecycle].close(outcome);
    else this.launch(new Call((context) => handler(outcome.error, context))[lifecycle]);
  }
}

/**
 * Runs `step`, and if it fails, `handler` in its place. Like any function step, the handler may
 * return a value, a promise or a command, or throw.
 *
 * @example
 * recover(loadAvatar, () => defaultAvatar);
 */
export function recover<S extends Step, R>(
  step: S,
  handler: Handler<R>,
  ...surplus: []
): Command<StepValue<S> | StepValue<() => R>> {
  warnOfSurplus(surplus, 'recover(step, handler)');
  return new Recover(step, checkFunction('handler', handler));
}

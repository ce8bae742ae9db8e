import { AbstractCommand } from '../../commands/abstract-command.js';
import { toLifecycle } from '../../commands/steps.js';
import { warnOfSurplus } from '../../errors/mistakes.js';
import { kind, lifecycle } from '../../kernel/hooks.js';
import type { Lifecycle } from '../../kernel/lifecycle.js';
import { BaseScope } from '../../kernel/scope.js';
import { adopt } from '../../kernel/tree/members.js';
import type { Command, Step } from '../../kernel/types.js';
import { SingleStepScope } from '../single-step-scope.js';

/** The nearest state above `life`, or else its root command. */
function hostOf(life: Lifecycle): Lifecycle {
  let host = life;
  while (
    host.owner &&
    (!(host.owner.command instanceof BaseScope) || host.owner.kind === 'background')
  ) {
    host = host.owner;
  }
  return host.owner?.kind === 'state' ? host.owner : host;
}

class Background extends AbstractCommand<void> {
  readonly #step: Step;

  constructor(step: Step) {
    super();
    this.#step = step;
    // A function gets a new command for each start, so that its runs can overlap.
    if (typeof step !== 'function') adopt(this[lifecycle], [toLifecycle(step)]);
  }

  get [kind](): string {
    return 'background';
  }

  protected override onStart(): void {
    const life = this[lifecycle];
    const child = toLifecycle(this.#step);
    const scope = new SingleStepScope(child, life.input, (outcome) => {
      if (outcome.status === 'failed') child.reportFailure(outcome.error);
    });
    const host = hostOf(life);
    life.post(host, () => host.launch(scope[lifecycle]));
    life.act(() => life.complete());
  }
}

/**
 * Starts `step` and completes at once. The step runs on under the nearest state, or else the root
 * command, and ends with it. Its failure is reported, and fails nothing.
 *
 * @example
 * serial([background(prefetch), intro, menu]);
 */
export function background(step: Step, ...surplus: []): Command<void> {
  warnOfSurplus(surplus, 'background(step)');
  return new Background(step);
}

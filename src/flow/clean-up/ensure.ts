import { toLifecycle } from '../../commands/steps.js';
import { warnOfSurplus } from '../../errors/mistakes.js';
import { childEnded, kind, lifecycle, retimed } from '../../kernel/hooks.js';
import type { Lifecycle } from '../../kernel/lifecycle.js';
import { stopped } from '../../kernel/outcome.js';
import { unlist } from '../../kernel/tree/members.js';
import type { Command, Outcome, Step, StepValue } from '../../kernel/types.js';
import { Decorator } from '../decorator.js';
import type { DetachedRun } from '../detached-run.js';
import { afterCleanUps, cleanUp, reportIfFailed } from './clean-up.js';

class Ensure<T> extends Decorator<T> {
  readonly #cleanup: Step;
  /** What runs the clean-up of this run, once that has been set off. */
  #runner: DetachedRun | undefined;
  /** Whether a clean-up of any run is under way. A new run holds its step back until it is over. */
  #cleaning = false;
  #heldBack = false;

  constructor(step: Step, cleanup: Step) {
    super(step, cleanup);
    this.#cleanup = cleanup;
    // It stays claimed, but `destroy` would cut a member short.
    unlist(this[lifecycle], 1, 1);
  }

  get [kind](): string {
    return 'ensure';
  }

  override [childEnded](_: Lifecycle, outcome: Outcome): void {
    this.#cleanUpAfter(outcome);
    this[retimed]();
  }

  [retimed](): void {
    this.#runner?.follow(this[lifecycle].rate);
    this.#runner?.skipWith(this[lifecycle]);
  }

  protected override onStart(): void {
    this.#runner = undefined;
    this.#heldBack = this.#cleaning;
    if (!this.#heldBack) super.onStart();
  }

  protected override onStop(): void {
    if (this.#heldBack) return;
    if (this.#runner) this.#runner.follow(1);
    else this.#cleanUpAfter(this[lifecycle].outcome ?? stopped());
  }

  protected override onDestroy(): void {
    const cleanup = this.#cleanup;
    if (typeof cleanup === 'function') return;
    afterCleanUps(this[lifecycle], this[lifecycle], () => cleanup.destroy());
  }

  #cleanUpAfter(outcome: Outcome): void {
    const life = this[lifecycle];
    const { run, playing } = life;
    this.#cleaning = true;
    this.#runner = cleanUp(life, toLifecycle(this.#cleanup), outcome, (own) => {
      this.#cleaning = false;
      if (this.#heldBack) life.act(() => this.#heldBack && this.onStart());
      const waitedFor = playing && life.run === run && life.playing;
      const ending = own.status === 'failed' && outcome.status !== 'failed' ? own : outcome;
      if (ending !== own) reportIfFailed(life, own);
      if (waitedFor) life.close(ending);
      else reportIfFailed(life, ending);
    });
  }
}

/**
 * Runs `step`, then `cleanup`, once and to its end, however the step ends. The clean-up's `input`
 * is the step's outcome. After a stop, `finished` waits for it.
 *
 * @example
 * serial([showSpinner, ensure(load, hideSpinner)]);
 */
export function ensure<S extends Step>(
  step: S,
  cleanup: Step,
  ...surplus: []
): Command<StepValue<S>> {
  warnOfSurplus(surplus, 'ensure(step, cleanup)');
  return new Ensure(step, cleanup);
}

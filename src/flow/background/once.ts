import { AbstractCommand } from '../../commands/abstract-command.js';
import { Call } from '../../commands/call.js';
import { warnOfSurplus } from '../../errors/mistakes.js';
import { kind, lifecycle, retimed } from '../../kernel/hooks.js';
import type { Lifecycle } from '../../kernel/lifecycle.js';
import { MAX_DEPTH, tooDeep } from '../../kernel/limits.js';
import type { Command, Outcome, Step, StepFunction, StepValue } from '../../kernel/types.js';
import { toStepFunction } from '../checks.js';
import { afterCleanUps, deferFinished } from '../clean-up/clean-up.js';
import { DetachedRun } from '../detached-run.js';

/** The one run that the commands of a `once` wait for, and its value when it has succeeded. */
class SharedRun {
  readonly #step: StepFunction;
  #success: Outcome | undefined;
  #runner: DetachedRun | undefined;
  #waiters = new Set<Lifecycle>();

  constructor(step: StepFunction) {
    this.#step = step;
  }

  join(life: Lifecycle): void {
    if (this.#success) {
      life.close(this.#success);
      return;
    }
    const first = !this.#runner;
    this.#runner ??= this.#runnerFor(life);
    this.#waiters.add(life);
    this.matchRate(life);
    if (first) this.#runner.begin();
  }

  /** The last to leave stops the run, and waits for its clean-up. */
  leave(life: Lifecycle): void {
    const runner = this.#runner;
    if (!this.#waiters.delete(life) || !runner) return;
    if (this.#waiters.size > 0) {
      this.matchRate();
      return;
    }
    this.#runner = undefined;
    runner[lifecycle].stop(life.outcome?.status === 'stopped' ? life.outcome.reason : undefined);
    const shared = runner[lifecycle];
    if (!shared.handle.cleanUp) return;
    const release = deferFinished(life);
    afterCleanUps(shared, shared, () => release(shared));
  }

  /** The run goes as fast as the fastest of those who wait, so it pauses when they all do. */
  matchRate(changed?: Lifecycle): void {
    const present = this.#runner?.[lifecycle].scale ?? 0;
    let fastest = changed?.rate ?? 0;
    if (!changed || fastest < present) {
      for (const { rate } of this.#waiters) {
        fastest = Math.max(fastest, rate);
        if (fastest >= present) break;
      }
    }
    this.#runner?.follow(fastest);
  }

  #runnerFor(life: Lifecycle): DetachedRun {
    const step = new Call(this.#step)[lifecycle];
    const runner = new DetachedRun(life, step, life.input, (outcome) => this.#settle(outcome));
    if (runner.depth > MAX_DEPTH) throw tooDeep(life);
    return runner;
  }

  #settle(outcome: Outcome): void {
    const waiters = [...this.#waiters].map((life) => ({ life, run: life.run }));
    const runner = (this.#runner as DetachedRun)[lifecycle];
    this.#waiters = new Set();
    this.#runner = undefined;
    if (outcome.status === 'completed') this.#success = outcome;
    // Turn by turn, so that each hears only after all that the one before has set off.
    for (const { life, run } of waiters) {
      runner.post(life, () => life.run === run && life.close(outcome));
    }
  }
}

class Once<T> extends AbstractCommand<T> {
  readonly #shared: SharedRun;

  constructor(shared: SharedRun) {
    super();
    this.#shared = shared;
  }

  get [kind](): string {
    return 'once';
  }

  [retimed](): void {
    this.#shared.matchRate(this[lifecycle]);
  }

  protected override onStart(): void {
    this.#shared.join(this[lifecycle]);
  }

  protected override onStop(): void {
    this.#shared.leave(this[lifecycle]);
  }
}

/**
 * Makes a factory whose commands share one successful run of `step`. A failure is not remembered,
 * and the run is stopped when nothing waits for it any more. The factory is itself a step.
 *
 * @example
 * const config = once(({ signal }) => fetchJson('/config.json', signal));
 * parallel([serial([config(), drawMenu]), serial([config(), drawMap])]);
 */
export function once<S extends Step>(step: S, ...surplus: []): () => Command<StepValue<S>> {
  warnOfSurplus(surplus, 'once(step)');
  const shared = new SharedRun(toStepFunction(step));
  return () => new Once(shared);
}

import { AbstractCommand } from '../../commands/abstract-command.js';
import { Call } from '../../commands/call.js';
import { warnOfSurplus } from '../../errors/mistakes.js';
import { kind, lifecycle, retimed } from '../../kernel/hooks.js';
import type { Lifecycle } from '../../kernel/lifecycle.js';
import { MAX_DEPTH, tooDeep } from '../../kernel/limits.js';
import { stackIsDeep, whenUnwound } from '../../kernel/turns.js';
import type { Command, Outcome, Step, StepFunction, StepValue } from '../../kernel/types.js';
import { toStepFunction } from '../checks.js';
import { afterCleanUps, deferFinished, reportIfFailed } from '../clean-up/clean-up.js';
import { DetachedRun } from '../detached-run.js';
import { PriorityQueue } from '../priority-queue.js';

/** The one run that the commands of a `once` wait for, and its value when it has succeeded. */
class SharedRun {
  readonly #step: StepFunction;
  #success: Outcome | undefined;
  #runner: DetachedRun | undefined;
  readonly #waiters = new Set<Lifecycle>();
  /** The waiters, the fastest first. */
  readonly #byRate = new PriorityQueue<Lifecycle>();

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
    if (first) this.#runner?.begin();
  }

  /** The last to leave stops the run. */
  leave(life: Lifecycle): void {
    const runner = this.#runner;
    if (!this.#waiters.delete(life) || !runner) return;
    if (this.#waiters.size === 0) this.#runner = undefined;
    this.matchRate(life);
    if (!this.#runner) stopFor(life, runner[lifecycle]);
  }

  /** The run goes as fast as the fastest of those who wait, so it pauses when they all do. */
  matchRate(changed: Lifecycle): void {
    this.#byRate.remove(changed);
    if (this.#waiters.has(changed)) this.#byRate.add(changed, -changed.rate, 0);
    this.#runner?.follow(-this.#byRate.lowest);
    if (changed.playing) this.#runner?.skipWith(changed);
  }

  #runnerFor(life: Lifecycle): DetachedRun {
    const step = new Call(this.#step)[lifecycle];
    const runner = new DetachedRun(life, step, life.input, (outcome) => {
      // One that all have left may yet end, if its stop has to wait for the call stack.
      if (runner === this.#runner) this.#settle(runner[lifecycle], outcome);
      else reportIfFailed(runner[lifecycle], outcome);
    });
    if (runner.depth > MAX_DEPTH) throw tooDeep(life);
    return runner;
  }

  #settle(shared: Lifecycle, outcome: Outcome): void {
    this.#runner = undefined;
    if (outcome.status === 'completed') this.#success = outcome;
    for (const life of this.#waiters) {
      const { run } = life;
      this.#byRate.remove(life);
      // Turn by turn, so that each hears only after all that the one before has set off.
      shared.post(life, () => life.run === run && life.close(outcome));
    }
    this.#waiters.clear();
  }
}

/** Stops the `shared` run as `life` has been stopped, whose `finished` then waits for its clean-up. */
function stopFor(life: Lifecycle, shared: Lifecycle): void {
  const deferred = stackIsDeep();
  shared.stop(life.outcome?.status === 'stopped' ? life.outcome.reason : undefined);
  if (!deferred && !shared.handle.cleanUp) return;
  const release = deferFinished(life);
  const awaitCleanUps = (): void => afterCleanUps(shared, shared, () => release(shared));
  if (deferred) whenUnwound(shared, awaitCleanUps);
  else awaitCleanUps();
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

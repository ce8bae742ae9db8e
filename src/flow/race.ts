import { AbstractCommand } from '../commands/abstract-command.js';
import { toLifecycles } from '../commands/steps.js';
import { warnOfSurplus } from '../errors/mistakes.js';
import { childEnded, kind, lifecycle } from '../kernel/hooks.js';
import type { Lifecycle } from '../kernel/lifecycle.js';
import { adopt } from '../kernel/tree/members.js';
import type { Command, Outcome, Steps, StepValues } from '../kernel/types.js';

type Rule = 'fallback' | 'any' | 'race';

/** The value of whichever step wins; with no steps, `undefined`. */
type Winner<S extends readonly unknown[]> = S extends readonly []
  ? undefined
  : StepValues<S>[number];

/** Ends as the first of its members to win. One that is stopped on its own drops out. */
class FirstToWin<T> extends AbstractCommand<T> {
  readonly #rule: Rule;
  readonly #members: Lifecycle[];
  #launched = 0;
  #ended = 0;
  #errors = new Map<Lifecycle, unknown>();

  constructor(rule: Rule, steps: Steps) {
    super();
    this.#rule = rule;
    this.#members = toLifecycles(steps);
    adopt(this[lifecycle], this.#members);
  }

  get [kind](): string {
    return this.#rule;
  }

  [childEnded](child: Lifecycle, outcome: Outcome): void {
    const life = this[lifecycle];
    if (outcome.status === 'failed') this.#errors.set(child, outcome.error);
    const wins = outcome.status === 'completed' || (this.#rule === 'race' && this.#errors.size > 0);
    if (!wins && ++this.#ended < this.#members.length) {
      if (this.#rule === 'fallback') this.#launchNext();
    } else if (wins || this.#errors.size === 0) {
      life.close(outcome);
    } else {
      const losers = this.#members.filter((member) => this.#errors.has(member));
      const errors = losers.map((member) => this.#errors.get(member));
      life.fail(new AggregateError(errors, `No step of ${life.label} succeeded.`));
    }
  }

  protected override onStart(): void {
    this.#launched = 0;
    this.#ended = 0;
    this.#errors = new Map();
    if (this.#members.length === 0) this.complete();
    else if (this.#rule === 'fallback') this.#launchNext();
    else while (this.#launched < this.#members.length) this.#launchNext();
  }

  #launchNext(): void {
    const life = this[lifecycle];
    life.launch(this.#members[this.#launched++] as Lifecycle, life.input);
  }
}

/**
 * Tries `steps` in turn until one succeeds. If none does, it fails with an `AggregateError`.
 *
 * @example
 * fallback([fromCache, fromNetwork, () => placeholder]);
 */
export function fallback<const S extends readonly Steps[]>(
  steps: S,
  ...surplus: []
): Command<Winner<S>> {
  warnOfSurplus(surplus, 'fallback([a, b])');
  return new FirstToWin('fallback', steps);
}

/**
 * Runs `steps` at once; the first to succeed wins, and the rest are stopped. If none does, it
 * fails with an `AggregateError`.
 */
export function any<const S extends readonly Steps[]>(
  steps: S,
  ...surplus: []
): Command<Winner<S>> {
  warnOfSurplus(surplus, 'any([a, b])');
  return new FirstToWin('any', steps);
}

/**
 * Runs `steps` at once, ends as the first to complete or fail does, and stops the rest.
 *
 * @example
 * race([cutscene, waitForEvent(skipButton, 'click')]);
 */
export function race<const S extends readonly Steps[]>(
  steps: S,
  ...surplus: []
): Command<Winner<S>> {
  warnOfSurplus(surplus, 'race([a, b])');
  return new FirstToWin('race', steps);
}

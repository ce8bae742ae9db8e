import { warnOfSurplus } from '../errors/mistakes.js';
import { kind, lifecycle, measure, snapshot } from '../kernel/hooks.js';
import type { Lifecycle } from '../kernel/lifecycle.js';
import type { Command } from '../kernel/types.js';
import { type Duration, toMilliseconds } from '../time/duration.js';
import { AbstractCommand } from './abstract-command.js';

const nothingToRestore = (): void => {};

const complete = (life: Lifecycle): void => life.complete();

/** Completes `life` when `length` has passed, or backward, when it has run back to 0. */
export function completeAfter(life: Lifecycle, length: number): void {
  const time = life.backFrom ?? length;
  if (time > 0) life.at(time, complete);
  else life.complete();
}

/** Completes after a duration. */
export class WaitForTime extends AbstractCommand<void> {
  readonly #duration: number;

  /** The same as `wait(duration)`. */
  static create(duration: Duration): WaitForTime {
    return new WaitForTime(duration);
  }

  constructor(duration: Duration) {
    super();
    this.#duration = toMilliseconds(duration);
  }

  get [kind](): string {
    return 'wait';
  }

  [measure](): number {
    return this.#duration;
  }

  [snapshot](): () => void {
    return nothingToRestore;
  }

  protected override onStart(): void {
    completeAfter(this[lifecycle], this.#duration);
  }
}

/** Completes after `duration`, on the clock of whatever runs it. */
export function wait(duration: Duration, ...surplus: []): Command<void> {
  warnOfSurplus(surplus, 'wait(duration), then the next step of a series');
  return new WaitForTime(duration);
}

import { checkFunction } from '../errors/refuse.js';
import { checkAlive, latestRun } from '../kernel/control.js';
import { childEnded, kind, lifecycle, measure, queued } from '../kernel/hooks.js';
import type { Lifecycle } from '../kernel/lifecycle.js';
import { resultIn } from '../kernel/outcome.js';
import { containsItself, hasParent } from '../kernel/tree/members.js';
import { lineage } from '../kernel/tree/ownership.js';
import type { Command, Outcome, StepFunction, StepValue } from '../kernel/types.js';
import { EPSILON } from '../time/deadline-heap.js';
import { AbstractCommand } from './abstract-command.js';
import { Context } from './step-context.js';

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';
}

/** A function step as a command. */
export class Call<T = unknown> extends AbstractCommand<T> {
  readonly #step: StepFunction;
  /** When and which way it last fired. */
  #firedAt: number | undefined;
  #firedBackward = false;
  #unsubscribe: (() => void) | undefined;
  /** Its last value, which stands in for it whenever it is passed and does not fire. */
  #value: unknown;

  constructor(step: StepFunction) {
    super();
    this.#step = step;
  }

  get [kind](): string {
    return 'call';
  }

  [measure](): number {
    return 0;
  }

  [childEnded](_: Lifecycle, outcome: Outcome): void {
    this.#close(outcome);
  }

  protected override onStart(): void {
    const life = this[lifecycle];
    if (!this.#shouldFire(life)) {
      life.complete(this.#value);
      return;
    }
    const { run } = life;
    const runsBefore = latestRun();
    const step = this.#step;
    const result = step(new Context(life));
    if (!isThenable(result)) {
      this.#take(result, runsBefore);
      return;
    }
    // Even a step that was stopped meanwhile must handle its promise's rejection.
    Promise.resolve(result).then(
      (value) => life.run === run && life.act(() => this.#take(value, runsBefore)),
      (error) => life.run === run && life.fail(error),
    );
  }

  protected override onStop(): void {
    this.#unsubscribe?.();
  }

  /** Not in a seek, and not twice at the point where a yoyo turns. */
  #shouldFire(life: Lifecycle): boolean {
    const { now, silent } = life.clock;
    const backward = life.backFrom !== undefined;
    const turning =
      backward !== this.#firedBackward && Math.abs(now - (this.#firedAt ?? -1)) < EPSILON;
    this.#firedAt = silent || turning ? undefined : now;
    this.#firedBackward = backward;
    return !silent && !turning;
  }

  #take(result: unknown, runsBefore: number): void {
    const life = this[lifecycle];
    if (!life.playing) return;
    if (!(result instanceof AbstractCommand)) {
      this.#value = result;
      life.complete(result);
      return;
    }
    const other = result[lifecycle];
    if (other.active && lineage(life).includes(other)) throw containsItself(other);
    // A command that someone else runs, or that the step itself has started, is only waited for.
    if (other.active || other.run > runsBefore || other.command[queued]) {
      this.#waitFor(result, other);
    } else if (other.parent) {
      throw hasParent(other, other.parent);
    } else {
      life.launch(checkAlive(other), life.input);
    }
  }

  #close(outcome: Outcome): void {
    this.#value = resultIn(outcome);
    this[lifecycle].close(outcome);
  }

  #waitFor(command: Command, other: Lifecycle): void {
    const check = (): void => {
      if (!other.outcome) return;
      this.#unsubscribe?.();
      // Asking for `finished` marks a failure as taken, so that it is reported here alone.
      void command.finished;
      this.#close(other.outcome);
    };
    this.#unsubscribe = command.subscribe(check);
    check();
  }
}

/**
 * Makes a function step into a command, to be named, started or watched.
 *
 * @example
 * call(({ signal }) => fetch('/level.json', { signal })).named('load');
 */
export function call<F extends StepFunction>(step: F): Command<StepValue<F>> {
  return new Call(checkFunction('step', step));
}

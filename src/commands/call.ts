import { warnOfSurplus } from '../errors/mistakes.js';
import { checkFunction, invalid } from '../errors/refuse.js';
import { warn } from '../errors/report.js';
import { awaitIn } from '../kernel/callbacks.js';
import { checkAlive, latestRun } from '../kernel/control.js';
import {
  childEnded,
  endsWith,
  kind,
  lifecycle,
  measure,
  queued,
  transparent,
  turn,
  yoyo,
} from '../kernel/hooks.js';
import type { Lifecycle } from '../kernel/lifecycle.js';
import { MAX_DEPTH, tooDeep } from '../kernel/limits.js';
import { resultIn } from '../kernel/outcome.js';
import { leavePlan } from '../kernel/tree/changes.js';
import { containsItself, hasParent } from '../kernel/tree/members.js';
import { lineage } from '../kernel/tree/ownership.js';
import type { Command, Outcome, StepFunction, StepValue } from '../kernel/types.js';
import { EPSILON } from '../time/deadline-heap.js';
import { AbstractCommand } from './abstract-command.js';
import { Context } from './step-context.js';

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';
}

/** The runs above a function step that do nothing but wait for the command that it has returned. */
interface Recursion {
  /** How many they are, up to the outermost function step among them. */
  readonly length: number;
  /** Whether any of their rounds has waited, for time or for a promise. */
  readonly waited: boolean;
}

const FIRST_ROUND: Recursion = { length: 0, waited: false };
/** The longest recursion that keeps all its rounds, with their values. */
const LONGEST_KEPT = MAX_DEPTH + 10;

/** The owner of `life`, if that is only waiting to end as `life` does. */
function waitingOwner(life: Lifecycle): Lifecycle | undefined {
  const { owner } = life;
  const waits = owner?.command[endsWith]?.(life) && owner.status === 'running' && owner.scale === 1;
  return waits ? owner : undefined;
}

/** Returns `step` if it is a function. A `function*` would return its generator, and run nothing. */
export function checkStepFunction<F extends StepFunction>(step: F): F {
  const tag = (checkFunction('step', step) as { [Symbol.toStringTag]?: string })[
    Symbol.toStringTag
  ];
  if (tag === 'GeneratorFunction') warn(invalid('step', step, 'script(function* () { ... })'));
  return step;
}

/** A function step as a command. */
export class Call<T = unknown> extends AbstractCommand<T> {
  readonly #step: StepFunction;
  /** In which run, when and which way it last fired. */
  #firedIn = 0;
  #firedAt: number | undefined;
  #firedBackward = false;
  #unsubscribe: (() => void) | undefined;
  /** Its last value, which stands in for it whenever it is passed and does not fire. */
  #value: unknown;
  #recursion = FIRST_ROUND;

  constructor(step: StepFunction) {
    super();
    this.#step = step;
  }

  get [kind](): string {
    return 'call';
  }

  get [transparent](): boolean {
    return true;
  }

  [endsWith](): boolean {
    return true;
  }

  [measure](): number {
    return 0;
  }

  /** What it has returned turns by itself. A promise has no way back, and is given up. */
  [turn](): void {
    const life = this[lifecycle];
    const child = life.firstChild;
    life.placeAt(0, life.backFrom === undefined);
    if (!child) life.at(0, () => life.cutShort());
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
    if (isThenable(result) || result instanceof AbstractCommand) leavePlan(life.parent);
    // Even a step that was stopped meanwhile must handle its promise's rejection.
    if (isThenable(result))
      awaitIn(life, run, result, (value) => this.#take(value, runsBefore, true));
    else this.#take(result, runsBefore, false);
  }

  protected override onStop(): void {
    this.#unsubscribe?.();
  }

  /** Not in a seek, and not twice at the point where a yoyo turns. */
  #shouldFire(life: Lifecycle): boolean {
    const { now, silent } = life.clock;
    const backward = life.backFrom !== undefined;
    const turning =
      backward !== this.#firedBackward &&
      Math.abs(now - (this.#firedAt ?? -1)) < EPSILON &&
      lineage(life).some(({ command, run }) => command[yoyo] && run < this.#firedIn);
    this.#firedIn = life.run;
    this.#firedAt = silent || turning ? undefined : now;
    this.#firedBackward = backward;
    return !silent && !turning;
  }

  #take(result: unknown, runsBefore: number, awaited: boolean): void {
    const life = this[lifecycle];
    if (!life.playing) return;
    if (!(result instanceof AbstractCommand)) {
      this.#value = result;
      life.complete(result);
      return;
    }
    const other = result[lifecycle];
    if (other.active && lineage(life).includes(other)) throw containsItself(other);
    const startedByHand = other.run > runsBefore && (!other.owner || other.options);
    // A command that someone else runs, or that the step itself has started, is only waited for.
    if (other.active || startedByHand || other.command[queued]) {
      this.#waitFor(result, other);
    } else if (other.parent) {
      throw hasParent(other, other.parent);
    } else {
      checkAlive(other);
      this.#recursion = this.#recur(awaited);
      life.launch(other, life.input);
    }
  }

  /**
   * A poll that returns the next poll would nest for ever. Once that has gone on for long, the
   * rounds that only wait for this one are let go.
   */
  #recur(awaited: boolean): Recursion {
    const life = this[lifecycle];
    let above = waitingOwner(life);
    let length = 1;
    for (; above && !(above.command instanceof Call); above = waitingOwner(above)) length++;
    if (!above) return FIRST_ROUND;
    const last = above.command as unknown as Call;
    const before = last.#recursion;
    const waited = before.waited || awaited || last.#firedAt !== this.#firedAt;
    length += before.length;
    // Rounds that never wait are a mistake. Most meet the limit on depth, but bare ones add none.
    if (!waited && length > 4 * LONGEST_KEPT) throw tooDeep(life);
    if (!waited || length <= LONGEST_KEPT) return { length, waited };
    let outermost = above;
    for (; above; above = waitingOwner(above)) if (above.command instanceof Call) outermost = above;
    life.liftTo(outermost);
    return FIRST_ROUND;
  }

  #close(outcome: Outcome): void {
    this.#value = resultIn(outcome);
    this[lifecycle].close(outcome);
  }

  #waitFor(command: Command, other: Lifecycle): void {
    const life = this[lifecycle];
    const { run } = life;
    const check = (): void => {
      if (!other.outcome) return;
      this.#unsubscribe?.();
      // Asking for `finished` marks a failure as taken, so that it is reported here alone.
      void command.finished;
      const { outcome } = other;
      // After the other's turn, so that a chain of steps that wait for each other uses no stack.
      other.post(life, () => life.run === run && this.#close(outcome));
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
export function call<F extends StepFunction>(step: F, ...surplus: []): Command<StepValue<F>> {
  warnOfSurplus(surplus, 'call(() => work(argument))');
  return new Call(checkStepFunction(step));
}

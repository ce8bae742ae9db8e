import { AbstractCommand } from '../commands/abstract-command.js';
import { Call } from '../commands/call.js';
import { Context } from '../commands/step-context.js';
import { toLifecycle } from '../commands/steps.js';
import { warnOfSurplus } from '../errors/mistakes.js';
import { checkFunction, refuse } from '../errors/refuse.js';
import { watched } from '../kernel/callbacks.js';
import { latestRun } from '../kernel/control.js';
import { childEnded, kind, lifecycle, queued } from '../kernel/hooks.js';
import type { Lifecycle } from '../kernel/lifecycle.js';
import { resultIn } from '../kernel/outcome.js';
import { whenMoving } from '../kernel/timing/pacing.js';
import type { Command, Outcome, StepContext } from '../kernel/types.js';
import { spend } from '../time/budget.js';
import { cleanUp } from './clean-up/clean-up.js';
import { beginReading } from './items/single-use.js';

type Routine<T> = Generator<Command, T, unknown>;

/** How a generator is moved on. */
type Move = 'next' | 'throw' | 'return';

/** What to launch for a yielded value. A function step knows what to wait for and to refuse. */
function toChild(yielded: unknown): Lifecycle {
  if (!(yielded instanceof AbstractCommand)) {
    const hint = 'yield* with a command, such as yield* call(() => promise)';
    return refuse('yield', yielded, hint, 'invalid-step');
  }
  const life = toLifecycle(yielded);
  const free = !life.active && !life.parent && !life.command[queued] && !life.destroyed;
  return free ? life : new Call(() => yielded)[lifecycle];
}

/**
 * The outcome of a yielded command that the script has just started itself, as in
 * `yield* scope.spawn(step)`, and that has ended at once. To launch it would play it twice.
 */
function endingSince(runsBefore: number, yielded: unknown): Outcome | undefined {
  if (!(yielded instanceof AbstractCommand)) return undefined;
  const { run, owner, options, outcome } = yielded[lifecycle];
  if (!outcome || run <= runsBefore || (owner && !options)) return undefined;
  // Asking for `finished` marks a failure as taken.
  void yielded.finished;
  return outcome;
}

class Script<T> extends AbstractCommand<T> {
  readonly #body: (context: StepContext) => Routine<T>;
  readonly #firstMove: Move;
  #routine: Routine<T> | undefined;

  constructor(body: (context: StepContext) => Routine<T>, firstMove: Move) {
    super();
    this.#body = body;
    this.#firstMove = firstMove;
  }

  get [kind](): string {
    return 'script';
  }

  [childEnded](_: Lifecycle, outcome: Outcome): void {
    whenMoving(this[lifecycle], () => {
      if (outcome.status === 'failed') this.#move('throw', outcome.error);
      else this.#move('next', resultIn(outcome));
    });
  }

  protected override onStart(): void {
    const body = this.#body;
    const routine = watched(this[lifecycle], body(new Context(this[lifecycle])));
    if (typeof routine?.[Symbol.iterator] !== 'function' || typeof routine.throw !== 'function') {
      refuse('script result', routine, 'a function*, which is not async', 'invalid-step');
    }
    // A generator has one reader, so any later one finds it spent.
    if (this.#firstMove === 'next') beginReading(routine, 'script result')();
    if (!this[lifecycle].playing) return;
    this.#routine = routine;
    this.#move(this.#firstMove, undefined);
  }

  protected override onStop(): void {
    const routine = this.#routine;
    this.#routine = undefined;
    // A `finally` block may yield commands, so a second script takes the generator to its end.
    if (routine)
      cleanUp(this[lifecycle], new Script(() => routine, 'return')[lifecycle], undefined);
  }

  #move(move: Move, argument: unknown): void {
    const life = this[lifecycle];
    const runsBefore = latestRun();
    const { done, value } = (this.#routine as Routine<T>)[move](argument as T);
    if (!life.playing) return;
    if (done) {
      this.#routine = undefined;
      life.complete(value);
      return;
    }
    const ending = endingSince(runsBefore, value);
    if (ending) {
      life.act(() => this[childEnded](life, ending));
      return;
    }
    try {
      life.launch(toChild(value), life.input);
    } catch (error) {
      // Nothing was started, so the kernel has not counted this step.
      spend();
      life.act(() => whenMoving(life, () => this.#move('throw', error)));
    }
  }
}

/**
 * Runs a generator as a command. `yield*` runs a command and gives its value, or throws its error.
 * A stop runs the `finally` blocks, which may themselves yield, and `finished` waits for them.
 *
 * @example
 * script(function* () {
 *   const user = yield* call(loadUser);
 *   if (user.isNew) yield* tutorial();
 *   return user.name;
 * });
 */
export function script<T>(
  body: (context: StepContext) => Generator<Command, T, unknown>,
  ...surplus: []
): Command<T> {
  warnOfSurplus(surplus, 'script(function* () {})');
  return new Script(checkFunction('script', body), 'next');
}

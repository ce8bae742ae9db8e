import { AbstractCommand } from '../../commands/abstract-command.js';
import { isThenable } from '../../commands/call.js';
import { Context } from '../../commands/step-context.js';
import { warnOfSurplus } from '../../errors/mistakes.js';
import { checkFunction } from '../../errors/refuse.js';
import { notify } from '../../kernel/callbacks.js';
import { kind, lifecycle, waitsForInput } from '../../kernel/hooks.js';
import type { Lifecycle } from '../../kernel/lifecycle.js';
import type { Command, Outcome, StepContext } from '../../kernel/types.js';

/** Begins some work, and calls `done` at its end. It may return a function that cancels the work. */
export type CallbackTask<T> = (
  done: (error?: unknown, value?: T) => void,
  context: StepContext,
) => unknown;

/** Begins some work for `life`, and calls `end` with its outcome. It returns what a task does. */
export type Task = (end: (outcome: Outcome) => void, life: Lifecycle) => unknown;

/** One call of a task. */
interface Work {
  /** What the task returned. */
  cancel?: unknown;
  stopped?: boolean;
}

/** A command whose end comes from a callback. */
export class Callback<T> extends AbstractCommand<T> {
  readonly [kind]: string;
  readonly [waitsForInput]: boolean;
  readonly #task: Task;
  /** The present run's work, until it is done. */
  #work: Work | undefined;

  constructor(commandKind: string, task: Task, isInput = false) {
    super();
    this[kind] = commandKind;
    this[waitsForInput] = isInput;
    this.#task = task;
  }

  protected override onStart(): void {
    const life = this[lifecycle];
    const task = this.#task;
    const work: Work = {};
    const end = (outcome: Outcome): void => {
      if (this.#work !== work) return;
      this.#work = undefined;
      life.close(outcome);
    };
    this.#work = work;
    work.cancel = task(end, life);
    if (!isThenable(work.cancel)) return;
    work.cancel.then(undefined, (error) => {
      if (this.#work === work) end({ status: 'failed', error });
      // After a stop, a rejection is how work says that it was aborted.
      else if (!work.stopped) life.report(error);
    });
  }

  protected override onStop(): void {
    const life = this[lifecycle];
    const work = this.#work;
    if (!work) return;
    this.#work = undefined;
    work.stopped = true;
    // After this turn, for the task may have stopped the run before returning its cancel function.
    life.post(undefined, () => {
      if (typeof work.cancel === 'function') notify(life, work.cancel as () => unknown);
    });
  }
}

/** A command of a task that ends Node-style, with `done(error, value)`. */
export function toCallback<T>(
  commandKind: string,
  task: (done: Parameters<CallbackTask<T>>[0], life: Lifecycle) => unknown,
): Command<T> {
  return new Callback(commandKind, (end, life) =>
    task(
      (error, value) => end(error ? { status: 'failed', error } : { status: 'completed', value }),
      life,
    ),
  );
}

/**
 * Makes a command of a Node-style task. Only the first `done` counts. A function that the task
 * returns is called if the command is stopped before that.
 *
 * @example
 * fromCallback<string>((done) => readFile('save.json', 'utf8', done));
 */
export function fromCallback<T = unknown>(task: CallbackTask<T>, ...surplus: []): Command<T> {
  warnOfSurplus(surplus, 'fromCallback((done) => task(argument, done))');
  checkFunction('task', task);
  return toCallback<T>('fromCallback', (done, life) => task(done, new Context(life)));
}

import { AbstractCommand } from '../../commands/abstract-command.js';
import { isThenable } from '../../commands/call.js';
import { Context } from '../../commands/step-context.js';
import { checkFunction } from '../../errors/refuse.js';
import type { ErrorHandler } from '../../errors/report.js';
import { kind, lifecycle } from '../../kernel/hooks.js';
import type { Command, StepContext } from '../../kernel/types.js';

/** Begins some work, and calls `done` at its end. It may return a function that cancels the work. */
export type CallbackTask<T> = (
  done: (error?: unknown, value?: T) => void,
  context: StepContext,
) => unknown;

/** A `CallbackTask` that can also fail with a value that `done` would take for no error. */
type Task<T> = (...args: [...Parameters<CallbackTask<T>>, fail: ErrorHandler]) => unknown;

/** A command whose end comes from a callback. */
export class Callback<T> extends AbstractCommand<T> {
  readonly #kind: string;
  readonly #task: Task<T>;
  /** The present run's work, until it is done. */
  #work: { cancel?: unknown } | undefined;

  constructor(commandKind: string, task: Task<T>) {
    super();
    this.#kind = commandKind;
    this.#task = task;
  }

  get [kind](): string {
    return this.#kind;
  }

  protected override onStart(): void {
    const life = this[lifecycle];
    const task = this.#task;
    const work: { cancel?: unknown } = {};
    const end = (failed: boolean, result: unknown): void => {
      if (this.#work !== work) return;
      this.#work = undefined;
      if (failed) life.fail(result);
      else life.complete(result);
    };
    this.#work = work;
    const fail = (error: unknown): void => end(true, error);
    work.cancel = task((error, value) => end(!!error, error || value), new Context(life), fail);
    if (isThenable(work.cancel)) work.cancel.then(undefined, fail);
  }

  protected override onStop(): void {
    const life = this[lifecycle];
    const work = this.#work;
    this.#work = undefined;
    // After this turn, for the task may have stopped the run before returning its cancel function.
    life.post(undefined, () => {
      try {
        if (typeof work?.cancel === 'function') work.cancel();
      } catch (error) {
        life.report(error);
      }
    });
  }
}

/**
 * Makes a command of a Node-style task. Only the first `done` counts. A function that the task
 * returns is called if the command is stopped before that.
 *
 * @example
 * fromCallback<string>((done) => readFile('save.json', 'utf8', done));
 */
export function fromCallback<T = unknown>(task: CallbackTask<T>): Command<T> {
  checkFunction('task', task);
  return new Callback<T>('fromCallback', (done, context) => task(done, context));
}

import { AbstractCommand } from '../../commands/abstract-command.js';
import { isThenable } from '../../commands/call.js';
import { checkFunction, refuse } from '../../errors/refuse.js';
import { kind, lifecycle } from '../../kernel/hooks.js';
import type { Command } from '../../kernel/types.js';

type Truthy<T> = Exclude<T, false | 0 | '' | null | undefined>;

class WaitUntil<T> extends AbstractCommand<T> {
  readonly #test: () => unknown;

  constructor(test: () => unknown) {
    super();
    this.#test = test;
  }

  get [kind](): string {
    return 'waitUntil';
  }

  protected override onStart(): void {
    this.onUpdate();
  }

  protected override onUpdate(): void {
    const test = this.#test;
    const result = test();
    // Any promise is truthy, so an async test would pass at once.
    if (isThenable(result)) refuse('result of a test', result, 'repeat(step, { while, every })');
    if (result) this.complete(result as T);
  }
}

class EveryFrame extends AbstractCommand<void> {
  readonly #work: (dt: number, elapsed: number) => unknown;

  constructor(work: (dt: number, elapsed: number) => unknown) {
    super();
    this.#work = work;
  }

  get [kind](): string {
    return 'everyFrame';
  }

  protected override onUpdate(dt: number): void {
    const work = this.#work;
    if (work(dt, this[lifecycle].elapsed) === false) this.complete();
  }
}

/** Asks `test` on arrival and then on every frame, and completes with its first truthy result. */
export function waitUntil<T>(test: () => T): Command<Truthy<T>> {
  return new WaitUntil(checkFunction('test', test));
}

/**
 * Calls `work` on every frame with the milliseconds since the last one and since its start, until
 * it is stopped or `work` returns `false`.
 */
export function everyFrame(work: (dt: number, elapsed: number) => unknown): Command<void> {
  return new EveryFrame(checkFunction('function', work));
}

import { AbstractCommand } from '../../commands/abstract-command.js';
import { isThenable } from '../../commands/call.js';
import { warnOfSurplus } from '../../errors/mistakes.js';
import { checkFunction, refuse } from '../../errors/refuse.js';
import { watched } from '../../kernel/callbacks.js';
import { kind, lifecycle, waitsForInput } from '../../kernel/hooks.js';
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

  get [waitsForInput](): boolean {
    return true;
  }

  protected override onStart(): void {
    this.onUpdate();
  }

  protected override onUpdate(): void {
    const test = this.#test;
    const result = watched(this[lifecycle], test());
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

  get [waitsForInput](): boolean {
    return true;
  }

  protected override onUpdate(dt: number): void {
    const work = this.#work;
    const life = this[lifecycle];
    if (watched(life, work(dt, life.elapsed)) === false) this.complete();
  }
}

/** Asks `test` on arrival and then on every frame, and completes with its first truthy result. */
export function waitUntil<T>(test: () => T, ...surplus: []): Command<Truthy<T>> {
  warnOfSurplus(surplus, 'waitUntil(test)');
  return new WaitUntil(checkFunction('test', test));
}

/**
 * Calls `work` on every frame with the milliseconds since the last one and since its start, until
 * it is stopped or `work` returns `false`.
 */
export function everyFrame(
  work: (dt: number, elapsed: number) => unknown,
  ...surplus: []
): Command<void> {
  warnOfSurplus(surplus, 'everyFrame(fn)');
  return new EveryFrame(checkFunction('function', work));
}

// The one path by which the library calls a user's callback, so that no error can get past `onError`.
import { onRejection } from '../errors/report.js';
import { spendPromise } from '../time/promises.js';
import type { Lifecycle } from './lifecycle.js';

type Reporter = Pick<Lifecycle, 'report'>;

/** Returns what a callback has returned. If that is a promise, `life` reports its rejection. */
export function watched<T>(life: Reporter, result: T): T {
  // Most results are not objects, and must not pay for the closure.
  if (result && typeof result === 'object') reportRejection(life, result);
  return result;
}

function reportRejection(life: Reporter, result: unknown): void {
  onRejection(result, (error) => life.report(error));
}

/** Calls a callback that can fail nothing. `life` reports what it throws, now or later. */
export function notify<A, B, R>(
  life: Reporter,
  callback: (first: A, second: B) => R,
  first?: A,
  second?: B,
): R | undefined {
  try {
    return watched(life, callback(first as A, second as B));
  } catch (error) {
    life.report(error);
    return undefined;
  }
}

/**
 * Waits for a promise of the run `run`, and does nothing if that is over by then. A value goes to
 * `onValue` as a turn, and an error fails the run.
 */
export function awaitIn<T>(
  life: Lifecycle,
  run: number,
  promise: PromiseLike<T>,
  onValue: (value: T) => void,
): void {
  Promise.resolve(promise).then(
    (value) => goOn(life, run, onValue, value),
    (error) => failIn(life, run, error),
  );
}

// These stand apart from `awaitIn`, so that a promise that resolves makes no further closure.

function goOn<T>(life: Lifecycle, run: number, action: (value: T) => void, value: T): void {
  const breather = spendPromise();
  if (breather) breather.then((goOn<T>).bind(undefined, life, run, action, value));
  else if (life.run === run) life.act(action, value);
}

function failIn(life: Lifecycle, run: number, error: unknown): void {
  goOn(life, run, () => life.fail(error), undefined);
}

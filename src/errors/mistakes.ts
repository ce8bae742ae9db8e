// Mistakes that a release accepted. They cannot begin to throw, so they are named and let through.
import { invalid, show } from './refuse.js';
import { warn } from './report.js';

/** Names each key of `options` that is not `known`. `what` is `'option'`, or such as `'key of a node'`. */
export function warnOfUnknown(options: object, known: readonly string[], what = 'option'): void {
  // Not `Object.entries`, which would allocate on every start.
  for (const name in options) {
    if (known.includes(name) || !Object.hasOwn(options, name)) continue;
    if (options[name as never] !== undefined)
      warn(invalid(what, name, known.map(show).join(' or ')));
  }
}

/**
 * Names an argument after the last that a function takes. `usage` shows the right call, such as
 * `race([a, b])`. The index that `map` passes to a function that is given to it is no mistake.
 */
export function warnOfSurplus(surplus: readonly unknown[], usage: string): void {
  const given = surplus.find((argument) => argument !== undefined);
  const fromMap = typeof given === 'number' && Array.isArray(surplus[1]);
  if (given !== undefined && !fromMap) warn(invalid('extra argument', given, usage));
}

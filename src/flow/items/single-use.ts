// An iterator or a stream gives its items once. A run that is handed a used one sees only what the
// last run left, and would succeed with that in silence.
import { invalid } from '../../errors/refuse.js';
import { warn } from '../../errors/report.js';

/** How many runs read each one that has ever been read. Runs may share one while they overlap. */
const readers = /* @__PURE__ */ new WeakMap<object, number>();

/** Warns if an earlier run has used `items` up. Returns the function to call, once, at the end. */
export function beginReading(items: object, what: string): () => void {
  const count = readers.get(items);
  if (count === 0) {
    const hint =
      'a function that makes a new one for each run, as an earlier run has spent this one';
    warn(invalid(what, items, hint));
  }
  readers.set(items, (count ?? 0) + 1);
  return () => readers.set(items, (readers.get(items) as number) - 1);
}

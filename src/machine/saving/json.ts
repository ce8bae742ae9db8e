import { refuse } from '../../errors/refuse.js';
import { MAX_DEPTH } from '../../kernel/limits.js';

/**
 * A deep copy of `data`. Throws, with the path, for anything that JSON would lose or change. Given
 * `forUndefined`, it puts that in the place of an `undefined` in a list.
 */
export function copyJson(data: unknown, name: string, forUndefined?: null): unknown {
  const above = new Set<unknown>();
  const copy = (value: unknown, path: string): unknown => {
    const bad = (hint: string): never => refuse(`${path} to save`, value, hint, 'unsaveable');
    if (value === null || typeof value === 'string' || typeof value === 'boolean') return value;
    if (Number.isFinite(value)) return value;
    const list = Array.isArray(value);
    // A plain object of any realm has at most one prototype above it.
    if (
      !list &&
      (typeof value !== 'object' ||
        Object.getPrototypeOf(Object.getPrototypeOf(value) ?? Object.prototype))
    ) {
      bad('text, finite numbers, booleans, null, arrays and plain objects');
    }
    if (above.has(value)) bad('data with no cycle');
    if (above.size > MAX_DEPTH) bad(`data at most ${MAX_DEPTH} deep`);
    above.add(value);
    const made = list
      ? Array.from(value, (item = forUndefined, index) => copy(item, `${path}[${index}]`))
      : Object.fromEntries(
          Object.entries(value as object)
            .filter(([, field]) => field !== undefined)
            .map(([key, field]) => [key, copy(field, `${path}.${key}`)]),
        );
    above.delete(value);
    return made;
  };
  return copy(data, name);
}

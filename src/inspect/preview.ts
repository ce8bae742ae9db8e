const MOST_LEVELS = 4;
const MOST_ENTRIES = 50;
const MOST_VALUES = 1000;
const LONGEST_TEXT = 200;

/** `[HTMLDivElement]`, `[Map]`, `[Player]`. */
function tagOf(value: object): string {
  return `[${Object.getPrototypeOf(value)?.constructor?.name || 'Object'}]`;
}

/** A JSON-safe sketch of any value, of bounded size. It calls no getter, and enters no instance. */
export function preview(root: unknown): unknown {
  const above = new Set<object>();
  let room = MOST_VALUES;

  const sketch = (value: unknown): unknown => {
    room--;
    if (value === null || typeof value === 'boolean') return value;
    if (Number.isFinite(value)) return value || 0;
    if (Object(value) !== value) {
      const text = String(value);
      return text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT)}…` : text;
    }
    const object = value as object;
    const list = Array.isArray(object);
    const prototype = Object.getPrototypeOf(object);
    const plain = list || !prototype || !Object.getPrototypeOf(prototype);
    if (above.has(object)) return '[cycle]';
    if (!plain || above.size === MOST_LEVELS || room < 0) return tagOf(object);

    const names = list ? undefined : Object.keys(object);
    const { length } = names ?? (object as unknown[]);
    const entries: [string, unknown][] = [];
    above.add(object);
    for (let index = 0; index < Math.min(length, MOST_ENTRIES); index++) {
      const key = names?.[index] ?? String(index);
      const field = Object.getOwnPropertyDescriptor(object, key);
      entries.push([key, field?.get ? '[getter]' : sketch(field?.value)]);
    }
    above.delete(object);
    if (length > MOST_ENTRIES) entries.push(['…', `${length - MOST_ENTRIES} more`]);
    return list ? entries.map(([, item]) => item) : Object.fromEntries(entries);
  };

  return sketch(root);
}

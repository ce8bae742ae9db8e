import { refuse } from '../../errors/refuse.js';
import { MAX_DEPTH } from '../../kernel/limits.js';
import type { StateNode } from '../definition/state-node.js';
import type { SavedMachine } from '../definition/types.js';
import { activeBelow } from '../running/configuration.js';
import type { Instance } from '../running/instance.js';

/** A deep copy of `value`. Throws, with the path, for anything that JSON would lose or change. */
function copyJson(value: unknown, path: string, above: Set<unknown>): unknown {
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
  const copy = list
    ? Array.from(value, (item, index) => copyJson(item, `${path}[${index}]`, above))
    : Object.fromEntries(
        Object.entries(value as object)
          .filter(([, field]) => field !== undefined)
          .map(([key, field]) => [key, copyJson(field, `${path}.${key}`, above)]),
      );
  above.delete(value);
  return copy;
}

/** The children that inactive states below `node` would return to. */
function remembered(node: StateNode, underDeep: boolean, found: string[]): string[] {
  const { history } = node.rules;
  if (node.child && !node.active && (underDeep || history)) found.push(node.child.path);
  for (const child of node.children.values()) {
    remembered(child, underDeep || history === 'deep', found);
  }
  return found;
}

export function save({ root, states, context }: Instance): SavedMachine {
  return {
    version: 1,
    states: [...states],
    history: remembered(root, false, []),
    context: copyJson(context, 'context', new Set()) as object,
    unset: Object.keys(context).filter((key) => context[key as keyof object] === undefined),
    after: activeBelow(root, [root])
      .flatMap(({ path, timers = [] }) => timers.map((timer) => ({ path, timer })))
      .sort((a, b) => a.timer.order - b.timer.order)
      .map(({ path, timer }) => ({ state: path, delay: timer.key, left: timer.left })),
  };
}

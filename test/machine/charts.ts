import fc from 'fast-check';

export const EVENTS = ['a', 'b', 'c', 'd'];

const anyIndex = fc.nat(1000);
const transition = fc.record({ target: anyIndex, guard: fc.constantFrom(null, null, 0, 1) });

function shape(depth) {
  return fc.record({
    parallel: fc.constantFrom(false, false, true),
    history: fc.constantFrom(undefined, 'shallow', 'deep'),
    final: fc.constantFrom(false, false, false, true),
    initial: anyIndex,
    on: fc.dictionary(
      fc.constantFrom(...EVENTS),
      fc.array(transition, { minLength: 1, maxLength: 2 }),
      { maxKeys: 3 },
    ),
    onDone: fc.option(anyIndex, { freq: 2 }),
    after: fc.dictionary(fc.constantFrom('10', '20', '30'), anyIndex, { maxKeys: 2 }),
    children:
      depth === 0
        ? fc.constant([])
        : fc.oneof(fc.constant([]), fc.array(shape(depth - 1), { minLength: 2, maxLength: 3 })),
  });
}

/** A random chart as a flat list of linked states, the root first. Every name is unique. */
export const charts = fc.array(shape(2), { minLength: 2, maxLength: 3 }).map((tops) => {
  const all = [];
  const add = (source, parent) => {
    const name = `s${all.length}`;
    const inner = source.children.length > 0;
    const state = {
      ...source,
      name,
      path: parent?.path ? `${parent.path}.${name}` : parent && name,
    };
    Object.defineProperty(state, 'parent', { value: parent });
    state.parallel &&= inner;
    state.final &&= !inner && !parent.parallel && parent.path !== undefined;
    if (!inner) state.history = undefined;
    if (!inner || state.final) state.onDone = null;
    if (state.final) Object.assign(state, { on: {}, after: {} });
    all.push(state);
    state.children = source.children.map((child) => add(child, state));
    return state;
  };
  add({ children: tops, initial: 0, on: {}, after: {}, onDone: null, parallel: false });
  return all;
});

export const targetOf = (chart, index) => chart[1 + (index % (chart.length - 1))];
export const initialOf = (state) => state.children[state.initial % state.children.length];
export const mapValues = (object, map) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, map(value, key)]));

/** The definition of a chart. Each transition counts itself, and a guard tests the count's parity. */
export function toDefinition(chart, extend = () => ({}), allows = () => true) {
  const convert = (state) => {
    const to = (index, parity = null) =>
      allows(state, targetOf(chart, index))
        ? {
            target: targetOf(chart, index).path,
            guard: ({ context }) => parity === null || context.count % 2 === parity,
            update: ({ context }) => ({ count: context.count + 1 }),
          }
        : [];
    const definition = {
      on: mapValues(state.on, (list) => list.flatMap(({ target, guard }) => to(target, guard))),
      after: mapValues(state.after, (target) => to(target)),
      // The count bounds the loops that final states can form.
      onDone: [state.onDone === null ? [] : to(state.onDone)].flat().map((each) => ({
        ...each,
        guard: ({ context }) => context.count < 40,
      })),
      parallel: state.parallel,
      initial: state.parallel ? undefined : initialOf(state)?.name,
      states: Object.fromEntries(state.children.map((child) => [child.name, convert(child)])),
      ...(state.parent
        ? { history: state.history, final: state.final }
        : { context: { count: 0 } }),
    };
    return { ...definition, ...extend(state, definition) };
  };
  return convert(chart[0]);
}

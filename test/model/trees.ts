// Random trees in three shapes, and random things to do to them.
import fc from 'fast-check';
import { KINDS } from './kinds/index.ts';

/** Room for the leaf and the root's scope, under the limit of 1,000 levels. */
const DEEPEST = 990;

export const moveOf = (names) =>
  fc.record({ name: fc.constantFrom(...names), at: fc.nat(5000), amount: fc.nat(120) });

/** Moves, and times to let pass between them. */
export const scriptOf = (names) =>
  fc.array(fc.oneof(fc.nat(40), moveOf(names)), { maxLength: 12, size: 'max' });

const leaf = (kind) => ({ kind, ms: 0, times: 1, flag: false, children: [] });

/** The parts from which trees are made. `meddle` is what callbacks and listeners do, if anything. */
function partsOf({ admits = () => true, meddle = fc.constant(undefined), endless = false }) {
  const kinds = Object.keys(KINDS).filter((name) => admits(KINDS[name]));
  const node = (names) =>
    fc.record({
      kind: fc.constantFrom(...names),
      ms: fc.constantFrom(0, 3, 7, 10, 25),
      times: fc.constantFrom(1, 1, 2, 3),
      flag: fc.boolean(),
      callback: meddle,
      listener: meddle,
    });
  const nodeWith = (test) => node(kinds.filter((name) => test(KINDS[name].steps)));
  // Failures and callbacks are what the other kinds react to, so they come more often.
  const leaves = fc
    .oneof(
      { weight: 3, arbitrary: nodeWith((steps) => !steps) },
      node(['wait', 'call', 'call that makes a command', 'failure']),
    )
    .map((spec) => ({ ...spec, children: [] }));
  const parents = nodeWith((steps) => steps);
  const forEver = node(['serial', 'parallel', 'repeat', 'retry']).map((spec) => ({
    ...spec,
    times: Infinity,
  }));
  const branches = endless ? fc.oneof({ weight: 15, arbitrary: parents }, forEver) : parents;
  const treeOf = (depth) =>
    depth === 0
      ? leaves
      : fc
          .tuple(
            branches,
            fc.array(fc.oneof(leaves, treeOf(depth - 1)), { maxLength: 4, size: 'max' }),
          )
          .map(([spec, children]) => withChildren(spec, children));
  return { leaves, parents, lists: nodeWith((steps) => steps === 'many'), treeOf };
}

/** `spec`, with as many of `children` as its kind takes. */
function withChildren(spec, children) {
  const { steps } = KINDS[spec.kind];
  if (steps === 'many') return { ...spec, children };
  return { ...spec, children: [...children, leaf('wait'), leaf('call')].slice(0, steps) };
}

/** `spec` round `inner`, set so that `inner` is reached, and played once: laps multiply with depth. */
export const around = (spec, inner) =>
  withChildren({ ...spec, times: 1, flag: false, patience: Infinity }, [inner]);

/** The links of `pattern`, over and over round `inner`, for as many levels as there are. */
export function nested(pattern, inner, levels) {
  let tree = inner;
  for (let index = 0, left = levels; ; index++) {
    const link = pattern[index % pattern.length];
    left -= KINDS[link.kind].levels ?? 1;
    if (left < 0) return tree;
    tree = around(link, tree);
  }
}

// A long or a deep tree is drawn as a short recipe, so that a failure shrinks and prints well.
export const SHAPES = {
  bushy: { recipes: (options) => partsOf(options).treeOf(4), grow: (tree) => tree },
  long: {
    recipes(options) {
      const { lists, treeOf, leaves } = partsOf(options);
      const pattern = fc.array(fc.oneof(leaves, treeOf(1)), { minLength: 1, maxLength: 5 });
      return fc.record({ list: lists, pattern, length: fc.integer({ min: 500, max: 3000 }) });
    },
    grow: ({ list, pattern, length }) => ({
      ...list,
      children: Array.from({ length }, (_, index) => pattern[index % pattern.length]),
    }),
  },
  deep: {
    recipes(options) {
      const { parents, leaves } = partsOf(options);
      const pattern = fc.array(parents, { minLength: 1, maxLength: 6 });
      return fc.record({ pattern, inner: leaves, levels: fc.constantFrom(300, DEEPEST, DEEPEST) });
    },
    grow: ({ pattern, inner, levels }) => nested(pattern, inner, levels),
  },
};

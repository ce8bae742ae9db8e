// Layout motion for a UI framework, which changes the page itself, for many components at once.
// Their requests are answered together in a microtask: after the commit, and before its paint.
import { beginsFrozen } from '../../kernel/hooks.js';
import type { Scope } from '../../kernel/types.js';
import { layoutCorner, type Point, pointBy } from '../geometry.js';
import { type Box, measureBox, planShifts } from './box.js';
import { LayoutMotion, type Timing } from './layout-motion.js';
import type { Shift } from './shift.js';

/** Who moves an element, and how. Elements with the same mover share one command. */
export interface Mover {
  readonly scope: Scope;
  readonly timing: Timing;
}

/** The page has changed already, so even under a pause it has to show the old places. */
class CommitMotion extends LayoutMotion {
  readonly [beginsFrozen] = true;
}

const before = new Map<HTMLElement, Box | undefined>();
const movers = new Map<HTMLElement, Mover>();
/** The latest box of each element that is watched, and where its parent was then. */
const watched = new WeakMap<Element, { box?: Box; parentCorner?: Point }>();

function cornerOfParent({ parentElement }: Element): Point | undefined {
  return parentElement?.offsetTop === undefined ? undefined : layoutCorner(parentElement);
}

function measureAndNote(element: HTMLElement): Box | undefined {
  const box = measureBox(element);
  const note = watched.get(element);
  if (note) Object.assign(note, { box, parentCorner: cornerOfParent(element) });
  return box;
}

function flush(): void {
  const groups = new Map<Mover, Shift[]>();
  try {
    for (const shift of planShifts(before, measureAndNote)) {
      const mover = movers.get(shift.element) as Mover;
      groups.get(mover)?.push(shift) ?? groups.set(mover, [shift]);
    }
  } finally {
    before.clear();
    movers.clear();
  }
  for (const [{ scope, timing }, shifts] of groups) scope.spawn(new CommitMotion(timing, shifts));
}

/** The box in which `element` was last painted: a commit that has yet to be answered is not seen. */
export function boxOf(element: HTMLElement): Box | undefined {
  return before.has(element) ? before.get(element) : measureBox(element);
}

/** Moves `element` from `box` to wherever the commit under way leaves it. */
export function moveFrom(box: Box | undefined, element: HTMLElement, mover: Mover): void {
  if (before.size === 0) queueMicrotask(flush);
  if (!before.has(element)) before.set(element, box);
  movers.set(element, mover);
}

/**
 * Moves `element` also when siblings come, go or change places in a commit that leaves its own
 * component out, as one that is memoised. Returns the function that ends this.
 */
export function watchSiblings(element: HTMLElement, moverOf: () => Mover): () => void {
  const parent = element.parentElement;
  if (!parent || typeof ResizeObserver !== 'function') return () => {};
  const note = watched.get(element) ?? {};
  watched.set(element, note);
  const siblings = new MutationObserver(() => {
    const { box, parentCorner: was } = note;
    const { corner } = box ?? {};
    const is = cornerOfParent(element);
    if (!box || !corner || !was || !is) return;
    // The box may be old, so only its place within its parent is trusted.
    const within = pointBy((axis) => corner[axis] - was[axis] + is[axis]);
    moveFrom({ ...box, corner: within, time: undefined }, element, moverOf());
  });
  const sizes = new ResizeObserver(() => measureAndNote(element));
  siblings.observe(parent, { childList: true });
  sizes.observe(parent);
  return () => {
    siblings.disconnect();
    sizes.disconnect();
  };
}

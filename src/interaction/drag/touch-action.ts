import type { Axis } from '../geometry.js';

/** For each element, its own `touch-action`, and the axes of each drag that waits on it. */
const claims = new WeakMap<Element, { before: string; drags: Set<readonly Axis[]> }>();

/**
 * Keeps a finger on `element` from scrolling along `axes`. A browser decides that at the first touch,
 * so it cannot wait for the press. Returns the function that gives the axes back.
 */
export function claimTouch(element: HTMLElement, axes: readonly Axis[]): () => void {
  const { style } = element;
  const claim = claims.get(element) ?? { before: style.touchAction ?? '', drags: new Set() };
  const own = [...axes];
  const apply = (): void => {
    const taken = new Set([...claim.drags].flat());
    const free = taken.size > 1 ? '' : taken.has('x') ? 'pan-y ' : 'pan-x ';
    style.touchAction = taken.size > 0 ? `${free}pinch-zoom` : claim.before;
  };
  claims.set(element, claim);
  claim.drags.add(own);
  apply();
  return () => {
    claim.drags.delete(own);
    if (claim.drags.size === 0) claims.delete(element);
    apply();
  };
}

import { checkChoice, refuse } from '../../errors/refuse.js';
import { type ElementTarget, elementOf, isElement } from '../element-command.js';
import { type Axis, clamp, type Point, undoMatrix } from '../geometry.js';

/** The least and the greatest `x` and `y` of a dragged element. A side that is left out is open. */
export interface DragBounds {
  left?: number;
  right?: number;
  top?: number;
  bottom?: number;
}

export type Range = readonly [min: number, max: number];

const SIDES = ['left', 'right', 'top', 'bottom'];

const isTarget = (bounds: DragBounds | ElementTarget): bounds is ElementTarget =>
  isElement(bounds) || 'current' in bounds;

function rangesOf(bounds: DragBounds): Record<Axis, Range> {
  const { left = -Infinity, right = Infinity, top = -Infinity, bottom = Infinity } = bounds;
  return { x: [left, right], y: [top, bottom] };
}

/** Throws for bounds that a drag cannot use. */
export function checkBounds(bounds: DragBounds | ElementTarget): void {
  if (typeof bounds !== 'object' || !bounds) {
    refuse('bounds', bounds, '{ left, right, top, bottom }, an element or a ref');
  }
  if (isTarget(bounds)) {
    elementOf(bounds, 'bounds');
    return;
  }
  for (const [side, limit = 0] of Object.entries(bounds)) {
    checkChoice('side of bounds', side, SIDES);
    if (typeof limit !== 'number' || Number.isNaN(limit)) refuse(side, limit, 'pixels');
  }
  for (const [min, max] of Object.values(rangesOf(bounds))) {
    if (min > max) refuse('bounds', `${min} to ${max}`, 'left up to right, and top up to bottom');
  }
}

/** The values of `x` and `y` that `bounds` allow `element`, which is at `place` now. */
export function measureBounds(
  bounds: DragBounds | ElementTarget,
  element: Element,
  place: Point,
  toScreen: DOMMatrixReadOnly | undefined,
): Record<Axis, Range> {
  if (!isTarget(bounds)) return rangesOf(bounds);
  const outer = elementOf(bounds, 'bounds');
  if (!outer?.getClientRects().length) return rangesOf({});
  const room = outer.getBoundingClientRect();
  const box = element.getBoundingClientRect();
  const near = undoMatrix(toScreen, { x: room.left - box.left, y: room.top - box.top });
  const far = undoMatrix(toScreen, { x: room.right - box.right, y: room.bottom - box.bottom });
  // What is larger than its bounds, as a map is, may move as long as it covers them.
  const along = (axis: Axis): Range => [
    place[axis] + Math.min(near[axis], far[axis]),
    place[axis] + Math.max(near[axis], far[axis]),
  ];
  return { x: along('x'), y: along('y') };
}

/** Gives the place of what was at `start`, for each way that the pointer has come since. */
export function follower(
  start: number,
  [min, max]: Range,
  elastic: number,
): (way: number) => number {
  // What is caught beyond a limit must not jump to it.
  if (elastic === 0) return (way) => clamp(start + way, Math.min(min, start), Math.max(max, start));
  const stretch = (place: number, share: number): number => {
    const inside = clamp(place, min, max);
    return inside + (place - inside) * share;
  };
  const origin = stretch(start, 1 / elastic);
  return (way) => stretch(origin + way, elastic);
}

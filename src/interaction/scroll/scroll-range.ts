import { refuse } from '../../errors/refuse.js';
import { type Axis, clamp, layoutCorner, parentOf } from '../geometry.js';

/** A line across a box: a share of its size from its top or left, plus pixels. */
interface Edge {
  readonly share: number;
  readonly pixels: number;
}

/** The moment at which an edge of the target meets an edge of the view. */
export type Meeting = readonly [target: Edge, view: Edge];

// `y` comes first. In V8 all objects that begin `{ x, y }` share a shape, and one that holds anything
// but numbers makes every point in the program box its own.
const NAMES = {
  y: { scroll: 'scrollTop', all: 'scrollHeight', view: 'clientHeight', size: 'offsetHeight' },
  x: { scroll: 'scrollLeft', all: 'scrollWidth', view: 'clientWidth', size: 'offsetWidth' },
} as const;

export const EDGES: Readonly<Record<Axis, readonly string[]>> = {
  y: ['top', 'center', 'bottom'],
  x: ['left', 'center', 'right'],
};

function toEdge(word: string, axis: Axis): Edge | undefined {
  const index = EDGES[axis].indexOf(word);
  if (index >= 0) return { share: index / 2, pixels: 0 };
  const [, amount, unit] = /^(-?(?:\d*\.)?\d+)(px|%)$/.exec(word) ?? [];
  if (unit === '%') return { share: Number(amount) / 100, pixels: 0 };
  return unit ? { share: 0, pixels: Number(amount) } : undefined;
}

/** Reads text such as `'top 80%'`. `what` names it in the error. */
export function toMeeting(what: string, text: string, axis: Axis): Meeting {
  const words = typeof text === 'string' ? text.trim().split(/\s+/) : [];
  const [target, view] = words.map((word) => toEdge(word, axis));
  if (target && view && words.length === 2) return [target, view];
  const hint = `an edge of the target, then of the view, each ${EDGES[axis].join(', ')}, "25%" or "80px"`;
  return refuse(what, text, hint);
}

/** Where `target` begins in all that `scroller` scrolls, and its size. */
function placeIn(scroller: HTMLElement, target: HTMLElement, axis: Axis): [number, number] {
  const { scroll, size } = NAMES[axis];
  const isPage = scroller === target.ownerDocument.scrollingElement;
  const border = axis === 'x' ? scroller.clientLeft : scroller.clientTop;
  if (target[size] === undefined) {
    // SVG has no layout box.
    const box = target.getBoundingClientRect();
    const view = isPage ? 0 : scroller.getBoundingClientRect()[axis] + border;
    return [box[axis] - view + scroller[scroll], axis === 'x' ? box.width : box.height];
  }
  // By layout, so that a step that moves its own target does not move its own range.
  let start = layoutCorner(target)[axis] - (isPage ? 0 : layoutCorner(scroller)[axis] + border);
  for (let above = parentOf(target); above && above !== scroller; above = parentOf(above)) {
    start -= above[scroll];
  }
  return [start, target[size]];
}

/** How far `scroller` is through its whole range, or else between two meetings, from 0 to 1. */
export function scrollProgress(
  scroller: HTMLElement,
  axis: Axis,
  target: HTMLElement | undefined,
  meetings: readonly [Meeting, Meeting],
): number {
  const { scroll, all, view } = NAMES[axis];
  const position = scroller[scroll];
  if (!target) {
    // From right to left the position counts down from 0, as it also does in an overscroll.
    const backward = axis === 'x' && getComputedStyle(scroller).direction === 'rtl';
    const range = scroller[all] - scroller[view];
    return range > 0 ? shareOf(backward ? -position : position, 0, range) : 0;
  }
  if (scroller[view] === 0) return 0;
  const [corner, size] = placeIn(scroller, target, axis);
  const [start, end] = meetings.map(
    ([own, seen]) =>
      corner + own.share * size + own.pixels - seen.share * scroller[view] - seen.pixels,
  ) as [number, number];
  return shareOf(position, start, end);
}

/** Sizes are whole pixels and positions are not, so the last fraction of one counts as the end. */
function shareOf(position: number, start: number, end: number): number {
  if (end - start < 1) return Number(position >= start);
  return end - position < 1 ? 1 : clamp((position - start) / (end - start), 0, 1);
}

import {
  AXES,
  layoutCorner,
  type Point,
  parentOf,
  pointBy,
  toScreen,
  undoMatrix,
} from '../geometry.js';
import { type Offset, offsetOf, Shift } from './shift.js';

/** Where an element is at one moment. */
export interface Box {
  /** Nothing once the element has gone, so that a box that is kept does not keep it. */
  readonly element: Element | undefined;
  readonly parent: Element | null;
  /** Its corner by layout alone. SVG has none. */
  readonly corner: Point | undefined;
  readonly size: Point;
  /** Its middle and its size as they are seen. */
  readonly middle: Point;
  readonly seenSize: Point;
  /** How far all round it is scrolled, and the sum of what there is to scroll. */
  readonly scroll: Point;
  readonly extent: number;
  /** The time of the frame or task in which it was measured. */
  readonly time: unknown;
}

/** Layout positions are rounded, so a smaller move may be none. */
const LEAST_MOVE = 1.5;

/** The box of an element. Nothing if it is not laid out, as when it is hidden, or in jsdom. */
export function measureBox(element: HTMLElement): Box | undefined {
  if (element.getClientRects().length === 0) return undefined;
  const { x, y, width, height } = element.getBoundingClientRect();
  const { body, timeline } = element.ownerDocument;
  const size = { x: element.offsetWidth ?? 0, y: element.offsetHeight ?? 0 };
  const { scale } = offsetOf(element);
  const scroll = { x: 0, y: 0 };
  let extent = 0;
  // What is fixed has no offset parent, and nothing above it scrolls it.
  const isFixed = (one: Element): boolean => one !== body && !(one as HTMLElement).offsetParent;
  for (let one: Element | null = element; one; one = parentOf(one)) {
    if (one !== element) {
      scroll.x += one.scrollLeft;
      scroll.y += one.scrollTop;
      extent += one.scrollWidth + one.scrollHeight;
    }
    if (isFixed(one)) break;
  }
  return {
    element,
    parent: parentOf(element),
    corner: element.offsetTop === undefined ? undefined : layoutCorner(element),
    size,
    middle: { x: x + width / 2, y: y + height / 2 },
    seenSize: pointBy((axis) => size[axis] * scale[axis]),
    scroll,
    extent,
    time: timeline?.currentTime,
  };
}

/** What has to be done to `element`, which is now in `to`, for it to be seen in `from`. */
function wayBack(element: Element, from: Box, to: Box, rearranged: boolean): Offset {
  const size = from.element === element ? from.size : from.seenSize;
  // Scaling would distort text, so what has any content takes its new size at once.
  const scales = !element.firstChild;
  const scale = pointBy((axis) =>
    scales && size[axis] && to.size[axis] ? size[axis] / to.size[axis] : 1,
  );
  const growth = pointBy((axis) => (size[axis] - to.size[axis]) / 2);
  const { corner: was } = from;
  const { corner: is } = to;
  if (was && is && from.element === element && from.parent === to.parent) {
    // Scrolling counts only if the change itself caused it, by taking content away or by anchoring.
    const caused = rearranged && from.time === to.time;
    const move = pointBy((axis) => {
      const scrolled = caused ? to.scroll[axis] - from.scroll[axis] : 0;
      return was[axis] - is[axis] + scrolled + (scales ? growth[axis] : 0);
    });
    return { move, scale };
  }
  // Only the screen relates two parents, or two elements.
  const seen = undoMatrix(
    toScreen(element),
    pointBy((axis) => from.middle[axis] - to.middle[axis]),
  );
  return { move: pointBy((axis) => seen[axis] - (scales ? 0 : growth[axis])), scale };
}

/**
 * The shifts that show each element where it was `before`. It only reads the page, so any number
 * of elements force one layout. `measure` gives their boxes now.
 */
export function planShifts(
  before: ReadonlyMap<HTMLElement, Box | undefined>,
  measure: (element: HTMLElement) => Box | undefined = measureBox,
): Shift[] {
  const changes = [...before].flatMap(([element, from]) => {
    const to = measure(element);
    return from && to ? [{ element, from, to }] : [];
  });
  const rearranged = changes.some(
    ({ from, to }) =>
      from.extent !== to.extent || AXES.some((axis) => from.corner?.[axis] !== to.corner?.[axis]),
  );
  const ways = new Map<Element, Offset & { size: Point }>();
  for (const { element, from, to } of changes) {
    ways.set(element, { ...wayBack(element, from, to, rearranged), size: to.size });
  }
  const shifts: Shift[] = [];
  for (const [element, way] of ways) {
    // An element is carried by the nearest one round it that moves too.
    let above = parentOf(element);
    while (above && !ways.has(above)) above = parentOf(above);
    const carried = above && ways.get(above)?.move;
    const move = pointBy((axis) => way.move[axis] - (carried?.[axis] ?? 0));
    const growth = pointBy((axis) => (way.scale[axis] - 1) * way.size[axis]);
    const changed = Math.hypot(move.x, move.y, growth.x, growth.y) >= LEAST_MOVE;
    if (!changed && !Shift.isAbandoned(element)) continue;
    const seen = offsetOf(element);
    const from = {
      move: pointBy((axis) => seen.move[axis] + move[axis]),
      scale: pointBy((axis) => seen.scale[axis] * way.scale[axis]),
    };
    shifts.push(new Shift(element as HTMLElement, from, way.size));
  }
  return shifts;
}

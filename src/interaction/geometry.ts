/** A place or a way, in pixels. */
export interface Point {
  readonly x: number;
  readonly y: number;
}

export type Axis = keyof Point;

export const AXES: readonly Axis[] = ['x', 'y'];

export const pointBy = (along: (axis: Axis) => number): Point => ({ x: along('x'), y: along('y') });

export const clamp = (value: number, min: number, max: number): number =>
  Math.max(min, Math.min(max, value));

/** The parent that an element is laid out in, also across the edge of a shadow tree. */
export const parentOf = (element: Element): Element | null =>
  element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot)?.host ?? null;

/** Where layout has put an element's corner on the page. No transform and no scrolling count. */
export function layoutCorner(element: HTMLElement): Point {
  let x = element.offsetLeft;
  let y = element.offsetTop;
  let above = element.offsetParent as HTMLElement | null;
  for (; above; above = above.offsetParent as HTMLElement | null) {
    x += (above.offsetLeft ?? 0) + above.clientLeft;
    y += (above.offsetTop ?? 0) + above.clientTop;
  }
  return { x, y };
}

/** What the properties `rotate` and `scale` do to an element. A turn in depth does not count. */
export function rotateAndScale({ rotate, scale }: CSSStyleDeclaration): DOMMatrix {
  const [x = 1, y = x] = scale && scale !== 'none' ? scale.split(' ').map(Number) : [];
  return new DOMMatrix().rotateSelf(Number.parseFloat(rotate) || 0).scaleSelf(x, y);
}

/** The map from the space in which `element` is placed to the screen. Nothing without layout. */
export function toScreen(element: Element): DOMMatrixReadOnly | undefined {
  if (typeof DOMMatrix !== 'function') return undefined;
  const matrix = new DOMMatrix();
  for (let above = parentOf(element); above; above = parentOf(above)) {
    const whole = (above as SVGGraphicsElement).getScreenCTM?.();
    if (whole) return matrix.preMultiplySelf(whole);
    const style = getComputedStyle(above);
    matrix.preMultiplySelf(rotateAndScale(style).multiplySelf(new DOMMatrix(style.transform)));
  }
  return matrix;
}

/** The way that `matrix` turns into `way`. A matrix that flattens all is taken for none. */
export function undoMatrix(matrix: DOMMatrixReadOnly | undefined, way: Point): Point {
  const area = matrix ? matrix.a * matrix.d - matrix.b * matrix.c : 0;
  if (!matrix || !area) return way;
  const { a, b, c, d } = matrix;
  return { x: (d * way.x - c * way.y) / area, y: (a * way.y - b * way.x) / area };
}

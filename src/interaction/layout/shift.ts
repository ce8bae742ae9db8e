import { clamp, type Point, pointBy, rotateAndScale, undoMatrix } from '../geometry.js';

/** How far an element is seen from its box, and how much larger. */
export interface Offset {
  readonly move: Point;
  readonly scale: Point;
}

/** An easing may overshoot, so the keyframes reach this far beyond the start and the end. */
const OVERSHOOT = 1;
const SPAN = 1 + 2 * OVERSHOOT;
const MILLISECONDS = 1000;

const NONE: Offset = { move: { x: 0, y: 0 }, scale: { x: 1, y: 1 } };

/** The shift that each element shows. */
const shown = new WeakMap<Element, Shift>();

/** The offset at which `element` is seen now. */
export const offsetOf = (element: Element): Offset => shown.get(element)?.offset ?? NONE;

const shareOf = ({ move, scale }: Offset, share: number): Offset => ({
  move: pointBy((axis) => move[axis] * share),
  scale: pointBy((axis) => 1 + (scale[axis] - 1) * share),
});

/**
 * Shows an element on the way from its old box to its new one. It is a paused Web Animation that
 * adds to `transform`: so it leaves no inline style, sets off no CSS transition, and takes nothing
 * from a tween of `x`, `y`, `scale` or `rotate` that runs beside it.
 */
export class Shift {
  readonly element: HTMLElement;
  readonly #from: Offset;
  /** From the element's middle to its `transform-origin`. */
  readonly #origin: Point;
  /** Its own transforms, which apply on top of the shift, and so have to be taken out of it. */
  readonly #transform: DOMMatrix;
  #own: DOMMatrix | undefined;
  #inline: string | undefined;
  #animation: Animation | undefined;
  #drawnWith: DOMMatrix | undefined;
  #left = 1;
  #abandoned = false;

  /** Whether `element` shows a shift whose command has just been stopped. */
  static isAbandoned(element: Element): boolean {
    const shift = shown.get(element);
    return shift ? shift.#abandoned : false;
  }

  /** It reads styles, and writes none. */
  constructor(element: HTMLElement, from: Offset, size: Point) {
    const { transform, transformOrigin } = getComputedStyle(element);
    const [x = 0, y = 0] = transformOrigin.split(' ').map(Number.parseFloat);
    const earlier = shown.get(element);
    this.element = element;
    this.#from = from;
    this.#origin = { x: x - size.x / 2, y: y - size.y / 2 };
    this.#transform = earlier ? earlier.#transform : new DOMMatrix(transform);
    this.read();
  }

  get offset(): Offset {
    return shareOf(this.#from, this.#left);
  }

  /** Notes a `scale` or `rotate` that a tween has written since. Otherwise it costs no style. */
  read(): void {
    const { element } = this;
    const inline = `${element.style.scale}/${element.style.rotate}`;
    if (inline === this.#inline) return;
    this.#inline = inline;
    this.#own = rotateAndScale(getComputedStyle(element)).multiplySelf(this.#transform);
  }

  /** Takes the element over from any shift that it has. */
  begin(): void {
    shown.get(this.element)?.end();
    shown.set(this.element, this);
    this.#abandoned = false;
  }

  /** Shows the share of the way that is `left`, unless a later shift has taken over. */
  show(left: number): void {
    if (shown.get(this.element) !== this) return;
    this.#left = clamp(left, -OVERSHOOT, 1 + OVERSHOOT);
    if (!this.#animation) {
      const timing = { duration: SPAN * MILLISECONDS, fill: 'both', composite: 'add' } as const;
      this.#animation = this.element.animate(this.#keyframes(), timing);
      this.#animation.pause();
    } else if (this.#drawnWith !== this.#own) {
      (this.#animation.effect as KeyframeEffect).setKeyframes(this.#keyframes());
    }
    this.#drawnWith = this.#own;
    this.#animation.currentTime = (this.#left + OVERSHOOT) * MILLISECONDS;
  }

  /** Ends before the next paint. A shift that begins by then goes on from where this one is seen. */
  abandon(): void {
    this.#abandoned = true;
    queueMicrotask(() => this.#abandoned && this.end());
  }

  end(): void {
    if (shown.get(this.element) === this) shown.delete(this.element);
    this.#animation?.cancel();
    this.#animation = undefined;
  }

  #keyframes(): Keyframe[] {
    return [-OVERSHOOT, 1 + OVERSHOOT].map((share) => {
      const { move, scale } = shareOf(this.#from, share);
      const own = undoMatrix(this.#own, move);
      const { x, y } = pointBy((axis) => own[axis] + (scale[axis] - 1) * this.#origin[axis]);
      return { transform: `translate(${x}px, ${y}px) scale(${scale.x}, ${scale.y})` };
    });
  }
}

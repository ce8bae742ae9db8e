import { warnOfSurplus } from '../../errors/mistakes.js';
import { checkAmount, checkChoice, checkOptions, refuse } from '../../errors/refuse.js';
import { kind, lifecycle, properties } from '../../kernel/hooks.js';
import type { Command } from '../../kernel/types.js';
import { isMoving } from '../../motion/tracks/grip.js';
import { ElementCommand, type ElementTarget, elementOf, listen } from '../element-command.js';
import { AXES, type Axis, type Point } from '../geometry.js';
import { checkBounds, type DragBounds } from './bounds.js';
import { type Freedom, Gesture } from './gesture.js';
import { claimTouch } from './touch-action.js';
import { STILL } from './trail.js';

/** Options of `drag`. */
export interface DragOptions {
  /** The one axis along which it moves. The default is both. */
  axis?: 'x' | 'y';
  /** Limits of `x` and `y`, or an element to stay within. */
  bounds?: DragBounds | ElementTarget;
  /** The share of the pointer's way that it follows beyond a limit, from 0 (the default) to 1. */
  elastic?: number;
  /** How many pixels the pointer has to move before a press is a drag. The default is 3. */
  threshold?: number;
}

/** Where a drag has left its element, and its speed then, in pixels a second. */
export interface DragResult {
  readonly x: number;
  readonly y: number;
  readonly velocity: { readonly x: number; readonly y: number };
}

/** One pointer, from when it goes down on the element. */
interface Press {
  readonly down: PointerEvent;
  readonly element: HTMLElement;
  readonly unlisten: () => void;
  gesture?: Gesture;
  /** Whether it has passed the threshold, and so is no click. */
  moved?: boolean;
}

const OPTIONS = ['axis', 'bounds', 'elastic', 'threshold'];
/** In these the pointer has a use of its own. */
const FIELDS =
  'textarea, select, input:not([type=button], [type=submit], [type=checkbox], [type=radio])';

/** The presses that a drag has taken. Of two drags within each other, only one gets the pointer. */
const taken = new WeakSet<PointerEvent>();

const prevent = (event: Event): void => event.preventDefault();

/** The click that ends a drag comes in the same task as its release. */
function swallowClick(page: Document): void {
  const click = (event: MouseEvent): void => {
    // One from a key or a script has no count of clicks, and is none of the pointer's.
    if (!event.detail) return;
    event.preventDefault();
    event.stopPropagation();
    unlisten();
  };
  const unlisten = listen(page, { click, pointerdown: () => unlisten() }, true);
  setTimeout(unlisten);
}

class Drag extends ElementCommand<DragResult> {
  readonly #freedom: Freedom;
  readonly #threshold: number;
  #press: Press | undefined;

  constructor(target: ElementTarget, freedom: Freedom, threshold: number) {
    super({ target });
    this.#freedom = freedom;
    this.#threshold = threshold;
  }

  get [kind](): string {
    return 'drag';
  }

  get [properties](): readonly Axis[] {
    return this.#freedom.axes;
  }

  protected attach(element: HTMLElement): void {
    this.hold(claimTouch(element, this.#freedom.axes));
    this.hold(() => this.#letGo());
    const pointerdown = (event: PointerEvent): void => this.turn(() => this.#down(element, event));
    this.hold(listen(element, { pointerdown }));
  }

  #down(element: HTMLElement, down: PointerEvent): void {
    if (this.#press && this.#press.down.pointerId !== down.pointerId) {
      // A second finger makes it another gesture, such as a pinch.
      this.#end(STILL);
      return;
    }
    const pressed = down.composedPath()[0] as HTMLElement;
    const inField = pressed.isContentEditable || pressed.matches(FIELDS);
    if (down.button || inField || this[lifecycle].frozen) return;
    this.#letGo();
    const own =
      (action: (event: PointerEvent) => void) =>
      (event: PointerEvent): void => {
        if (event.pointerId === down.pointerId) this.turn(() => action(event));
      };
    const listeners = {
      pointermove: own((event) => this.#move(press, event)),
      pointerup: own((event) => this.#up(press, event)),
      pointercancel: own(() => this.#end(STILL)),
      selectstart: prevent,
      dragstart: prevent,
    };
    const press: Press = {
      down,
      element,
      unlisten: listen(element.ownerDocument, listeners, true),
    };
    this.#press = press;
    // What is in flight stops under the finger at once.
    if ([...this.#freedom.axes, 'translate'].some((key) => isMoving(element, key))) {
      press.gesture = new Gesture(element, this.#freedom, down.timeStamp);
    }
  }

  #move(press: Press, event: PointerEvent): void {
    const { down, element } = press;
    // The release was kept from the page, as by a context menu.
    if (event.isTrusted && event.pointerType === 'mouse' && event.buttons === 0) this.#end(STILL);
    if (this.#press !== press || this[lifecycle].frozen) return;
    const way = { x: event.clientX - down.clientX, y: event.clientY - down.clientY };
    if (!press.moved) {
      if (taken.has(down) || !this.#isDrag(way, event.pointerType)) return;
      taken.add(down);
      press.moved = true;
      // Not before, for a captured pointer's click would miss the button that it was meant for.
      if (event.isTrusted && element.isConnected) element.setPointerCapture(down.pointerId);
    }
    press.gesture ??= new Gesture(element, this.#freedom, down.timeStamp);
    press.gesture.move(way, event.timeStamp);
  }

  #isDrag(way: Point, pointerType: string): boolean {
    const along = Math.hypot(...this.#freedom.axes.map((axis) => way[axis]));
    // A finger that goes more across the axis than along it means to scroll.
    const least = pointerType === 'touch' ? Math.hypot(way.x, way.y) * Math.SQRT1_2 : 0;
    return along > 0 && along >= Math.max(least, this.#threshold);
  }

  #up({ gesture, moved, element }: Press, { timeStamp }: PointerEvent): void {
    if (moved) swallowClick(element.ownerDocument);
    this.#end(gesture && !this[lifecycle].frozen ? gesture.trail.velocityAt(timeStamp) : STILL);
  }

  /** Ends the press, and the drag too if it has had the element in hand. */
  #end(velocity: Point): void {
    const gesture = this.#press?.gesture;
    this.#letGo();
    if (gesture) this.complete({ ...gesture.place, velocity: { ...velocity } });
  }

  #letGo(): void {
    if (!this.#press) return;
    const { down, element, gesture, moved, unlisten } = this.#press;
    this.#press = undefined;
    unlisten();
    gesture?.release();
    if (moved && element.hasPointerCapture?.(down.pointerId)) {
      element.releasePointerCapture(down.pointerId);
    }
  }
}

/**
 * Waits for a press, moves the element's `x` and `y` with the pointer, and completes on release.
 * A press that does not move stays a click, and the drag waits on.
 *
 * @example
 * const { velocity } = await run(drag(card, { axis: 'x' }));
 * inertia(card, { x: { velocity: velocity.x, snap: 200 } }).start();
 */
export function drag(
  target: ElementTarget,
  options: DragOptions = {},
  ...surplus: []
): Command<DragResult> {
  warnOfSurplus(surplus, 'drag(target, options)');
  const { axis, bounds = {}, elastic = 0, threshold = 3 } = checkOptions(options, OPTIONS);
  elementOf(target);
  checkBounds(bounds);
  if (checkAmount('elastic', elastic) > 1) refuse('elastic', elastic, 'a number from 0 to 1');
  const axes = axis === undefined ? AXES : [checkChoice('axis', axis, AXES)];
  return new Drag(target, { axes, bounds, elastic }, checkAmount('threshold', threshold));
}

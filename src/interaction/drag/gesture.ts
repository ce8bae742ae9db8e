import { Grip, readNumber } from '../../motion/tracks/grip.js';
import { afterInstant } from '../../time/instant.js';
import type { ElementTarget } from '../element-command.js';
import { type Axis, type Point, pointBy, toScreen, undoMatrix } from '../geometry.js';
import { type DragBounds, follower, measureBounds } from './bounds.js';
import { dragged } from './dragged.js';
import { Trail } from './trail.js';

/** How a drag lets its element move. */
export interface Freedom {
  readonly axes: readonly Axis[];
  readonly bounds: DragBounds | ElementTarget;
  readonly elastic: number;
}

/** An element in the hand: it holds `x` and `y`, and turns the pointer's way into their values. */
export class Gesture {
  place: Point;
  readonly trail = new Trail();
  readonly #element: HTMLElement;
  readonly #toScreen: DOMMatrixReadOnly | undefined;
  readonly #grips: Partial<Record<Axis, Grip>> = {};
  readonly #followers: Partial<Record<Axis, (way: number) => number>> = {};
  #released = false;

  constructor(element: HTMLElement, { axes, bounds, elastic }: Freedom, time: number) {
    this.#element = element;
    this.#toScreen = toScreen(element);
    this.place = pointBy((axis) => readNumber(element, axis));
    const ranges = measureBounds(bounds, element, this.place, this.#toScreen);
    dragged.add(element);
    for (const axis of axes) {
      this.#grips[axis] = new Grip(element, axis, () => afterInstant(() => this.#retake(axis)));
      this.#followers[axis] = follower(this.place[axis], ranges[axis], elastic);
    }
    this.trail.add(time, this.place);
  }

  /** `way` is how far the pointer has come on the screen since the press. */
  move(way: Point, time: number): void {
    const own = undoMatrix(this.#toScreen, way);
    this.place = pointBy((axis) => this.#followers[axis]?.(own[axis]) ?? this.place[axis]);
    this.#grips.x?.write(this.place.x);
    this.#grips.y?.write(this.place.y);
    this.trail.add(time, this.place);
  }

  release(): void {
    this.#released = true;
    dragged.delete(this.#element);
    for (const grip of Object.values(this.#grips)) grip.release();
  }

  /** The hand outweighs a motion whose turn comes meanwhile, such as a loop's next lap. */
  #retake(axis: Axis): void {
    if (this.#released) return;
    this.#grips[axis]?.retake();
    this.#grips[axis]?.write(this.place[axis]);
  }
}

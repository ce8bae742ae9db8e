import type { LoopOptions } from '../commands/groups/group.js';
import type { Duration } from '../time/duration.js';

/** Maps time, from 0 to 1, to progress, which may overshoot. */
export type EasingFunction = (time: number) => number;

/** A function such as `easeOutBack`, or CSS easing text such as `'steps(4)'`. */
export type Easing = EasingFunction | string;

/** An object, an element, a ref to either, or a list of them. */
export type MotionTarget = object | Iterable<object>;

/** An end such as `100`, `'50%'`, `'#f00'` or `'+=20'`, or `[from, ..., to]`. */
export type MotionValue = number | string | readonly (number | string)[];

/** Where each property goes. One that is `undefined` is left alone. */
export type MotionValues<Key extends string = string> = {
  readonly [Name in Key]?: MotionValue | undefined;
};

/** Options that `tween`, `spring` and `animate` share. */
export interface MotionOptions extends LoopOptions {
  /** The time before the first lap. A `[from, to]` shows `from` meanwhile. */
  delay?: Duration;
  /** The time from one target's start to the next one's. */
  stagger?: Duration;
  /** Keeps the movement under reduced motion. */
  essential?: boolean;
  /** Called after values were written, with the share of the time that has passed, from 0 to 1. */
  onUpdate?: (progress: number) => void;
  /** Called once for each target that is stopped, or loses a property, before its end. */
  onInterrupt?: () => void;
}

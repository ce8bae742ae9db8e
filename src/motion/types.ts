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

/** One of the things that `Target` stands for: a member of the list, or what the ref holds. */
type Subject<Target> = Target extends { nodeType: number }
  ? Target
  : Target extends Iterable<infer Member extends object>
    ? Content<Member>
    : Content<Target>;

type Content<Target> = Target extends { current: infer Held extends object | null | undefined }
  ? NonNullable<Held>
  : Target;

/** A value, or the values of a sub-object's fields. */
type Goal = MotionValue | { readonly [field: string]: Goal | undefined } | Point;

interface Point {
  readonly x: number;
  readonly y: number;
}

/** A goal, or a function that gives one for each target. */
type GoalFor<Target> =
  | Goal
  | undefined
  | ((target: Subject<Target>, index: number) => Goal | undefined)
  | { readonly [field: string]: GoalFor<Target> };

/** Where each property goes. One that is `undefined` is left alone. */
export type MotionValues<Key extends string = string> = {
  readonly [Name in Key]?: MotionValue | undefined;
};

/** The keys of `Fields` that an editor offers, to any depth. */
type Offered<Fields> = {
  // biome-ignore lint/complexity/noBannedTypes: any method at all.
  readonly [Name in keyof Fields as Fields[Name] extends Function ? never : Name]?:
    | MotionValue
    | (Fields[Name] extends object ? Offered<Fields[Name]> : never);
};

type ElementFields = CSSStyleDeclaration &
  Record<'x' | 'y' | 'scaleX' | 'scaleY' | 'scrollTop' | 'scrollLeft', number>;

/** What `tween` and `spring` take: any keys, of which an editor offers those of the target. */
export type ValuesFor<Target, Key extends string = string> =
  | { readonly [Name in Key]?: GoalFor<Target> }
  | Offered<Subject<Target> extends Element ? ElementFields : Subject<Target>>;

/** Starts that spread out from one target. */
export interface Stagger {
  /** The time for each step of distance. */
  each: Duration;
  /** Where it begins: a place or an index. The default is `'start'`. */
  from?: 'start' | 'center' | 'end' | number;
  /** Measures distance in a grid of `[columns, rows]`, filled row by row. */
  grid?: readonly [columns: number, rows: number];
}

/** Options that `tween`, `spring` and `animate` share. */
export interface MotionOptions extends LoopOptions {
  /** The time before the first lap. A `[from, to]` shows `from` meanwhile. */
  delay?: Duration;
  /** The time from one target's start to the next one's, or how the starts spread out. */
  stagger?: Duration | Stagger;
  /** On completing, puts back the inline styles and attributes that were there before. */
  clear?: boolean;
  /** A `[from, to]` shows `from` as soon as its root starts, before this step's turn. */
  showStart?: boolean;
  /** Keeps the movement under reduced motion. */
  essential?: boolean;
  /** Called after values were written, with the share of the time that has passed, from 0 to 1. */
  onUpdate?: (progress: number) => void;
  /** Called once for each target that is stopped, or loses a property, before its end. */
  onInterrupt?: () => void;
}

import { CuelineError } from '../../errors/cueline-error.js';
import { show } from '../../errors/refuse.js';
import type { Blend } from '../values/blend.js';

/** A running motion, as its tracks and its rivals see it. */
export interface Holder {
  /** Own milliseconds until it ends, in the direction in which it plays. */
  readonly remaining: number;
  /** The first track of its play. */
  readonly tracks?: Track | undefined;
  /** Brings its tracks up to this instant. */
  render(): void;
  /** Brings one track up to this instant, and lets go of it. Does not throw. */
  surrender(track: Track): void;
  /** Fails the run. */
  crash(error: unknown): void;
}

/** One play of one property of one target. The tracks of a play form a list, through `next`. */
export abstract class Track {
  /** Set while the property is this track's to write. */
  holder: Holder | undefined;
  next: Track | undefined;
  /** The position at which a later motion took the property over. */
  cutAt: number | undefined;
  /** On the first of a list: what the motion was given, of which `target` may be a part. */
  root: object | undefined;
  /** The progress that was written last; NaN if none has been. */
  shown = Number.NaN;

  constructor(
    readonly target: object,
    readonly key: string,
  ) {}

  /** Whether reduced motion skips it. */
  get moves(): boolean {
    return false;
  }

  /** Whether it has yet to read the styles that it needs. */
  get pending(): boolean {
    return false;
  }

  hold(holder: Holder): void {
    this.holder = holder;
    this.shown = Number.NaN;
  }

  drop(): void {
    this.holder = undefined;
  }

  /** Whether all its keyframes count from the value at the start. */
  get relative(): boolean {
    return false;
  }

  /** The property's own value now, at no cost of layout. */
  read(): number | string {
    return (this.target as Record<string, number>)[this.key] as number;
  }

  /** Sets what `read` gave, or the same with other numbers in it. */
  put(value: number | string): void {
    (this.target as Record<string, unknown>)[this.key] = value;
  }

  /** Writes between frames, as a stop does: not if nothing is new, nor over the user's own value. */
  catchUp(progress: number): void {
    const gap = Math.abs(progress - this.shown);
    if (Number.isNaN(gap) || (gap > 1e-12 && !this.assigned)) this.write(progress);
  }

  /** Whether the property has been given another value since the last write. */
  protected get assigned(): boolean {
    return false;
  }

  /** Sets the property, and `shown`, to `progress`. `inList` says that `next` is written next. */
  abstract write(progress: number, inList?: boolean): void;

  /** Sets the property back to what it was before this play. */
  abstract restore(): void;

  /** Takes this play's inline style or attribute off an element. */
  clear?(): void;
}

/** A track of anything but one number on its way to another. */
export abstract class BlendTrack extends Track {
  abstract readonly blend: Blend | undefined;
  /** What to add to each of the blend's numbers, as a spring does for the speed it began with. */
  drift: ((index: number) => number) | undefined;
}

/** The words for keyframes that do not fit a property. */
export function cannotMove(key: string, values: readonly unknown[]): string {
  const hint =
    values[0] === undefined
      ? 'The target has no such value to start from. Check the name, or give [from, to]'
      : 'Use numbers, lengths or colours, alike in number and order';
  return `Cannot move ${show(key)} from ${values.map(show).join(' to ')}. ${hint}.`;
}

export function refuseToMove(key: string, values: readonly unknown[]): never {
  throw new CuelineError('invalid-value', cannotMove(key, values));
}

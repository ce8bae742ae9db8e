import { CuelineError } from '../../errors/cueline-error.js';
import { show } from '../../errors/refuse.js';
import type { Blend } from '../values/blend.js';

/** A running motion, as its tracks and its rivals see it. */
export interface Holder {
  /** Own milliseconds until it ends, in the direction in which it plays. */
  readonly remaining: number;
  /** Writes the values of this instant. */
  render(): void;
  /** Writes the value of this instant to one track, and lets go of it. Does not throw. */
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
  }

  drop(): void {
    this.holder = undefined;
  }

  /** Sets the property to what it is at `progress`. `inList` says that `next` is written next. */
  abstract write(progress: number, inList?: boolean): void;

  /** Sets the property back to what it was before this play. */
  abstract restore(): void;
}

/** A track of anything but one number on its way to another. */
export abstract class BlendTrack extends Track {
  blend: Blend | undefined;
  /** What to add to each of the blend's numbers, as a spring does for the speed it began with. */
  drift: ((index: number) => number) | undefined;

  protected refuse(values: readonly unknown[]): never {
    const message = `Cannot move ${show(this.key)} from ${values.map(show).join(' to ')}. Use numbers, lengths or colours, alike in number and order.`;
    throw new CuelineError('invalid-value', message);
  }
}

import { type Holder, Track } from '../tracks/track.js';
import { commit } from './commit.js';
import { StylePlace } from './places.js';
import { isCalm, isPaint } from './reduced-motion.js';

/** The keyframes of one property. */
export interface Frames {
  readonly keyframes: Keyframe[] | PropertyIndexedKeyframes;
  /** The value at the start, if it is given, and at the end. */
  readonly first: string | undefined;
  readonly last: string;
}

/** What an animation follows. */
export interface Conductor {
  readonly duration: number;
  readonly easing: string;
  /** How fast the browser is to play it; 0 while only the clock may move it. */
  playbackRate(moves: boolean): number;
  /** Real milliseconds by which the clock's `now` lies in the past. */
  lag(): number;
}

const hasStart = ({ effect }: Animation): boolean =>
  (effect as KeyframeEffect).getKeyframes()[0]?.computedOffset === 0;

/** One Web Animation for one property, so that each can be taken over or skipped alone. */
export class AnimationTrack extends Track {
  readonly #frames: Frames;
  readonly #conductor: Conductor;
  readonly #place: StylePlace;
  readonly #prior: string;
  #animation: Animation | undefined;
  /** The rate at which the browser plays it. */
  #rate = 0;

  constructor(element: HTMLElement, name: string, frames: Frames, conductor: Conductor) {
    super(element, name);
    this.#frames = frames;
    this.#conductor = conductor;
    this.#place = new StylePlace(element, name);
    this.#prior = this.#place.get();
  }

  override get moves(): boolean {
    return !isCalm(this.key) && !isPaint(this.key);
  }

  override hold(holder: Holder): void {
    super.hold(holder);
    const { duration, easing } = this.#conductor;
    // Keyframes with no start take it from the element, which an earlier lap has left at the end.
    this.restore();
    this.#rate = 0;
    this.#animation = this.#element.animate?.(this.#frames.keyframes, {
      duration: duration || 1,
      easing,
      fill: 'both',
    });
    this.#animation?.pause();
  }

  /** Its rate may have changed, and it writes no inline style until it is dropped. */
  override catchUp(progress: number): void {
    this.write(progress);
  }

  write(progress: number): void {
    const animation = this.#animation;
    const rate = this.#conductor.playbackRate(this.moves);
    this.shown = progress;
    if (!animation) {
      this.#setEnd();
    } else if (rate === 0) {
      this.#holdAt(animation);
    } else if (rate !== this.#rate) {
      // A start time of its own makes it begin at the logical instant, and not with the next frame.
      const now = (this.#element.ownerDocument.defaultView ?? globalThis).performance.now();
      animation.playbackRate = rate;
      animation.startTime = now - this.#conductor.lag() - this.#position / rate;
    }
    this.#rate = rate;
  }

  /** Leaves the value on the element in the same task, so that no frame shows the one beneath. */
  override drop(): void {
    const animation = this.#animation;
    const { holder } = this;
    super.drop();
    this.#animation = undefined;
    if (!animation) return;
    this.#holdAt(animation);
    // At a start that it took from the element, the element has the value already. What the user
    // has assigned lies beneath the animation, and stays unless that has ended.
    const isAtOwnStart = this.shown === 0 && !hasStart(animation);
    if (!isAtOwnStart && (!this.#place.assigned || !holder?.remaining)) {
      commit(animation, this.#element, this.key);
    }
    animation.cancel();
  }

  restore(): void {
    this.#place.set(this.#prior);
  }

  override read(): string {
    return this.#place.get();
  }

  override put(value: number | string): void {
    this.#place.set(value);
  }

  override clear(): void {
    this.restore();
  }

  get #element(): HTMLElement {
    return this.target as HTMLElement;
  }

  get #position(): number {
    return (this.shown || 0) * (this.#conductor.duration || 1);
  }

  #holdAt(animation: Animation): void {
    if (this.#rate !== 0) {
      animation.pause();
      animation.playbackRate = 1;
    }
    animation.currentTime = this.#position;
  }

  #setEnd(): void {
    const { first = this.#prior, last } = this.#frames;
    this.#place.set(this.shown >= 1 ? last : first);
  }
}

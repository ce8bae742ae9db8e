import { type Holder, Track } from '../tracks/track.js';
import { isCalm } from './reduced-motion.js';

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

/** One Web Animation for one property, so that each can be taken over or skipped alone. */
export class AnimationTrack extends Track {
  readonly #frames: Frames;
  readonly #conductor: Conductor;
  readonly #prior: string;
  #animation: Animation | undefined;
  #progress = 0;
  /** The rate at which the browser plays it. */
  #rate = 0;

  constructor(element: HTMLElement, name: string, frames: Frames, conductor: Conductor) {
    super(element, name);
    this.#frames = frames;
    this.#conductor = conductor;
    this.#prior = element.style.getPropertyValue(name);
  }

  override get moves(): boolean {
    return !isCalm(this.key) && !/^(fill|stroke|background|visibility)$/.test(this.key);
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

  write(progress: number): void {
    const animation = this.#animation;
    const rate = this.#conductor.playbackRate(this.moves);
    this.#progress = progress;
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
    super.drop();
    this.#animation = undefined;
    if (!animation) return;
    this.#holdAt(animation);
    try {
      animation.commitStyles();
    } catch {
      // An element that is not rendered has no styles to commit.
      this.#setEnd();
    }
    animation.cancel();
  }

  restore(): void {
    this.#element.style.setProperty(this.key, this.#prior);
  }

  get #element(): HTMLElement {
    return this.target as HTMLElement;
  }

  get #position(): number {
    return this.#progress * (this.#conductor.duration || 1);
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
    this.#element.style.setProperty(this.key, this.#progress < 1 ? first : last);
  }
}

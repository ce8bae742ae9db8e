// The two ways in which a level changes while it is heard. All times are the context's seconds.

/** The seconds over which a cut into a sound is faded: too short to hear, too long to click. */
export const DECLICK = 0.005;
/** The time constant that turns a write on each frame into a smooth curve. */
const SMOOTHING = 0.01;

/** A gain that follows a user's writes, smoothly. */
export class Fader {
  readonly node: GainNode;
  readonly #start: number;
  #writtenAt = 0;

  /** Nothing is heard through it before `start`. */
  constructor(context: BaseAudioContext, level: number, start: number) {
    this.node = context.createGain();
    this.node.gain.value = level;
    this.#start = start;
  }

  set(level: number, time: number): void {
    const { context, gain } = this.node;
    // The last write must win even if correcting a drift has moved the time back.
    this.#writtenAt = Math.max(this.#writtenAt, time);
    // A fade from 0 that begins with its sound must not let a burst of the old level through.
    if (this.#writtenAt < this.#start + DECLICK && context.currentTime <= this.#start) {
      gain.value = level;
    } else {
      gain.setTargetAtTime(level, this.#writtenAt, SMOOTHING);
    }
  }
}

/** A straight change of level, which stands still before `start` and after `end`. */
export interface Slope {
  readonly from: number;
  readonly to: number;
  readonly start: number;
  readonly end: number;
}

export const steady = (level: number): Slope => ({ from: level, to: level, start: 0, end: 0 });

export function levelAt({ from, to, start, end }: Slope, time: number): number {
  return time >= end ? to : from + ((to - from) * Math.max(0, time - start)) / (end - start);
}

/** A gain that moves in straight lines, and can turn in the middle of one. */
export class Ramp {
  readonly node: GainNode;
  #slope: Slope;

  constructor(context: BaseAudioContext, level: number) {
    this.node = context.createGain();
    this.node.gain.value = level;
    this.#slope = steady(level);
  }

  /** Goes to `level` over `seconds`, from wherever it stands at `time`. */
  moveTo(level: number, time: number, seconds: number): void {
    const { gain } = this.node;
    const start = Math.max(time, this.#slope.start);
    const from = levelAt(this.#slope, start);
    if (start < this.#slope.end) {
      // Firefox has no `cancelAndHoldAtTime`, so the line under way is drawn again, shorter.
      gain.cancelScheduledValues(start);
      gain.linearRampToValueAtTime(from, start);
    } else {
      gain.setValueAtTime(from, start);
    }
    this.#slope = { from, to: level, start, end: start + seconds };
    gain.linearRampToValueAtTime(level, start + seconds);
  }
}

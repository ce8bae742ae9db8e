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

/** Where one straight change of level ends, and the next begins. */
export interface Corner {
  readonly time: number;
  readonly level: number;
}

/** The level of the line through `corners` at a `time` that is not before the first. */
function levelAt(corners: readonly Corner[], time: number): number {
  const index = corners.findLastIndex((corner) => corner.time <= time);
  const from = corners[index] as Corner;
  const to = corners[index + 1];
  if (!to) return from.level;
  return from.level + ((to.level - from.level) * (time - from.time)) / (to.time - from.time);
}

/** A gain that moves in straight lines, and can turn in the middle of one. */
export class Ramp {
  readonly node: GainNode;
  #corners: readonly Corner[];

  constructor(context: BaseAudioContext, level: number) {
    this.node = context.createGain();
    this.node.gain.value = level;
    this.#corners = [{ time: 0, level }];
  }

  /** Goes through the corners of `course`, whose times count from `time`, from wherever it stands. */
  follow(course: readonly Corner[], time: number): void {
    const { gain } = this.node;
    const start = Math.max(time, (this.#corners[0] as Corner).time);
    const level = levelAt(this.#corners, start);
    if (start < (this.#corners.at(-1) as Corner).time) cutShort(gain, level, start);
    else gain.setValueAtTime(level, start);
    const ahead = course.map((corner) => ({ time: start + corner.time, level: corner.level }));
    for (const corner of ahead) gain.linearRampToValueAtTime(corner.level, corner.time);
    this.#corners = [{ time: start, level }, ...ahead];
  }
}

/** Ends the line that is under way at `time`, where it has reached `level`, and drops all later ones. */
export function cutShort(gain: AudioParam, level: number, time: number): void {
  // Firefox has no `cancelAndHoldAtTime`, so the line is drawn again, shorter.
  gain.cancelScheduledValues(time);
  gain.linearRampToValueAtTime(level, time);
}

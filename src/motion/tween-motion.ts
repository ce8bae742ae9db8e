import { kind, lifecycle, retimed } from '../kernel/hooks.js';
import type { Scheduler } from '../time/scheduler.js';
import { ElementTrack } from './dom/element-track.js';
import { isElement, nameOn } from './dom/places.js';
import { checkProgress } from './easing/easing.js';
import { Motion } from './motion.js';
import { NumberTrack } from './tracks/number-track.js';
import { ObjectTrack } from './tracks/object-track.js';
import type { BlendTrack, Track } from './tracks/track.js';
import type { MotionValue } from './types.js';
import { isUsable } from './values/css-value.js';

/** Values that have been checked. */
export type Values = Readonly<Record<string, MotionValue>>;

/** The motion that writes its values itself, on every frame. */
export class Tween extends Motion<MotionValue> {
  // A tween of plain numbers draws from these three alone, where its time is a straight line over
  // its clock's. That spares a frame the lifecycle's memory, and the engine any boxing of numbers.
  #clock: Scheduler | undefined;
  #origin = 0;
  #span = 0;

  get [kind](): string {
    return 'tween';
  }

  override [retimed](): void {
    this.#clock = undefined;
    super[retimed]();
  }

  override draw(): void {
    const clock = this.#clock;
    const time = clock === undefined ? 0 : (clock.now - this.#origin) / this.#span;
    if (!(time > 0 && time < 1)) {
      this.#drawInFull();
      return;
    }
    let track = this.tracks;
    const { ease } = this;
    const progress = checkProgress(ease(time));
    // A test for truth would load each object's map, which costs a fifth of the frame.
    for (; track !== undefined; track = track.next) {
      if (track.holder !== undefined) track.write(progress);
    }
  }

  protected override onStart(): void {
    this.#clock = undefined;
    super.onStart();
  }

  protected nameOf(target: object, key: string): string {
    return isElement(target) ? nameOn(target, key) : key;
  }

  protected trackFor(target: object, name: string, value: MotionValue): Track {
    if (typeof value === 'number' && !isElement(target)) {
      const from = (target as Record<string, unknown>)[name];
      if (typeof from === 'number' && isUsable(from))
        return new NumberTrack(target, name, from, value);
    }
    return this.blendTrackFor(target, name, value);
  }

  protected blendTrackFor(target: object, name: string, value: MotionValue): BlendTrack {
    if (!isElement(target)) return new ObjectTrack(target, name, name, value);
    if (name[0] === '.') return new ObjectTrack(target, name, name.slice(1), value);
    return new ElementTrack(target, name, value, this.duration === 0);
  }

  #drawInFull(): void {
    const life = this[lifecycle];
    const { clock, rate, backFrom } = life;
    let track = this.tracks;
    while (track instanceof NumberTrack) track = track.next;
    if (this.tracks && !track && !this.extras) {
      this.#clock = clock;
      this.#origin = life.clockTimeAt(backFrom ?? 0);
      this.#span = (backFrom === undefined ? this.duration : -this.duration) / rate;
    }
    super.draw();
  }
}

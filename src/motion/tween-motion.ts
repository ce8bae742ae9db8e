import { CuelineError } from '../errors/cueline-error.js';
import { show } from '../errors/refuse.js';
import { kind, lifecycle, retimed } from '../kernel/hooks.js';
import { ElementTrack } from './dom/element-track.js';
import { FieldTrack } from './dom/field-track.js';
import { isElement, nameOn } from './dom/places.js';
import { type Curve, curveOf, progressOn } from './easing/curve.js';
import { checkProgress } from './easing/easing.js';
import { Motion } from './motion.js';
import { evict } from './tracks/claims.js';
import { NumberTrack } from './tracks/number-track.js';
import { ObjectTrack } from './tracks/object-track.js';
import type { BlendTrack, Track } from './tracks/track.js';
import type { MotionValue } from './types.js';
import { isUsable } from './values/css-value.js';
import { type Fields, type Values, visitFields } from './values/fields.js';

/** A frozen object may still have a setter that works. */
function checkWritable(target: object, key: string): void {
  if (
    Object.isExtensible(target) ||
    Object.getOwnPropertyDescriptor(target, key)?.writable !== false
  )
    return;
  const message = `Cannot move ${show(key)} of a frozen object. Use a copy, or an object of your own.`;
  throw new CuelineError('invalid-target', message);
}

/** The motion that writes its values itself, on every frame. */
export class Tween extends Motion<Values> {
  // A tween of plain numbers draws from these alone, while its time is a straight line over its
  // clock's. That spares a frame the lifecycle's memory, and the engine any boxing of numbers.
  // They are copies, not a quotient worked out once, so that round times give round values.
  #base = 0;
  #anchor = 0;
  #rate = Number.NaN;
  #curve: Curve | undefined;

  get [kind](): string {
    return 'tween';
  }

  override [retimed](): void {
    this.#rate = Number.NaN;
    super[retimed]();
  }

  override draw(now?: number): void {
    const time = (this.#base + ((now as number) - this.#anchor) * this.#rate) / this.duration;
    if (!(time > 0 && time < 1)) {
      if (Number.isNaN(this.#rate) && this.#findLine()) this.draw(now);
      else super.draw();
      return;
    }
    let track = this.tracks;
    const { ease } = this;
    const curve = this.#curve;
    // The plus tells the engine that both ways give a number, so that it boxes neither.
    const progress = curve === undefined ? +checkProgress(ease(time)) : progressOn(curve, time);
    // A test for truth would load each object's map, which costs a fifth of the frame.
    for (; track !== undefined; track = track.next) {
      if (track.holder !== undefined) (track as NumberTrack).draw(progress);
    }
  }

  protected override onStart(): void {
    this.#rate = Number.NaN;
    super.onStart();
  }

  protected tracksFor(target: object, values: Values): Track[] {
    const tracks: Track[] = [];
    const add = (owner: object, key: string, value: MotionValue): void => {
      const track = this.trackFor(owner, key, value);
      if (track) tracks.push(track);
    };
    const isObject = !isElement(target);
    for (const key in values) {
      const value = values[key] as MotionValue;
      // One number to another needs no search for what the key means.
      if (isObject && typeof value === 'number' && typeof (target as Fields)[key] === 'number')
        add(target, key, value);
      else visitFields(target, key, value, add);
    }
    return tracks;
  }

  /** The track of one field or style, unless that is to be left alone. */
  protected trackFor(target: object, key: string, value: MotionValue): Track | undefined {
    const isPair = typeof value === 'object' && value.length === 2;
    const to = isPair ? value[1] : value;
    if (typeof to === 'number' && !this.extras?.round && !isElement(target)) {
      evict(target, key);
      checkWritable(target, key);
      const prior = (target as Fields)[key];
      const from = isPair ? value[0] : prior;
      if (typeof prior === 'number' && typeof from === 'number' && isUsable(from)) {
        return new NumberTrack(target, key, prior, from, to);
      }
    }
    return this.blendTrackFor(target, key, value);
  }

  protected blendTrackFor(target: object, key: string, value: MotionValue): BlendTrack | undefined {
    const step = this.extras?.round;
    const name = isElement(target) ? nameOn(target, key) : key;
    evict(target, name);
    if (isElement(target) && name[0] !== '.') {
      return new ElementTrack(target, key, name, value, this.duration === 0, step);
    }
    checkWritable(target, key);
    const track = new (isElement(target) ? FieldTrack : ObjectTrack)(
      target,
      name,
      key,
      value,
      step,
    );
    return track.blend && track;
  }

  /** Works out the line of its time, and says whether it can be drawn by that. */
  #findLine(): boolean {
    let track = this.tracks;
    if (!track || this.viaRef || this.extras?.onUpdate) return false;
    while (track instanceof NumberTrack) track = track.next;
    if (track) return false;
    const { base, anchor, rate, backFrom } = this[lifecycle];
    this.#curve = curveOf(this.ease);
    this.#base = backFrom === undefined ? base : backFrom - base;
    this.#anchor = anchor;
    this.#rate = backFrom === undefined ? rate : -rate;
    return true;
  }
}

/** Shows the first of each list of keyframes for a time. */
export class Hold extends Tween {
  protected override trackFor(target: object, key: string, value: MotionValue): Track | undefined {
    const [from] = typeof value === 'object' ? value : [];
    return from === undefined ? undefined : super.trackFor(target, key, [from, from]);
  }
}

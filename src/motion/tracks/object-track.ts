import { show } from '../../errors/refuse.js';
import { warn } from '../../errors/report.js';
import type { MotionValue } from '../types.js';
import { type Blend, roundTo, toBlend, typedEnd } from '../values/blend.js';
import { channelsAt, DEGREES } from '../values/colour.js';
import { isRelative, isValue, toText, unitOf } from '../values/css-value.js';
import { type ColourObject, type Fields, isColourObject, isPlainObject } from '../values/fields.js';
import { blendFrom } from './origins.js';
import { BlendTrack, cannotMove, refuseToMove } from './track.js';

type Keyframe = number | string;

const toHexText = (value: Keyframe): string =>
  typeof value === 'number' ? `#${value.toString(16).padStart(6, '0')}` : value.trim();

/** A number for a class's numeric field. An angle is in radians, and no other unit means anything. */
function toAmount(key: string, value: Keyframe): Keyframe {
  const unit = unitOf(value);
  if (!unit) return value;
  const degrees = unit === 'rad' ? undefined : DEGREES[unit];
  if (!DEGREES[unit]) warn(`${show(key)} is a number, so the unit of ${show(value)} is left out.`);
  return (value as string).replace(/[\d.].*/, (text) => {
    const amount = Number.parseFloat(text);
    return `${degrees ? ((amount * degrees) / 180) * Math.PI : amount}`;
  });
}

/** A field of an object. What is written has the type of what was found there. */
export class ObjectTrack extends BlendTrack {
  readonly blend: Blend | undefined;
  /** It differs from `key` on an element, where that must not collide with a CSS name. */
  protected readonly field: string;
  readonly #step: number | undefined;
  readonly #prior: number | string;
  readonly #relative: boolean;
  /** Whether it starts from what it found. */
  readonly #ownStart: boolean;
  /** By how much each channel of a colour's own start is brighter than white, if any is. */
  readonly #glow: readonly number[] | undefined;
  /** The keyframes as they were typed. */
  readonly #texts: readonly string[];
  readonly #type: 'number' | 'text' | 'hex' | 'colour';
  /** What the field read after the last write. A setter may have rounded it. */
  #seen: unknown;

  /** It has no `blend` if the keyframes would spoil the target, and has warned of that. */
  constructor(target: object, key: string, field: string, value: MotionValue, step?: number) {
    super(target, key);
    const prior = (target as Fields)[field];
    const isList = typeof value === 'object';
    const colour = isColourObject(prior) ? prior : undefined;
    const values = isList ? value : [colour?.getHex() ?? prior, value];
    let given = values.every(isValue) ? values : refuseToMove(field, values);
    const isNumber = typeof prior === 'number';
    const isTyped = !isPlainObject(target);
    this.field = field;
    this.#step = step;
    this.#prior = colour?.toArray().join(' ') ?? (prior as number | string);
    this.#relative = isRelative(`${value}`);
    this.#ownStart = !isList;
    const glow = isList ? undefined : colour?.toArray().map((each) => Math.max(0, each - 1));
    this.#glow = glow?.some(Boolean) ? glow : undefined;

    if (colour || (isNumber && given.some((each) => unitOf(each) === undefined))) {
      const names = colour?.constructor.NAMES;
      this.#texts = given.map((each) => toHexText(names?.[`${each}`.toLowerCase()] ?? each));
      this.#type = colour ? 'colour' : 'hex';
      this.blend = toBlend(this.#texts);
      if (this.blend?.isColour && this.blend.numbers.length === 4) return;
    }
    if (isNumber && isTyped) given = given.map((each) => toAmount(field, each));
    const start = isValue(prior) ? prior : '';
    const unit = [...given, start].map(unitOf).find(Boolean) ?? '';
    this.#texts = given.map((each) => toText(each, unit));
    this.blend =
      blendFrom(target, key, toText(start, unit), this.#texts) ?? refuseToMove(field, values);
    this.#type = typeof prior !== 'string' && this.blend.unit === '' ? 'number' : 'text';

    const spoils = Object(prior) === prior || (isTyped && isNumber && this.#type === 'text');
    if (spoils && !isList) refuseToMove(field, values);
    if (spoils) warn(cannotMove(field, [prior, ...values]));
    else if (isTyped && !(field in target)) {
      warn(`This ${target.constructor?.name} has no ${show(field)} to move.`);
    } else return;
    this.blend = undefined;
  }

  restore(): void {
    this.put(this.#prior);
  }

  override get relative(): boolean {
    return this.#relative;
  }

  override read(): number | string {
    const value = (this.target as Fields)[this.field];
    return this.#type === 'colour' ? this.#colour.toArray().join(' ') : (value as number | string);
  }

  override put(value: number | string): void {
    if (this.#type === 'colour') this.#colour.fromArray(`${value}`.split(' ').map(Number));
    else (this.target as Fields)[this.field] = value;
  }

  write(progress: number): void {
    const blend = this.blend?.mix(progress, this.drift);
    if (!blend) return;
    const type = this.#type;
    this.shown = progress;
    if (type === 'number') this.put(roundTo(blend.numbers[0] as number, this.#step));
    else if (type === 'text') {
      this.put(typedEnd(this.#texts, progress, this.#step) ?? blend.toText(this.#step));
    } else this.#writeColour(channelsAt(blend.numbers, 0), progress);
    this.#seen = this.read();
  }

  protected override get assigned(): boolean {
    return !Object.is(this.read(), this.#seen);
  }

  get #colour(): ColourObject {
    return (this.target as Fields)[this.field] as ColourObject;
  }

  #writeColour([red, green, blue]: [number, number, number], progress: number): void {
    if (this.#type === 'hex') {
      this.put((Math.round(red) << 16) | (Math.round(green) << 8) | Math.round(blue));
      return;
    }
    const end = typedEnd(this.#texts, progress) ?? '';
    // Its own start may be finer than eight bits, or brighter than white.
    if (progress === 0 && this.#ownStart) this.restore();
    // Of the functions, `set` reads only those with commas.
    else if (/^(rgb|hsl)\(.*,/.test(end)) this.#colour.set(end);
    else this.#colour.setRGB(red / 255, green / 255, blue / 255, 'srgb');
    if (this.#glow && progress !== 0 && progress < 1) this.#addGlow(this.#glow, 1 - progress);
  }

  #addGlow(glow: readonly number[], share: number): void {
    const channels = this.#colour.toArray();
    this.#colour.fromArray(channels.map((each, index) => each + (glow[index] as number) * share));
  }
}

import { blendFrom } from '../tracks/origins.js';
import { BlendTrack, type Holder, refuseToMove } from '../tracks/track.js';
import type { MotionValue } from '../types.js';
import {
  amountOf,
  type Blend,
  blendOfAmounts,
  commonUnit,
  roundTo,
  toCssPrecision,
  typedEnd,
} from '../values/blend.js';
import { isRelative, splitWords, toText, unitOf } from '../values/css-value.js';
import { blendAt, createBlender, needsBrowser } from './browser-blend.js';
import { commit } from './commit.js';
import { accepts } from './css-property.js';
import { isSvg, type Place, placeOf, StylePlace } from './places.js';
import { isCalm, isPaint } from './reduced-motion.js';
import { type Reader, readLater, type Trial } from './style-batch.js';

const SIDED = /^(margin|padding|inset|gap|scale|border-(radius|width|color))$/;
/** The attributes that cannot be negative. */
const SIZE = /^(r[xy]?|.*width|height)$/;
/** Where `auto` or `normal` is left in a computed value of these, it amounts to nothing. */
const NOTHING_BY_DEFAULT = /^(top|left|right|bottom|inset|margin|min-|width|height|z-)|gap|spacing/;

/** Gives all keyframes of a property such as `padding` as many sides as the longest has. */
function spreadSides(texts: readonly string[]): string[] {
  const lists = texts.map(splitWords);
  const longest = lists.reduce((most, list) => (list.length > most.length ? list : most));
  return lists.map((list) =>
    list.length > 0
      ? longest.map((_, side) => list[side] ?? list[side - 2] ?? list[0]).join(' ')
      : '',
  );
}

/** A computed value of `name`, with the keywords that stand for "nothing" made neutral. */
function settle(name: string, text: string): string {
  if (!/^(none|auto|normal|)$/.test(text)) return text;
  if (/^scale|opacity/.test(name)) return '1';
  // The font decides what `normal` is, and no style tells; CSS suggests about this much.
  if (name === 'line-height') return '1.2em';
  return /^(rot|transl)ate$/.test(name) || NOTHING_BY_DEFAULT.test(name) ? '' : text;
}

/**
 * A style, an axis or an attribute of an element. Keyframes that are alike are blended here, and
 * written inline. For all others, a paused Web Animation shows the value until the track lets go.
 */
export class ElementTrack extends BlendTrack implements Reader {
  place: Place;
  readonly #value: MotionValue;
  #step: number | undefined;
  /** The element's own value when the play began. */
  #prior: string;
  /** The keyframes, from `prior` on unless they name their own start. */
  #texts: string[];
  #pending: boolean;
  /** Set on an SVG attribute that a style sheet may outweigh. */
  readonly #mayLose: boolean;
  /** Whether the element still has the value that is the start, which so need not be written. */
  #untouched: boolean;
  #moves = false;
  /** The keyframes for a Web Animation, if the browser can blend this place. */
  #keyframes: readonly string[] | undefined;
  #animation: Animation | undefined;
  #blend: Blend | undefined;
  // One number on its way to another is the usual case, and is kept in these fields. A blend would
  // be a third of what a start allocates, and each of its arrays a cache miss on every frame.
  #unit: string | undefined;
  #from = 0;
  #to = 0;

  /** An `instant` play only sets its end, so that need not be a value that blends. */
  constructor(
    element: HTMLElement,
    key: string,
    name: string,
    value: MotionValue,
    instant: boolean,
    step: number | undefined,
  ) {
    super(element, name);
    const place = placeOf(element, key, name, isSvg(element) ? `${value}` : '');
    const prior = place.get();
    this.place = place;
    this.#value = value;
    this.#step = step;
    this.#untouched = typeof value !== 'object';
    this.#prior = prior;
    const texts = this.#spell(prior);
    this.#texts = texts;
    const knowsStart = prior || (typeof value === 'object' && !isRelative(texts[0] as string));
    const ready =
      (instant && !step && !texts.some(isRelative)) || (knowsStart && this.#tryBlend(texts, prior));
    this.#mayLose =
      !place.property &&
      name === place.name &&
      name !== 'transform' &&
      !key.startsWith('attr:') &&
      'animate' in element;
    // An axis cannot be written without the other.
    this.#pending = !ready || this.#mayLose || (!!place.axes && !prior);
  }

  get blend(): Blend | undefined {
    if (this.#unit !== undefined)
      this.#blend ??= blendOfAmounts([this.#from, this.#to], this.#unit);
    return this.#blend;
  }

  override get moves(): boolean {
    return this.#moves;
  }

  override get pending(): boolean {
    return this.#pending;
  }

  override hold(holder: Holder): void {
    super.hold(holder);
    if (this.#pending) readLater(this);
  }

  override drop(): void {
    super.drop();
    this.#untouched = false;
    if (this.#animation && !this.assigned) commit(this.#animation, this.#element, this.place.name);
    this.#stopAnimation();
  }

  write(progress: number, inList?: boolean): void {
    if (this.#pending) return;
    const { place, next } = this;
    const isThere = progress === 0 && this.#untouched;
    this.shown = progress;
    if (isThere) return;
    this.#untouched = false;
    const value = this.#valueAt(progress);
    if (value === undefined) {
      this.#animate(progress);
      return;
    }
    // One write for both axes, if the other is sure to come.
    const more = inList && progress !== 0 && place.axes && next?.holder && !next.pending;
    place.set(value, more && (next as Partial<ElementTrack>).place?.axes === place.axes);
    if (this.#animation) this.#stopAnimation();
  }

  restore(): void {
    if (!this.#pending) this.place.set(this.#prior);
  }

  override get relative(): boolean {
    return isRelative(`${this.#value}`);
  }

  override read(): string {
    return this.place.get();
  }

  override put(value: number | string): void {
    this.place.set(value);
  }

  override clear(): void {
    this.restore();
    this.place.axes?.tidy();
  }

  glance(): boolean {
    return !this.#mayLose && this.place.get() === this.#prior && !this.#readStart();
  }

  *inquire(): Generator<Trial, void, void> {
    const style = this.#mayLose && new StylePlace(this.#element, this.key);
    if (style && (yield* this.#isOutweighed(style))) this.#moveTo(style);
    if (yield* this.#resolve()) return;
    const given = [this.#value].flat().map(String);
    // What does not blend as an attribute may well do so as a style.
    if (style && given.every((text) => accepts(this.key, text))) {
      this.#moveTo(style);
      if (yield* this.#resolve()) return;
    }
    // Words and paths can switch, but a number that fits nothing is a mistake.
    const texts = this.#texts;
    if (this.place.property || !texts.every((text) => /^[a-z][^(]*$/i.test(text))) {
      refuseToMove(this.key, texts);
    }
    this.#pending = false;
  }

  protected override get assigned(): boolean {
    return this.place.assigned;
  }

  get #element(): HTMLElement {
    return this.target as HTMLElement;
  }

  get #canAnimate(): boolean {
    return this.place instanceof StylePlace && 'animate' in this.target;
  }

  /** Whether a rule of a style sheet outweighs the attribute, as any rule does. */
  *#isOutweighed(style: StylePlace): Generator<Trial, boolean, void> {
    for (const value of [this.#prior || '1', this.#value].flat()) {
      const text = toText(value, style.property.unit ?? '');
      if (!accepts(this.key, text)) continue;
      yield [[this.place, toText(value, '')]];
      const asAttribute = style.computed();
      yield [[style, text]];
      if (asAttribute !== style.computed()) return true;
    }
    return false;
  }

  #moveTo(style: StylePlace): void {
    this.place = style;
    this.#prior = '';
  }

  /** Reads the start. With that most keyframes blend as they are; if not, it gives them and the start. */
  #readStart(): [typed: string[], found: string] | undefined {
    const { place } = this;
    const found = place.computed();
    const start = settle(place.name, found);
    // One axis cannot be cleared alone, so what it goes back to has to be spelled out.
    if (place.axes) this.#prior ||= found;
    const typed = this.#spell(start);
    this.#texts = typeof this.#value === 'object' ? typed : [this.#prior, typed[1] as string];
    this.#pending = !this.#tryBlend(typed, start);
    return this.#pending ? [typed, found] : undefined;
  }

  /** Finds a way between the keyframes, here or by the browser. It says whether there is one. */
  *#resolve(): Generator<Trial, boolean, void> {
    const { place } = this;
    const { name } = place;
    const isList = typeof this.#value === 'object';
    yield [[place, this.#prior]];
    const [typed, found = ''] = this.#readStart() ?? [];
    if (!typed) return true;
    const start = settle(name, found);
    const texts = this.#texts;
    this.#texts = [texts[0] || found, ...texts.slice(1)];
    const isValid = (text: string): boolean => !text || isRelative(text) || accepts(name, text);
    if (place.property && !texts.every(isValid)) return false;
    // What the browser makes of a keyframe has no `auto`, `var()` or `em` left in it. The last
    // comes first, so that all tracks try their ends in the same round.
    const computed = [...typed];
    for (let index = texts.length - 1; index >= (isList ? 0 : 1); index--) {
      const text = texts[index] as string;
      if (isRelative(text)) continue;
      yield [...(index === texts.length - 1 ? this.#endsOfPlay() : []), [place, text]];
      computed[index] = settle(name, place.computed());
    }
    if (!this.#tryBlend(computed, start)) {
      this.#moves = !isCalm(name) && !isPaint(name) && /\d/.test(computed.join());
      if (!(place instanceof StylePlace) || texts.some(isRelative)) return false;
      if (this.#canAnimate) this.#keyframes = isList ? texts : ['', ...texts.slice(1)];
    }
    this.#texts = texts;
    this.#pending = false;
    return true;
  }

  /** The ends of the play's other tracks, without which `auto` would be measured wrong. */
  #endsOfPlay(): Trial {
    const ends: [Place, string][] = [];
    for (let track = this.holder?.tracks; track; track = track.next) {
      if (!(track instanceof ElementTrack) || !track.blend || track.place.axes) continue;
      ends.push([track.place, track.blend.mix(1).toText()]);
    }
    return ends;
  }

  /** Nothing if only the browser can tell. */
  #valueAt(progress: number): string | number | undefined {
    const { drift } = this;
    const unit = this.#unit;
    const step = this.#step;
    const end =
      progress === 0 || progress === 1 ? typedEnd(this.#texts, progress, step) : undefined;
    if (end !== undefined) return end;
    if (unit !== undefined && !drift) {
      return this.#format(this.#from + (this.#to - this.#from) * progress, unit);
    }
    const { blend } = this;
    if (!blend) {
      // An attribute switches half-way, as CSS does. With no Web Animations, a style waits.
      const index = Math.floor(
        progress * (this.#texts.length - 1) + (this.place.property ? 0 : 0.5),
      );
      return this.#keyframes ? undefined : (this.#texts[Math.max(0, index)] ?? this.#texts.at(-1));
    }
    blend.mix(progress, drift);
    if (blend.unit !== undefined) return this.#format(blend.numbers[0] as number, blend.unit);
    const text = blend.toText(step);
    // Past the ends, a part may leave its legal range, and the browser would ignore the whole.
    const mayBeIllegal = this.#keyframes && (drift || progress < 0 || progress > 1);
    return mayBeIllegal && !accepts(this.place.name, text) ? undefined : text;
  }

  #format(amount: number, unit: string): string | number {
    const { property } = this.place;
    const least = property?.least ?? (SIZE.test(this.key) ? 0 : -Infinity);
    const most = property && !unit ? property.most : Infinity;
    const number = toCssPrecision(Math.min(most, Math.max(least, roundTo(amount, this.#step))));
    return unit ? number + unit : number;
  }

  #animate(progress: number): void {
    // The value beneath may stand for the first keyframe.
    if (!this.#animation && !this.blend) this.restore();
    this.#animation ??= createBlender(this.#element, this.place.name, this.#keyframes as string[]);
    blendAt(this.#animation, progress);
  }

  #stopAnimation(): void {
    this.#animation?.cancel();
    this.#animation = undefined;
  }

  /** The keyframes as text, with their units. */
  #spell(start: string): string[] {
    const value = this.#value;
    const own = this.place.property?.unit;
    if (own !== undefined && typeof value !== 'object') return [start, toText(value, own)];
    const given = typeof value === 'object' ? value : [value];
    const unit = own ?? [...given, start].map(unitOf).find(Boolean) ?? '';
    const texts = given.map((each) => toText(each, unit));
    return given === value ? texts : [toText(start, unit), ...texts];
  }

  /** Whether `texts` can be blended here, for a place that reads `start`. */
  #tryBlend(texts: readonly string[], start: string): boolean {
    const { key } = this;
    const { property } = this.place;
    const unit = property?.isAmount ? commonUnit(texts) : undefined;
    const isCalmOne = property?.isCalm ?? isCalm(key);
    this.#keyframes = this.#blend = undefined;
    if (property?.isWhole) this.#step ??= 1;
    if (unit !== undefined && texts.length === 2) {
      this.#unit = unit;
      this.#from = amountOf(texts[0] as string);
      this.#to = amountOf(texts[1] as string);
      this.#moves = !isCalmOne;
      return true;
    }
    const canAnimate = this.#canAnimate;
    const isOurs =
      unit !== undefined ||
      !canAnimate ||
      texts.some(isRelative) ||
      !needsBrowser(key, property, texts);
    const blend = isOurs
      ? blendFrom(this.target, key, start, SIDED.test(key) ? spreadSides(texts) : texts)
      : undefined;
    if (canAnimate && blend && blend.unit === undefined) this.#keyframes = blend.keyframes;
    this.#blend = blend;
    this.#unit = blend?.frames.length === 2 ? blend.unit : undefined;
    this.#from = blend?.frames[0]?.[0] ?? 0;
    this.#to = blend?.frames[1]?.[0] ?? 0;
    this.#moves = !isCalmOne && blend?.isColour === false;
    return blend !== undefined;
  }
}

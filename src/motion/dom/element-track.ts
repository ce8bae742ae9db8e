import { typedEnd } from '../tracks/object-track.js';
import { BlendTrack, type Holder } from '../tracks/track.js';
import type { MotionValue } from '../types.js';
import { toBlend, toCssPrecision } from '../values/blend.js';
import { isRelative, splitWords, toText, unitOf } from '../values/css-value.js';
import { type Place, placeOf } from './places.js';
import { isCalm } from './reduced-motion.js';
import { type Reader, readLater } from './style-batch.js';

const SIDED = /^(margin|padding|inset|gap|scale|border-(radius|width|color))$/;
const WHOLE = /^(z-index|order|column-count|orphans|widows)$/;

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

/** A style, an axis or an attribute of an element. */
export class ElementTrack extends BlendTrack implements Reader {
  readonly place: Place;
  readonly #value: MotionValue;
  /** The element's own value when the play began. */
  #prior: string;
  /** The keyframes, from `prior` on unless they name their own start. */
  #texts: string[];
  #pending: boolean;
  #moves = false;
  #whole = false;
  // One number on its way to another is the usual case. It is drawn from these three, because after
  // the browser has rendered, reaching into a blend's arrays is a cache miss for each of them.
  #unit: string | undefined;
  #from = 0;
  #way = 0;

  /** An `instant` play only sets its end, so that need not be a value that blends. */
  constructor(element: HTMLElement, name: string, value: MotionValue, instant: boolean) {
    super(element, name);
    this.place = placeOf(element, name);
    this.#value = value;
    this.#prior = this.place.get();
    const texts = this.#spell(this.#prior);
    this.#texts = texts;
    const lacksOtherAxis = this.place.axes && !this.#prior;
    const ready = (instant && !texts.some(isRelative)) || (texts[0] && this.#blend(texts));
    this.#pending = lacksOtherAxis || !ready;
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

  write(progress: number, inList?: boolean): void {
    if (this.#pending) return;
    const { place, next } = this;
    const more = inList && place.axes && next?.holder && !next.pending;
    place.set(
      this.#valueAt(progress),
      more && (next as Partial<ElementTrack>).place?.axes === place.axes,
    );
  }

  restore(): void {
    if (!this.#pending) this.place.set(this.#prior);
  }

  *inquire(): Generator<string, void, string> {
    const start = yield this.#prior;
    // One axis cannot be cleared alone, so what it goes back to has to be spelled out.
    if (this.place.axes) this.#prior ||= start;
    const typed = this.#spell(start);
    const texts = [...typed];
    if (typeof this.#value !== 'object') {
      texts[0] = this.#prior;
      typed[0] = this.#settle(typed[0] as string);
    }
    if (!this.#blend(typed)) {
      // What the browser makes of a keyframe has no `auto`, `var()` or `em` left in it.
      const computed = [];
      for (const text of texts) computed.push(isRelative(text) ? text : this.#settle(yield text));
      if (!this.#blend(computed)) this.refuse([texts[0] || start, ...texts.slice(1)]);
    }
    this.#texts = texts;
    this.#pending = false;
  }

  #valueAt(progress: number): string | number {
    const unit = this.#unit;
    if (unit !== undefined && !this.drift && progress !== 0 && progress !== 1) {
      const number = toCssPrecision(this.#from + this.#way * progress);
      return unit ? number + unit : number;
    }
    const { blend } = this;
    if (!blend) return this.#texts.at(progress > 0 ? -1 : 0) as string;
    const text = typedEnd(this.#texts, progress) ?? blend.mix(progress, this.drift).text;
    // A browser ignores a fraction where it wants a whole number.
    return this.#whole && Number(text) % 1 ? Math.round(Number(text)) : text;
  }

  #spell(start: string): string[] {
    const value = this.#value;
    const given = typeof value === 'object' ? value : [value];
    const adopted = [...given, start].map(unitOf).find(Boolean) ?? '';
    const texts = given.map((each) => toText(each, this.place.unit ?? adopted));
    if (given === value) return texts;
    return [this.place.unit === undefined ? toText(start, adopted) : start, ...texts];
  }

  /** A computed value, with the keywords that stand for "nothing" made neutral. */
  #settle(text: string): string {
    if (/^scale|opacity/.test(this.key) && /^(none)?$/.test(text)) return '1';
    // The font decides what `normal` is, and no style tells; CSS suggests about this much.
    if (this.key === 'line-height' && text === 'normal') return '1.2em';
    const blank = /^(rot|transl)ate$/.test(this.key) ? /^none$/ : /^(auto|normal)$/;
    return text.replace(blank, '');
  }

  #blend(texts: readonly string[]): boolean {
    this.blend = toBlend(SIDED.test(this.key) ? spreadSides(texts) : texts);
    this.#moves = !isCalm(this.key) && this.blend?.isColour === false;
    this.#whole = WHOLE.test(this.key);
    const [from = [], to = [], ...more] = this.blend?.frames ?? [];
    const single = from.length === 1 && more.length === 0 && !this.blend?.literals.join('');
    this.#unit = single && !this.#whole ? this.blend?.units[0]?.[0] : undefined;
    this.#from = from[0] ?? 0;
    this.#way = (to[0] ?? 0) - this.#from;
    return this.blend !== undefined;
  }
}

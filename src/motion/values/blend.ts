import { clamp, DEGREES, formatColour } from './colour.js';
import { addTo, FLAG, isRelative, type ParsedValue, parseValue, type Slot } from './css-value.js';

const CHANNELS = ['r', 'g', 'b', 'a'];

export const toCssPrecision = (number: number): number => Math.round(number * 1e5) / 1e5;

/** The multiple of `step` that is nearest, without the dust that 3 * 0.1 leaves. */
export const roundTo = (number: number, step: number | undefined): number =>
  step ? +(Math.round(number / step) * step).toPrecision(15) : number;

/** Values of one shape, as rows of numbers, and the way back from such a row to text. */
export class Blend {
  /** The row that `mix` gave last. */
  readonly numbers: number[];

  constructor(
    readonly literals: readonly string[],
    /** For each slot, what its numbers mean: units, or the channels of a colour. */
    readonly units: readonly (readonly string[])[],
    /** A row for each keyframe. They are evenly spaced. */
    readonly frames: readonly (readonly number[])[],
  ) {
    this.numbers = [...(frames[0] as number[])];
  }

  /** The unit, if all that it blends is one number. */
  get unit(): string | undefined {
    const isSingle = this.numbers.length === 1 && !this.literals[0] && !this.literals[1];
    return isSingle ? this.units[0]?.[0] : undefined;
  }

  /** The keyframes as text. */
  get keyframes(): string[] {
    return this.frames.map((_, index, { length }) => this.mix(index / (length - 1)).toText());
  }

  get isColour(): boolean {
    return this.units.every((units) => units === CHANNELS);
  }

  /** Sets `numbers`. Beyond 0 and 1, the first and last stretch go on. */
  mix(progress: number, drift?: (index: number) => number): this {
    const { frames, numbers } = this;
    const place = progress * (frames.length - 1);
    const stretch = Math.max(0, Math.min(frames.length - 2, Math.floor(place)));
    const share = place - stretch;
    for (let index = 0; index < numbers.length; index++) {
      const from = frames[stretch]?.[index] as number;
      const to = frames[stretch + 1]?.[index] as number;
      numbers[index] = share === 1 ? to : from + (to - from) * share + (drift ? drift(index) : 0);
    }
    return this;
  }

  /** `numbers` as text. Mixed units become a `calc()`, so the browser converts, with no layout. */
  toText(step?: number): string {
    const { literals, numbers } = this;
    let text = literals[0] as string;
    let index = 0;
    let slot = 0;
    for (const units of this.units) {
      let part = '';
      if (units === CHANNELS) {
        part = formatColour(numbers, index);
        index += 4;
      } else {
        for (const unit of units) {
          const number = numbers[index++] as number;
          if (unit === FLAG) part += Math.round(clamp(number, 1));
          else part += `${part && ' + '}${toCssPrecision(roundTo(number, step))}${unit}`;
        }
        if (units.length > 1) part = `calc(${part})`;
      }
      text += part + literals[++slot];
    }
    return text;
  }
}

/** What must be equal for two values to blend. One letter is a path's command, and keeps its case. */
const shapeOf = ({ literals }: ParsedValue): string =>
  literals
    .join('#')
    .replace(/[\s,]/g, '')
    .replace(/[a-z]{2,}/gi, (word) => word.toLowerCase());

/** The value of the shape of `model` that has no effect: what `none` stands for. */
function neutral({ literals, slots }: ParsedValue): ParsedValue {
  let name = '';
  let place = 0;
  const neutrals = slots.map((slot, index): Slot => {
    const literal = literals[index] as string;
    // The 3 of "scale3d" is a slot too, and must stay.
    if (literals[index + 1]?.startsWith('d(')) {
      name = literal;
      return slot;
    }
    if (literal.includes('(')) {
      name = literal === 'd(' ? name + 3 : literal;
      place = 0;
    }
    // SVG's rotate(45 10 10) turns about a point, which stays.
    if (/rotate\($/.test(name) && place++ > 0) return slot;
    const diagonal = name.includes('matrix') && place++ % (name.endsWith('3') ? 5 : 3) === 0;
    const one = diagonal || /\bscale|brightness|contrast|saturate|opacity/i.test(name);
    const [unit = ''] = Object.keys(slot);
    return 'a' in slot ? { a: 0 } : { [unit]: one ? (unit ? 100 : 1) : 0 };
  });
  return { literals, slots: neutrals };
}

/** The units in which the keyframes of one slot can all be told, if there are any. */
function unitsFor(column: Slot[]): string[] | undefined {
  if (column.some((slot) => 'a' in slot)) {
    return column.every((slot) => 'a' in slot) ? CHANNELS : undefined;
  }
  // A zero fits any unit.
  const used = column.flatMap((slot) => Object.keys(slot).filter((unit) => slot[unit]));
  const units = [...new Set(used.length > 0 ? used : Object.keys(column.at(-1) as Slot))];
  if (units.length === 1 || units.every((unit) => unit && !DEGREES[unit])) return units;
  if (!units.every((unit) => DEGREES[unit])) return undefined;
  for (const slot of column) {
    slot.deg = units.reduce((sum, unit) => sum + (slot[unit] ?? 0) * (DEGREES[unit] as number), 0);
  }
  return ['deg'];
}

const AMOUNT = /^-?(?:\d{1,20}(?:\.\d+)?|\.\d+)(?:px|%|deg|)$/;
const NO_LITERALS = ['', ''];

/** Most values are one number in one everyday unit, and need none of the parsing. This is that unit. */
export function commonUnit(texts: readonly string[]): string | undefined {
  let common: string | undefined;
  for (const text of texts) {
    if (text === '') continue;
    const last = text[text.length - 1];
    const unit = last === 'x' ? 'px' : last === 'g' ? 'deg' : last === '%' ? '%' : '';
    common ??= unit;
    if (unit !== common || !AMOUNT.test(text)) return undefined;
  }
  return common;
}

/** The number in a text that has a `commonUnit`. */
export const amountOf = (text: string): number => (text ? Number.parseFloat(text) : 0);

/** The blend of one number through `amounts`. */
export function blendOfAmounts(amounts: readonly number[], unit: string): Blend {
  const frames = amounts.map((amount) => [amount]);
  return new Blend(NO_LITERALS, [[unit]], frames);
}

/**
 * The blend of two or more keyframes, if they can be interpolated. Empty text is neutral. A relative
 * keyframe counts from the one before it, or if there is an `origin`, from that.
 */
export function toBlend(keyframes: readonly string[], origin?: string): Blend | undefined {
  const unit = commonUnit(keyframes);
  if (unit !== undefined) return blendOfAmounts(keyframes.map(amountOf), unit);
  const texts = origin === undefined ? keyframes : [origin, ...keyframes];
  const values = texts.map((text) => parseValue(isRelative(text) ? text.slice(2).trim() : text));
  const model = values.findLast(({ slots }) => slots.length > 0) ?? (values.at(-1) as ParsedValue);
  const shape = shapeOf(model);
  const isColour = (value: ParsedValue): boolean => value.slots.some((slot) => 'a' in slot);
  for (const [index, text] of texts.entries()) {
    // A limit of `none` is no length of 0, but a shadow of `none` is a shadow of zeros.
    const blank = text === '' || (/^none$/i.test(text) && (shape !== '#' || isColour(model)));
    const value = blank && model.slots.length > 0 ? neutral(model) : (values[index] as ParsedValue);
    values[index] = value;
    if (shapeOf(value) !== shape || value.slots.length !== model.slots.length) return undefined;
    if (!isRelative(text)) continue;
    const base = values[origin === undefined ? index - 1 : 0]?.slots[0];
    if (!base || 'a' in base || shape !== '#' || isColour(value)) return undefined;
    value.slots[0] = addTo({ ...base }, value.slots[0] as Slot, text[0] === '-' ? -1 : 1);
  }
  const units = model.slots.map((_, index) =>
    unitsFor(values.map(({ slots }) => slots[index] as Slot)),
  );
  if (!units.every((list) => list !== undefined)) return undefined;
  const frames = values.map(({ slots }) =>
    units.flatMap((list, index) => list.map((unit) => slots[index]?.[unit] ?? 0)),
  );
  return new Blend(model.literals, units, frames.slice(-keyframes.length));
}

/** At either end the value is the text itself, so that `auto` and `var()` stay what they are. */
export function typedEnd(
  texts: readonly string[],
  progress: number,
  step?: number,
): string | undefined {
  const text = progress === 0 ? texts[0] : progress === 1 ? texts.at(-1) : undefined;
  return text && (isRelative(text) || (step && /^[\d.-]/.test(text))) ? undefined : text;
}

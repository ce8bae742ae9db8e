import type { MotionValue } from '../types.js';
import { toBlend } from '../values/blend.js';
import { isRelative, isUsable, toText, unitOf } from '../values/css-value.js';
import { BlendTrack } from './track.js';

type Fields = Record<string, unknown>;

/** Whether `value` is a number or text that could be blended. */
export const isValue = (value: unknown): value is number | string =>
  typeof value === 'string'
    ? /\S/.test(value) && !/\bNaN|Infinity|undefined/.test(value)
    : typeof value === 'number' && isUsable(value);

/** A property of an object: keyframes, a relative value, or text with numbers and colours in it. */
export class ObjectTrack extends BlendTrack {
  readonly #field: string;
  readonly #prior: unknown;
  /** The ends as they were typed; nothing if the property is a number. */
  readonly #texts: readonly string[] | undefined;

  /** `name` differs from `field` on an element, where it must not collide with a CSS name. */
  constructor(target: object, name: string, field: string, value: MotionValue) {
    super(target, name);
    this.#field = field;
    const prior = (target as Fields)[field];
    const values: readonly unknown[] = typeof value === 'object' ? value : [prior, value];
    const given = values.every(isValue) ? values : this.refuse(values);
    const unit = [...given, isValue(prior) ? prior : 0].map(unitOf).find(Boolean) ?? '';
    const texts = given.map((each) => toText(each, unit));
    this.blend = toBlend(texts) ?? this.refuse(values);
    this.#prior = prior;
    const numeric = typeof prior !== 'string' && texts.every((text) => unitOf(text) === '');
    this.#texts = numeric && this.blend.numbers.length === 1 ? undefined : texts;
  }

  override get moves(): boolean {
    return this.key !== this.#field && this.#field.startsWith('scroll');
  }

  restore(): void {
    (this.target as Fields)[this.#field] = this.#prior;
  }

  write(progress: number): void {
    const blend = this.blend?.mix(progress, this.drift);
    const texts = this.#texts;
    (this.target as Fields)[this.#field] = texts
      ? (typedEnd(texts, progress) ?? blend?.text)
      : blend?.numbers[0];
  }
}

/** At either end the value is the text itself, so that `auto` and `var()` stay what they are. */
export function typedEnd(texts: readonly string[], progress: number): string | undefined {
  const text = progress === 0 ? texts[0] : progress === 1 ? texts.at(-1) : undefined;
  return text && isRelative(text) ? undefined : text;
}

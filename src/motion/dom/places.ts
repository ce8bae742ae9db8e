import { refuse } from '../../errors/refuse.js';
import { splitWords } from '../values/css-value.js';
import { type CssProperty, computedOf, propertyOf, respell } from './css-property.js';

/** Where on an element a value is kept. */
export interface Place {
  /** The name of the CSS property or the attribute. */
  readonly name: string;
  /** Nothing for an attribute. */
  readonly property?: CssProperty;
  /** Set for one axis of a property: what the axes share. */
  readonly axes?: Axes;
  /** Whether its value is another than `set` gave it last. */
  readonly assigned: boolean;
  /** The element's own value, or `''`. It costs no layout. */
  get(): string;
  /** `''` clears it. With `more`, another axis is set next and writes both. */
  set(text: string | number, more?: boolean): void;
  /** The value in effect. */
  computed(): string;
}

const AXIS = /^(scale-)?[xy]$/;
/** Not every browser takes these as CSS. */
const GEOMETRY = /^(c[xy]|r[xy]?|d|width|height)$/;

export const isElement = (target: object): target is HTMLElement => (target as Node).nodeType === 1;

export const isSvg = (element: Element): boolean => 'ownerSVGElement' in element;

/** `background-color` for `backgroundColor`. */
export const toCssName = (key: string): string =>
  key.startsWith('--') ? key : key.replace(/[A-Z]/g, '-$&').toLowerCase();

/**
 * Assigning is quicker than `setProperty`, and a number need not be made into text. An assignment
 * by name is quicker again by a third, so the properties that need no layout each have their own.
 */
function assignStyle(style: CSSStyleDeclaration, name: string, text: string): void {
  if (name === 'translate') style.translate = text;
  else if (name === 'opacity') style.opacity = text;
  else if (name === 'rotate') style.rotate = text;
  else if (name === 'scale') style.scale = text;
  else if (name === 'transform') style.transform = text;
  else (style as unknown as Record<string, string>)[name] = text;
}

/** A CSS property, custom or not. */
export class StylePlace implements Place {
  readonly property: CssProperty;
  readonly #element: HTMLElement;
  readonly #style: CSSStyleDeclaration;
  /** The inline longhands that `get` does not show, which clearing spares. */
  readonly #spared: readonly (readonly [string, string])[] | undefined;
  /** What it set last, or else found. */
  last: string | number;

  constructor(
    element: HTMLElement,
    readonly name: string,
  ) {
    const { style } = element;
    this.property = propertyOf(element, name);
    this.#element = element;
    this.#style = style;
    const { parts } = this.property;
    this.last = this.get();
    if (parts.length > 1 && !this.last) {
      this.#spared = parts.map((part) => [part, style.getPropertyValue(part)]);
    } else if (!this.last && Array.prototype.includes.call(style, name)) {
      // A part of an inline shorthand that holds `var()` has no text, and a write would lose it.
      this.#spared = [[name, computedOf(element, name)]];
    }
  }

  get assigned(): boolean {
    return this.get() !== respell(this.name, `${this.last}`);
  }

  get(): string {
    return this.#style.getPropertyValue(this.name);
  }

  set(text: string | number): void {
    const style = this.#style;
    this.last = text;
    if (this.property.isField) assignStyle(style, this.name, text as string);
    else style.setProperty(this.name, `${text}`);
    if (text !== '' || !this.#spared) return;
    for (const part of this.#spared) style.setProperty(...part);
    this.last = this.get();
  }

  computed(): string {
    const isShorthand = this.property.parts.length > 1 && 'animate' in this.#element;
    // Chromium lays the page out for a logical longhand, but not for its shorthand.
    if (isShorthand) computedOf(this.#element, this.property.parts[0] as string);
    // A browser gives no text for a shorthand whose parts do not fit one, and that is not zero.
    return computedOf(this.#element, this.name) || (isShorthand ? 'mixed' : '');
  }
}

class AttributePlace implements Place {
  readonly #element: Element;
  #last: string;

  constructor(
    element: Element,
    readonly name: string,
  ) {
    this.#element = element;
    this.#last = this.get();
  }

  get assigned(): boolean {
    return this.get() !== this.#last;
  }

  get(): string {
    return this.#element.getAttribute(this.name) ?? '';
  }

  set(text: string | number): void {
    this.#last = `${text}`;
    if (text === '') this.#element.removeAttribute(this.name);
    else this.#element.setAttribute(this.name, this.#last);
  }

  computed(): string {
    const isPaint = /fill|stroke|color|opacity/.test(this.name);
    return (isPaint && computedOf(this.#element, this.name)) || this.get();
  }
}

/** The words of an element's `translate` or `scale`. These apply on top of `transform`. */
export class Axes extends StylePlace {
  readonly words: (string | number)[] = [];
  /** What the words were when the element last had no inline value. */
  #bare: string | undefined;

  /** Takes its words from `text`. */
  learn(text: string): void {
    const { words } = this;
    const isScale = this.name === 'scale';
    const given = text === 'none' ? [] : splitWords(text);
    words[0] = given[0] ?? (isScale ? '1' : '0px');
    words[1] = given[1] ?? (isScale ? words[0] : '0px');
    words[2] = given[2] ? ` ${given[2]}` : '';
  }

  override computed(): string {
    this.learn(super.computed());
    if (!this.get()) this.#bare = this.text;
    return this.text;
  }

  get text(): string {
    const { words } = this;
    return `${words[0]} ${words[1]}${words[2]}`;
  }

  /** Takes off an inline value that has come back to what the style sheets say. */
  tidy(): void {
    if (this.get() === respell(this.name, this.#bare ?? '')) this.set('');
  }
}

const translations = new WeakMap<Element, Axes>();
const scales = new WeakMap<Element, Axes>();

/** One word of `translate` or `scale`. */
class AxisPlace implements Place {
  readonly name: string;
  readonly property: CssProperty;
  readonly axes: Axes;
  readonly #index: number;

  constructor(element: HTMLElement, key: string) {
    const known = key.length > 1 ? scales : translations;
    this.name = key.length > 1 ? 'scale' : 'translate';
    const axes = known.get(element);
    this.axes = axes ?? new Axes(element, this.name);
    if (axes) axes.last = axes.get();
    else known.set(element, this.axes);
    this.property = this.axes.property;
    this.#index = Number(key.endsWith('y'));
  }

  get assigned(): boolean {
    return this.axes.assigned;
  }

  get(): string {
    const text = this.axes.get();
    if (text) this.axes.learn(text);
    return text && `${this.axes.words[this.#index]}`;
  }

  set(text: string | number, more?: boolean): void {
    const { axes } = this;
    if (text !== '') axes.words[this.#index] = text;
    if (!more) axes.set(text === '' ? '' : axes.text);
  }

  computed(): string {
    this.axes.computed();
    return `${this.axes.words[this.#index]}`;
  }
}

/** The keys that have been found to mean a style, which they do on any element. */
const styleNames = new Map<string, string>();

/**
 * The one name of what `key` means on `element`, under which motions claim it: a CSS name, an axis,
 * `attr:` and an attribute that is no CSS property, or `.` and a field such as `scrollTop`.
 */
export function nameOn(element: HTMLElement, key: string): string {
  const known = styleNames.get(key);
  if (known) return known;
  const isAttribute = key.startsWith('attr:');
  const name = isAttribute ? key.slice(5) : toCssName(key);
  const styled = name in element.style && name !== 'length';
  if (isAttribute)
    return isSvg(element) && (styled || GEOMETRY.test(name)) && !AXIS.test(name) ? name : key;
  if (name.startsWith('--')) return name;
  if (styled || AXIS.test(name) || /^(scale|rotate|translate)$/.test(name)) {
    styleNames.set(key, name);
    return name;
  }
  if (isSvg(element)) return GEOMETRY.test(name) ? name : `attr:${key}`;
  const hint = 'a CSS property, x, y, scale, rotate, or "attr:" and an attribute';
  return key in element ? `.${key}` : refuse('property', key, hint, 'invalid-value');
}

/** Whether SVG keeps `name` in an attribute. `end` tells SVG's own grammar of transforms from CSS. */
function isSvgAttribute(element: HTMLElement, name: string, end: string): boolean {
  if (!isSvg(element) || /^(--|(scale|rotate)$)/.test(name)) return false;
  if (name === 'transform' && /\d +[\d.-]|(ate|skew.)\([\d\s.,-]*[1-9][\d\s.,-]*\)/.test(end))
    return true;
  return (
    (GEOMETRY.test(name) || element.hasAttribute(name)) && !element.style.getPropertyValue(name)
  );
}

/** The place of `key`, whose `name` is that of `nameOn` and no field. */
export function placeOf(element: HTMLElement, key: string, name: string, end = ''): Place {
  if (AXIS.test(name)) return new AxisPlace(element, name);
  if (key.startsWith('attr:') || name.startsWith('attr:') || isSvgAttribute(element, name, end)) {
    return new AttributePlace(element, name.replace('attr:', ''));
  }
  return new StylePlace(element, name);
}

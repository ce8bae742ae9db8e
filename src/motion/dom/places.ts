import { refuse } from '../../errors/refuse.js';
import { splitWords } from '../values/css-value.js';

/** Where on an element a value is kept. */
export interface Place {
  /** The unit of a bare number; `undefined` for that of the other keyframes. */
  readonly unit: string | undefined;
  /** Set for one axis of a property: the words of the whole, which the axes share. */
  readonly axes?: string[];
  /** The element's own value, or `''`. It costs no layout. */
  get(): string;
  /** `''` clears it. With `more`, another axis is set next and writes both. */
  set(text: string | number, more?: boolean): void;
  /** The value in effect. */
  computed(): string;
}

const AXIS = /^(scale-)?[xy]$/;
const UNITLESS = /opacity|^scale|index|weight|^line-h|grow|shrink|^order|^zoom|ratio$|count|miter/;
/** Not every browser takes these as CSS. */
const GEOMETRY = /^(c[xy]|r[xy]?|d|width|height)$/;

export const isElement = (target: object): target is HTMLElement => (target as Node).nodeType === 1;

/** `background-color` for `backgroundColor`. */
export const toCssName = (key: string): string =>
  key.startsWith('--') ? key : key.replace(/[A-Z]/g, '-$&').toLowerCase();

const computedOf = (element: Element, name: string): string =>
  element.ownerDocument.defaultView?.getComputedStyle(element).getPropertyValue(name).trim() ?? '';

/** A CSS property, custom or not. */
function stylePlace(element: HTMLElement, name: string): Place {
  const { style } = element;
  const unit = UNITLESS.test(name) ? '' : name === 'rotate' ? 'deg' : 'px';
  return {
    unit: name.startsWith('--') ? undefined : unit,
    get: () => style.getPropertyValue(name),
    // Assigning is quicker than `setProperty`, and a number need not be made into text.
    set:
      name in style
        ? (text) => {
            (style as unknown as Record<string, unknown>)[name] = text;
          }
        : (text) => style.setProperty(name, `${text}`),
    computed: () => computedOf(element, name),
  };
}

function attributePlace(element: Element, name: string): Place {
  const get = (): string => element.getAttribute(name) ?? '';
  return {
    unit: undefined,
    get,
    set: (text) =>
      text !== '' ? element.setAttribute(name, `${text}`) : element.removeAttribute(name),
    computed: () => (/fill|stroke|color|opacity/.test(name) && computedOf(element, name)) || get(),
  };
}

const axesOf = new WeakMap<Element, Record<'scale' | 'translate', string[]>>();

/** One word of `translate` or `scale`. These apply on top of `transform`, which so is kept. */
function axisPlace(element: HTMLElement, key: string): Place {
  const name = key.length > 1 ? 'scale' : 'translate';
  const index = Number(key.endsWith('y'));
  const whole = stylePlace(element, name);
  const shared = axesOf.get(element) ?? { scale: [], translate: [] };
  const axes = shared[name];
  axesOf.set(element, shared);
  const learn = (text: string): string => {
    const neutral = name === 'scale' ? '1' : '0px';
    const [x = neutral, y = name === 'scale' ? x : neutral, z = ''] = splitWords(
      text === 'none' ? '' : text,
    );
    return Object.assign(axes, [x, y, z && ` ${z}`])[index] as string;
  };
  return {
    unit: whole.unit,
    axes,
    get: () => whole.get() && learn(whole.get()),
    set(text, more) {
      if (text !== '') axes[index] = `${text}`;
      if (!more) whole.set(text === '' ? '' : `${axes[0]} ${axes[1]}${axes[2]}`);
    },
    computed: () => learn(whole.computed()),
  };
}

/**
 * The one name of what `key` means on `element`: a CSS name, an axis, `attr:` and an attribute, or
 * `.` and a field such as `scrollTop`.
 */
export function nameOn(element: HTMLElement, key: string): string {
  const name = toCssName(key);
  const styled = name in element.style && name !== 'length';
  if (key.startsWith('attr:')) return key;
  if (AXIS.test(name) || /^(--|(scale|rotate|translate)$)/.test(name)) return name;
  if ('ownerSVGElement' in element) {
    if (!styled) return `attr:${key}`;
    const attribute = GEOMETRY.test(name) || element.hasAttribute(name);
    if (attribute && !element.style.getPropertyValue(name)) return `attr:${name}`;
  }
  if (styled) return name;
  const hint = 'a CSS property, x, y, scale, rotate, or "attr:" and an attribute';
  return key in element ? `.${key}` : refuse('property', key, hint, 'invalid-value');
}

/** The place that `nameOn` has named, unless that is a field. */
export function placeOf(element: HTMLElement, name: string): Place {
  if (name.startsWith('attr:')) return attributePlace(element, name.slice(5));
  return (AXIS.test(name) ? axisPlace : stylePlace)(element, name);
}

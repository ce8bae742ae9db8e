// What a CSS property takes. The browser's own parser says, on an element that is never shown.

/** The facts of one property. */
export interface CssProperty {
  /** The unit of a bare number; `undefined` for that of the other keyframes. */
  readonly unit: string | undefined;
  /** The range of one number. */
  readonly least: number;
  readonly most: number;
  readonly isWhole: boolean;
  /** The longhands that it sets: itself, unless it is a shorthand. */
  readonly parts: readonly string[];
}

/**
 * The properties whose bare numbers are amounts, which blend in a straight line. The numbers of the
 * others may be names, as grid lines are, or ratios.
 */
export const AMOUNTS =
  /opacity|^scale|index|weight|^line-h|grow|shrink|^order|n-count|^stroke-[dw]/;

const CUSTOM: Omit<CssProperty, 'parts'> = {
  unit: undefined,
  least: -Infinity,
  most: Infinity,
  isWhole: false,
};

const properties = new Map<string, CssProperty>();
let scratch: CSSStyleDeclaration;

/** How an inline style spells `text`, or `''` if it does not take it. Call `propertyOf` first. */
export function respell(name: string, text: string): string {
  scratch.cssText = '';
  scratch.setProperty(name, text);
  return scratch.getPropertyValue(name);
}

/** Whether an inline style takes `text`. Some shorthands that it takes, it cannot spell. */
export const accepts = (name: string, text: string): boolean =>
  respell(name, text) !== '' || scratch.length > 0;

function unitOf(name: string): string {
  if (name === 'rotate') return 'deg';
  // A stand-in for a browser, such as jsdom, takes any text for a property that it does not know.
  if (respell(name, '?')) return AMOUNTS.test(name) ? '' : 'px';
  // A page in quirks mode takes a bare length, and spells it with its unit.
  if (/7(?!px)/.test(respell(name, '7'))) return '';
  return respell(name, '7deg') ? 'deg' : 'px';
}

export function propertyOf(element: Element, name: string): CssProperty {
  scratch ??= element.ownerDocument.createElementNS('http://www.w3.org/1999/xhtml', 'i').style;
  if (name.startsWith('--')) return { ...CUSTOM, parts: [name] };
  let property = properties.get(name);
  if (!property) {
    const unit = unitOf(name);
    const signed = accepts(name, `-1${unit}`) && !name.endsWith('opacity');
    const least = signed
      ? -Infinity
      : Number(accepts(name, `1${unit}`) && !accepts(name, `0${unit}`));
    const most = name.endsWith('opacity') ? 1 : name === 'font-weight' ? 1000 : Infinity;
    const isWhole = /^(z-index|order|column-count)$/.test(name);
    respell(name, 'inherit');
    property = { unit, least, most, isWhole, parts: Array.from(scratch) };
    properties.set(name, property);
  }
  return property;
}

export const computedOf = (element: Element, name: string): string =>
  element.ownerDocument.defaultView?.getComputedStyle(element).getPropertyValue(name).trim() ?? '';

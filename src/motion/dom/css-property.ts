// What a CSS property takes. The browser's own parser says, on an element that is never shown.

import { isCalm } from './reduced-motion.js';

/** The facts of one property. */
export interface CssProperty {
  /** The unit of a bare number; `undefined` for that of the other keyframes. */
  readonly unit: string | undefined;
  /** The range of one number. */
  readonly least: number;
  readonly most: number;
  readonly isWhole: boolean;
  /** Whether the browser blends one number of it in a straight line. */
  readonly isAmount: boolean;
  /** Whether a style has it as a field, as it has no custom property. */
  readonly isField: boolean;
  /** Whether reduced motion keeps it. */
  readonly isCalm: boolean;
  /** The longhands that it sets: itself, unless it is a shorthand. */
  readonly parts: readonly string[];
}

/**
 * The properties whose bare numbers are amounts, which blend in a straight line. The numbers of the
 * others may be names, as grid lines are, or ratios.
 */
export const AMOUNTS =
  /opacity|^scale|index|weight|^line-h|grow|shrink|^order|n-count|^stroke-[dw]/;

/** Properties that take lengths, yet that one engine or another does not blend. */
const SWITCHED = /^(scroll-|overflow-|grid$|grid-(?!template-[cr])|counter|.*timeline)/;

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
  // Some versions of jsdom clamp an opacity as they parse it, which would hide the number below.
  if (name.endsWith('opacity')) return '';
  // A stand-in for a browser, such as jsdom, takes any text for a property that it does not know.
  if (respell(name, '?')) return AMOUNTS.test(name) ? '' : 'px';
  // A page in quirks mode takes a bare length, and spells it with its unit.
  if (/7(?!px)/.test(respell(name, '7'))) return '';
  return respell(name, '7deg') ? 'deg' : 'px';
}

function probe(name: string): CssProperty {
  const unit = unitOf(name);
  const isShare = name.endsWith('opacity');
  const takes = (number: number): boolean => accepts(name, number + unit);
  const least = takes(-1) && !isShare ? -Infinity : Number(takes(1) && !takes(0));
  respell(name, 'inherit');
  return {
    unit,
    least,
    most: isShare ? 1 : name === 'font-weight' ? 1000 : Infinity,
    isWhole: /^(z-index|order|column-count)$/.test(name),
    isAmount: unit ? !SWITCHED.test(name) : AMOUNTS.test(name),
    isField: name in scratch,
    isCalm: isCalm(name),
    parts: Array.from(scratch),
  };
}

export function propertyOf(element: Element, name: string): CssProperty {
  scratch ??= element.ownerDocument.createElementNS('http://www.w3.org/1999/xhtml', 'i').style;
  if (name.startsWith('--')) {
    const range = { least: -Infinity, most: Infinity, isWhole: false, isField: false };
    return { ...range, unit: undefined, isAmount: true, isCalm: isCalm(name), parts: [name] };
  }
  if (!properties.has(name)) properties.set(name, probe(name));
  return properties.get(name) as CssProperty;
}

/** They are live, so one for each element will do. */
const computedStyles = new WeakMap<Element, CSSStyleDeclaration | undefined>();

export function computedOf(element: Element, name: string): string {
  // Chromium lays the page out before it gives this one as text, though it needs only the styles.
  if (name === 'translate' && element.computedStyleMap) {
    return `${element.computedStyleMap().get(name) ?? ''}`;
  }
  let style = computedStyles.get(element);
  if (!style) {
    style = element.ownerDocument.defaultView?.getComputedStyle(element);
    // Those of a stand-in for a browser, such as jsdom, are not.
    if ('animate' in element) computedStyles.set(element, style);
  }
  return style?.getPropertyValue(name).trim() ?? '';
}

import { refuse } from '../../errors/refuse.js';
import { isRelative, isValue } from './css-value.js';
import { axesOf, type Fields, isPlainObject } from './fields.js';

/** Deals with a function among the values, and gives what stands for it. */
export type Ask = (value: (target: object, index: number) => unknown) => unknown;

const HINT = 'a finite number, CSS text, "+=20", [from, ..., to], { x: 1 } or a function';

/** Deeper than this, an object holds itself. */
const DEEPEST = 32;

/** Keyframes may begin with a relative one only if all are. */
function areKeyframes(list: readonly unknown[]): boolean {
  const counts = (each: unknown): boolean => typeof each === 'string' && isRelative(each);
  return list.length > 1 && (!counts(list[0]) || list.every(counts));
}

function checkValue(key: string, given: unknown, ask: Ask, depth: number): unknown {
  const value = typeof given === 'function' ? ask(given as () => unknown) : given;
  if (value === undefined || isValue(value) || (value === given && typeof value === 'function')) {
    return value;
  }
  if (Array.isArray(value) && areKeyframes(value)) {
    return Array.from(value, (each) => (isValue(each) ? each : refuseValue(key, each)));
  }
  if (!value || typeof value !== 'object' || depth > DEEPEST) return refuseValue(key, value);
  if (isPlainObject(value)) return copyValues(value, ask, depth + 1);
  // Of a point or a vector only the axes count, which may be getters.
  const axes = axesOf(value) ?? refuseValue(key, value);
  const point = Object.fromEntries(axes.map((axis) => [axis, (value as Fields)[axis]]));
  return copyValues(point, ask, depth + 1);
}

const refuseValue = (key: string, value: unknown): never =>
  refuse(`value of "${key}"`, value, HINT, 'invalid-value');

/** A deep copy of `values` with no `undefined`, once each is of a kind that can be moved to. */
export function copyValues(values: object, ask: Ask, depth = 0): Fields {
  const copy: Fields = { ...values };
  for (const key in copy) {
    const value = checkValue(key, copy[key], ask, depth);
    if (value === undefined) delete copy[key];
    else if (typeof copy[key] !== 'number') copy[key] = value;
  }
  return copy;
}

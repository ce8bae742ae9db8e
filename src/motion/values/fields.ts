// Which fields of which objects a set of values means.
import { refuse } from '../../errors/refuse.js';
import type { MotionValue } from '../types.js';

export type Fields = Record<string, unknown>;

/** Values that have been checked, and hold no function. */
export interface Values {
  readonly [key: string]: MotionValue | Values;
}

/** What is used of a three.js `Color`. */
export interface ColourObject {
  readonly constructor: { readonly NAMES?: Readonly<Record<string, number>> };
  toArray(): number[];
  fromArray(channels: number[]): void;
  getHex(): number;
  set(text: string): void;
  setRGB(red: number, green: number, blue: number, colourSpace: string): void;
}

export const isColourObject = (value: unknown): value is ColourObject =>
  (value as Fields | undefined)?.isColor === true;

/** Whether no class made `value`, in this realm or another. */
export function isPlainObject(value: object): boolean {
  const prototype = Object.getPrototypeOf(value);
  return !prototype || !Object.getPrototypeOf(prototype);
}

/** The axes that `value` has, if it is a point or a vector. */
export function axesOf(value: unknown): string[] | undefined {
  if (!value || typeof value !== 'object') return undefined;
  // With no `z`, a `w` is more likely a width.
  const names = 'z' in value ? ['x', 'y', 'z', 'w'] : ['x', 'y'];
  const axes = names.filter((axis) => typeof (value as Fields)[axis] === 'number');
  return axes.length > 1 ? axes : undefined;
}

/** The object in the field `key`. A path from data must not lead into a prototype. */
function partOf(target: object, key: string): object | undefined {
  const part = key !== '__proto__' && (target as Fields)[key];
  return part && typeof part === 'object' ? part : undefined;
}

export type FieldVisitor = (owner: object, key: string, value: MotionValue) => void;

/** Calls `visit` for each field that `value` means: through sub-objects, dotted keys and points. */
export function visitFields(
  target: object,
  key: string,
  value: MotionValue | Values,
  visit: FieldVisitor,
): void {
  const dot = key in target ? -1 : key.indexOf('.');
  const head = dot > 0 && partOf(target, key.slice(0, dot));
  if (head) {
    visitFields(head, key.slice(dot + 1), value, visit);
    return;
  }
  // To read a field of an element may force a layout.
  const isLeaf = typeof value !== 'object' || Array.isArray(value);
  const part = isLeaf && 'nodeType' in target ? undefined : partOf(target, key);
  if (isLeaf) {
    const axes = axesOf(part);
    if (!axes) visit(target, key, value as MotionValue);
    for (const axis of axes ?? []) visit(part as object, axis, value as MotionValue);
    return;
  }
  if (!part) {
    const hint = 'an object there, to move its fields';
    refuse(`"${key}" of the target`, (target as Fields)[key], hint, 'invalid-target');
  }
  for (const [name, inner] of Object.entries(value)) visitFields(part, name, inner, visit);
}

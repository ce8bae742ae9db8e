import { refuse } from '../errors/refuse.js';
import { isElement } from './dom/places.js';
import type { MotionTarget } from './types.js';

function checkTarget(target: unknown): object {
  const hint = 'an object, an element, a ref, or a list of them';
  return Object(target) === target
    ? (target as object)
    : refuse('target', target, hint, 'invalid-target');
}

/** The members of `target` if it is a list. A vector or a `<form>` is iterable, yet is none. */
export function listOf(target: MotionTarget): object[] | undefined {
  if (!(Symbol.iterator in checkTarget(target)) || isElement(target)) return undefined;
  if (typeof (target as unknown[])[0] === 'number') return undefined;
  const items = [...(target as Iterable<unknown>)];
  return typeof items[0] === 'number' ? undefined : items.map(checkTarget);
}

/** What `source` stands for: itself, or if it is a ref, what that holds. Nothing while it is empty. */
export function dereference(source: object, values: object): object | undefined {
  const { current } = source as { current?: unknown };
  const isRef =
    (current ? typeof current === 'object' : current === null || current === undefined) &&
    Object.hasOwn(source, 'current') &&
    Object.keys(source).length === 1 &&
    !('current' in values);
  if (!isRef) return source;
  if (current && listOf(current as MotionTarget)) {
    refuse('content of a ref', current, 'a list of refs, not a ref to a list', 'invalid-target');
  }
  return (current as object | null) ?? undefined;
}

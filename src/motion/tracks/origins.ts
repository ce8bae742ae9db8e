import { type Blend, toBlend } from '../values/blend.js';
import { isRelative } from '../values/css-value.js';

/** For each property that relative keyframes have moved: where they count from, and begin. */
const origins = new WeakMap<object, Map<string, { origin: string; start: string }>>();

function isSame(one: string, other: string): boolean {
  const [from, to] = toBlend([one, other])?.frames ?? [];
  return !!from?.every((number, index) => Math.abs(number - (to?.[index] as number)) < 1e-3);
}

/**
 * The blend of keyframes for a property that now reads `current`. Those that are all relative count
 * from there, unless that is only where a delay or a stopped run has shown their start.
 */
export function blendFrom(
  target: object,
  key: string,
  current: string,
  texts: readonly string[],
): Blend | undefined {
  if (!isRelative(texts[0] as string)) return toBlend(texts);
  const known = origins.get(target) ?? new Map();
  const last = known.get(key);
  const origin = last && isSame(last.start, current) ? last.origin : current;
  const blend = toBlend(texts, origin);
  if (blend) origins.set(target, known.set(key, { origin, start: blend.toText() }));
  return blend;
}

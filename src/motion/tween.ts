import { checkOptions, refuse } from '../errors/refuse.js';
import type { Command } from '../kernel/types.js';
import { type Duration, toMilliseconds } from '../time/duration.js';
import { arrange, isPlain, optionsWith } from './arrange.js';
import { isElement, nameOn } from './dom/places.js';
import { linear, toEasing } from './easing/easing.js';
import { easeOutQuad } from './easing/penner.js';
import { dereference, listOf } from './targets.js';
import { isValue, ObjectTrack } from './tracks/object-track.js';
import { Tween, type Values } from './tween-motion.js';
import type { Easing, MotionOptions, MotionTarget, MotionValue, MotionValues } from './types.js';
import { isRelative } from './values/css-value.js';

/** Options of `tween`. */
export interface TweenOptions extends MotionOptions {
  /** The time of one target in one lap. The default is 300 ms. */
  duration?: Duration;
  /** The default is `easeOutQuad`. */
  ease?: Easing;
}

const OPTIONS = /* @__PURE__ */ optionsWith('duration', 'ease');

/** A copy of `values` with no `undefined`, once all that can be known of them now is in order. */
export function checkValues(first: object | undefined, values: MotionValues): Values {
  if (!values || typeof values !== 'object' || Array.isArray(values)) {
    refuse('values', values, 'an object such as { x: 100 }', 'invalid-value');
  }
  const copy: Record<string, MotionValue | undefined> = { ...values };
  const sample = first && dereference(first, copy);
  for (const key in copy) {
    const value = copy[key];
    if (value === undefined) {
      delete copy[key];
      continue;
    }
    const keyframes = Array.isArray(value) && value.length > 1 && !isRelative(`${value[0]}`);
    for (const each of keyframes ? value : [value]) {
      if (isValue(each)) continue;
      const hint = 'a finite number, CSS text, "+=20" or [from, ..., to]';
      refuse(`value of "${key}"`, each, hint, 'invalid-value');
    }
    if (keyframes) copy[key] = [...value];
    if (sample && isElement(sample)) nameOn(sample, key);
    else if (sample && keyframes) new ObjectTrack(sample, key, key, value);
  }
  return copy as Values;
}

/** Shows the first of each list of keyframes for a time. */
export function hold(target: object, values: Values, duration: number): Command | undefined {
  const starts = Object.entries(values).flatMap(([key, value]) =>
    typeof value === 'object' ? [[key, [value[0], value[0]]]] : [],
  );
  if (starts.length === 0) return undefined;
  return new Tween(target, Object.fromEntries(starts), duration, linear, {});
}

/** Calls `onUpdate` for a time. */
export function meter(duration: number, onUpdate: (progress: number) => void): Command {
  return new Tween({ progress: 0 }, { progress: 1 }, duration, linear, { onUpdate });
}

/**
 * Moves properties of an object, an element, a ref, or a list of them. Start values are read when
 * it starts, and a later tween of the same property takes that property over.
 *
 * @example
 * tween(card, { x: 200, opacity: [0, 1], color: '#f00' }, { duration: 400, ease: 'ease-out' });
 */
export function tween<Key extends string>(
  target: MotionTarget,
  values: MotionValues<Key>,
  options: TweenOptions = {},
): Command<void> {
  const duration = toMilliseconds(checkOptions(options, OPTIONS).duration ?? 300);
  const ease = toEasing(options.ease ?? easeOutQuad);
  const list = listOf(target);
  const checked = checkValues(list ? list[0] : target, values);
  if (isPlain(options) && !list) return new Tween(target, checked, duration, ease, options);
  return arrange(list ?? [target], options, {
    kind: 'tween',
    duration,
    move: (one, each) => new Tween(one, checked, duration, ease, each),
    hold: (one, time) => hold(one, checked, time),
    meter,
  });
}

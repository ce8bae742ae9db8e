import { invalid, refuse } from '../errors/refuse.js';
import { warn } from '../errors/report.js';
import { watched } from '../kernel/callbacks.js';
import type { Command } from '../kernel/types.js';
import { type Duration, toMilliseconds } from '../time/duration.js';
import { arrange, isPlain } from './arrange/arrange.js';
import { checkMotionOptions, optionsWith } from './arrange/options.js';
import { isElement, nameOn } from './dom/places.js';
import { linear, toEasing } from './easing/easing.js';
import { easeOutQuad } from './easing/penner.js';
import type { PlayOptions } from './painter.js';
import { dereference, listOf } from './targets.js';
import { ObjectTrack } from './tracks/object-track.js';
import { Hold, Tween } from './tween-motion.js';
import type { Easing, MotionOptions, MotionTarget, MotionValue, ValuesFor } from './types.js';
import { copyValues } from './values/check-values.js';
import { isRelative } from './values/css-value.js';
import type { Fields, Values } from './values/fields.js';

/** Options of `tween`. */
export interface TweenOptions extends MotionOptions {
  /** The time of one target in one lap. The default is 300 ms. */
  duration?: Duration;
  /** The default is `easeOutQuad`. */
  ease?: Easing;
  /** Rounds what is written to a multiple of this. */
  round?: number;
}

const OPTIONS = /* @__PURE__ */ optionsWith('duration', 'ease', 'round');

/** Whether `values` hold, at any depth, something for which `test` is true. */
function holds(values: object, test: (value: unknown) => boolean): boolean {
  for (const key in values) {
    const value = (values as Fields)[key];
    if (test(value) || (typeof value === 'object' && holds(value as object, test))) return true;
  }
  return false;
}

const isFunction = (value: unknown): boolean => typeof value === 'function';

/** A copy of `values`, once all that can be known of them now is in order. */
function checkValues(first: object | undefined, values: object): Values {
  const hint = 'an object such as { x: 100 }';
  if (!values || typeof values !== 'object' || Array.isArray(values)) {
    refuse('values', values, hint, 'invalid-value');
  }
  if (values instanceof Map || values instanceof Promise) warn(invalid('values', values, hint));
  const copy = copyValues(values, (ask) => ask) as Values;
  const sample = first && dereference(first, copy);
  if (!sample) return copy;
  const isStyled = isElement(sample);
  for (const key in copy) {
    const value = copy[key] as MotionValue;
    const isText = Array.isArray(value) && value.some((each) => typeof each === 'string');
    // What a dotted key leads to may not be there yet.
    if ((!isStyled && !isText) || key.includes('.')) continue;
    if (isStyled) nameOn(sample, key);
    else if (!isRelative(`${value}`) && typeof (sample as Fields)[key] !== 'object') {
      new ObjectTrack(sample, key, key, value);
    }
  }
  return copy;
}

/** The command of a `tween` or a `spring`. `create` makes the motion of one target. */
export function build(
  kind: string,
  target: MotionTarget,
  given: object,
  duration: number,
  options: MotionOptions & { round?: number },
  create: (target: object, values: Values, options: PlayOptions) => Tween,
): Command<void> {
  const list = listOf(target);
  const values = checkValues(list ? list[0] : target, given);
  const asks = holds(values, isFunction);
  if (isPlain(options) && !list && !asks) return create(target, values, options);
  const { round } = options;
  return arrange(list ?? [target], options, {
    kind,
    duration,
    values,
    ask: asks
      ? (one, index, life) => copyValues(values, (ask) => watched(life, ask(one, index)))
      : undefined,
    move: (one, each) => create(one, values, each),
    hold:
      (asks || holds(values, Array.isArray)) &&
      ((one, time, each) => new Hold(one, values, time, linear, { ...each, round })),
  });
}

/**
 * Moves properties of an object, an element, a ref, or a list of them. Start values are read when
 * it starts, and a later tween of the same property takes that property over.
 *
 * @example
 * tween(card, { x: 200, opacity: [0, 1], color: '#f00' }, { duration: 400, ease: 'ease-out' });
 */
export function tween<Key extends string, Target extends MotionTarget = MotionTarget>(
  target: Target,
  values: ValuesFor<Target, Key>,
  options?: TweenOptions,
): Command<void>;
export function tween(
  target: MotionTarget,
  values: object,
  options: TweenOptions = {},
  ...surplus: unknown[]
): Command<void> {
  checkMotionOptions('tween', options, OPTIONS, surplus);
  const duration = toMilliseconds(options.duration ?? 300);
  const ease = toEasing(options.ease ?? easeOutQuad);
  return build(
    'tween',
    target,
    values,
    duration,
    options,
    (one, checked, each) => new Tween(one, checked, duration, ease, each),
  );
}

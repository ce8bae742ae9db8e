import { clamp } from '../values/colour.js';
import { splitWords } from '../values/css-value.js';
import { AMOUNTS, type CssProperty } from './css-property.js';

/** Long, since browsers round times. */
const DURATION = 1e6;

/** The properties and values in which `none` stands for what has no effect. */
const OPTIONAL = /^(transform|translate|rotate|scale) |filter|shadow|gradient/;

/** Whether the browser's blend of `texts` may be another than that of their numbers, one by one. */
export function needsBrowser(
  name: string,
  property: CssProperty | undefined,
  texts: readonly string[],
): boolean {
  if (property?.unit === undefined) return false;
  const all = texts.join(' ');
  if (!property.isAmount || /matrix|perspective|rotate3d|repeat|minmax|var\(|\(\)|"/.test(all))
    return true;
  if (!AMOUNTS.test(name) && splitWords(all).some(Number)) return true;
  if (name === 'scale' && texts.some((text) => splitWords(text).length > 2)) return true;
  if (!texts.includes('none')) return false;
  // A shadow that names no colour has to fade from `transparent` all the same.
  const subject = `${name} ${all}`;
  return !OPTIONAL.test(subject) || (subject.includes('shadow') && !/#|rgb/.test(all));
}

/**
 * A paused Web Animation, by which the browser blends one property of an element. A keyframe that
 * is empty stands for the value beneath.
 */
export function createBlender(element: Element, name: string, texts: readonly string[]): Animation {
  const key = name.startsWith('--')
    ? name
    : name
        .replace(/^(float|offset)$/, 'css-$1')
        .replace(/-(.)/g, (_, first) => first.toUpperCase());
  const frames = texts.map((text) => (text ? { [key]: text } : {}));
  const animation = element.animate(frames, { duration: DURATION, fill: 'both' });
  animation.pause();
  return animation;
}

/** Has such an animation show `progress`, which only an easing can take beyond its ends. */
export function blendAt(animation: Animation, progress: number): void {
  const inside = clamp(progress, 1);
  const easing = inside === progress ? 'linear' : `linear(${progress},${progress})`;
  animation.effect?.updateTiming({ easing });
  animation.currentTime = inside * DURATION;
}

import { clamp } from '../values/colour.js';
import { splitWords } from '../values/css-value.js';
import { AMOUNTS } from './css-property.js';

/** Long, since browsers round times. */
const DURATION = 1e6;

/** Whether the browser's blend of `texts` is another than that of their numbers, one by one. */
export function needsBrowser(name: string, texts: readonly string[]): boolean {
  if (name.startsWith('--')) return false;
  return texts.some((text) =>
    text === 'none'
      ? !/^(transform|translate|rotate|scale|background)|filter|shadow/.test(name)
      : /matrix|perspective|rotate3d|repeat\(|"/.test(text) ||
        (!AMOUNTS.test(name) && splitWords(text).some(Number)),
  );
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

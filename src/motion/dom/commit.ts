import { computedOf, propertyOf, respell } from './css-property.js';

/**
 * Leaves what a paused `animation` shows of one property as an inline style of `element`.
 * `commitStyles` is the last resort: under a content security policy, WebKit ignores it.
 */
export function commit(animation: Animation, element: HTMLElement, name: string): void {
  const { ownerDocument } = element;
  const { parts } = propertyOf(element, name);
  let shown: Element | null = element;
  while (shown?.checkVisibility?.() === false) shown = shown.parentElement;
  let subject = element;
  if (shown !== element) {
    // An element that is not rendered is not animated either, so another stands in for a moment.
    subject = ownerDocument.createElement('div');
    (animation.effect as KeyframeEffect).target = subject;
    subject.style.setProperty(name, computedOf(element, name));
    (shown ?? ownerDocument.documentElement).append(subject);
  }
  // Unlike `getComputedStyle`, the map keeps percentages, and the whole turns of a transform.
  const map = subject.computedStyleMap?.();
  try {
    if (!map) animation.commitStyles();
  } catch {
    // It is not rendered after all, as when the animation itself hides it.
    subject.style.removeProperty(name);
  }
  const texts = parts.map(
    (part) =>
      (map ? respell(part, map.getAll(part).join()) : subject.style.getPropertyValue(part)) ||
      computedOf(subject, part),
  );
  for (const [index, part] of parts.entries())
    element.style.setProperty(part, texts[index] as string);
  if (subject !== element) subject.remove();
}

import { computedOf, propertyOf, respell } from './css-property.js';

function tryToCommit(animation: Animation): boolean {
  try {
    animation.commitStyles();
    return true;
  } catch {
    // Its element is not rendered after all, as when the animation itself hides it.
    return false;
  }
}

/** The effects that add to the element's `transform`, as layout motion does. They are no part of it. */
function additionsTo(element: HTMLElement, animation: Animation): KeyframeEffect[] {
  return element
    .getAnimations()
    .map(({ effect }) => effect as KeyframeEffect)
    .filter((effect) => effect !== animation.effect && effect.composite === 'add');
}

/**
 * Leaves what a paused `animation` shows of one property as an inline style of `element`.
 * `commitStyles` is the last resort: under a content security policy, WebKit ignores it.
 */
export function commit(animation: Animation, element: HTMLElement, name: string): void {
  const { ownerDocument } = element;
  const { parts } = propertyOf(element, name);
  const additions = name === 'transform' ? additionsTo(element, animation) : [];
  for (const effect of additions) effect.target = null;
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
  // `getComputedStyle` turns percentages into pixels, and loses the whole turns of a transform. But
  // only it keeps a percentage in a matrix, and in WebKit both words of a background's size.
  const map = subject.computedStyleMap?.();
  const matrix = !map && name === 'transform' && computedOf(subject, name);
  // Firefox would commit a logical property as a physical one, which nothing would clear.
  const committed = !map && !/block|inline|start|end/.test(name) && tryToCommit(animation);
  const texts = parts.map((part) => {
    const text = committed ? subject.style.getPropertyValue(part) : map?.getAll(part).join();
    const exact = text && !/matrix|d-size/.test(part + text) && respell(part, text);
    return exact || matrix || computedOf(subject, part);
  });
  for (const [index, part] of parts.entries())
    element.style.setProperty(part, texts[index] as string);
  if (subject !== element) subject.remove();
  for (const effect of additions) effect.target = element;
}

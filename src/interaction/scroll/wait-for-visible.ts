import { warnOfSurplus } from '../../errors/mistakes.js';
import { checkOptions, refuse } from '../../errors/refuse.js';
import { kind } from '../../kernel/hooks.js';
import type { Command } from '../../kernel/types.js';
import { ElementCommand, type ElementTarget, elementOf } from '../element-command.js';

/** Options of `waitForVisible`. */
export interface WaitForVisibleOptions {
  /** How much of the element has to show, from 0 (any of it, the default) to 1. */
  amount?: number;
  /** Grows the view, or if negative shrinks it: pixels, or text such as `'0px 0px -20%'`. */
  margin?: number | string;
}

const MARGIN = /^\s*(-?(\d*\.)?\d+(px|%)(\s+|$)|0(\s+|$)){1,4}$/;
/** Boxes at fractions of a pixel never come out as quite whole. */
const SLACK = 0.995;

/** The greatest share of an element that can show: one that is larger than the view can only fill it. */
function mostThatShows({ boundingClientRect, rootBounds }: IntersectionObserverEntry): number {
  const along = (side: 'width' | 'height'): number =>
    Math.min(1, (rootBounds?.[side] || Infinity) / boundingClientRect[side]);
  return along('width') * along('height');
}

class WaitForVisible extends ElementCommand<void> {
  readonly #amount: number;
  readonly #margin: string;

  constructor(target: ElementTarget, amount: number, margin: string) {
    super({ target });
    this.#amount = amount;
    this.#margin = margin;
  }

  get [kind](): string {
    return 'waitForVisible';
  }

  protected attach(element: HTMLElement): void {
    // Where nothing can tell, as in jsdom, content must not stay hidden.
    if (typeof IntersectionObserver !== 'function') {
      this.complete();
      return;
    }
    let observer: IntersectionObserver | undefined;
    // An observer speaks only at its thresholds, and the one that is needed depends on the sizes.
    const observe = (threshold: number): void => {
      const onChange = (entries: IntersectionObserverEntry[], from: IntersectionObserver): void => {
        // Entries that were queued may still come after a disconnect.
        if (from !== observer) return;
        const entry = entries.at(-1) as IntersectionObserverEntry;
        const needed = this.#amount * SLACK * mostThatShows(entry);
        // It keeps a threshold with less precision than it was given.
        if (entries.some((one) => one.isIntersecting && one.intersectionRatio >= needed * SLACK)) {
          this.complete();
        } else if (needed !== threshold) {
          observer.disconnect();
          observe(needed);
        }
      };
      const options = { rootMargin: this.#margin, threshold: [0, threshold] };
      observer = new IntersectionObserver(onChange, options);
      observer.observe(element);
    };
    observe(this.#amount * SLACK);
    this.hold(() => {
      observer?.disconnect();
      observer = undefined;
    });
  }
}

/**
 * Completes when the element comes into view, or as soon as the browser says that it is in view.
 *
 * @example
 * serial([waitForVisible(card, { amount: 0.3 }), tween(card, { opacity: 1 })]);
 */
export function waitForVisible(
  target: ElementTarget,
  options: WaitForVisibleOptions = {},
  ...surplus: []
): Command<void> {
  warnOfSurplus(surplus, 'waitForVisible(target, options)');
  const { amount = 0, margin = 0 } = checkOptions(options, ['amount', 'margin']);
  elementOf(target);
  if (!(typeof amount === 'number' && amount >= 0 && amount <= 1)) {
    refuse('amount', amount, 'a number from 0 to 1');
  }
  const text = typeof margin === 'number' ? `${margin.toFixed(2)}px` : margin;
  if (typeof text !== 'string' || !MARGIN.test(text)) {
    refuse('margin', margin, 'pixels, or up to four lengths in px or %');
  }
  // An observer takes no bare zero.
  return new WaitForVisible(target, amount, text.replace(/(^|\s)0(?=\s|$)/g, '$10px'));
}

import type { Lifecycle } from '../../kernel/lifecycle.js';

let query: MediaQueryList | undefined;
let askedOf: unknown;

/** The user's setting, where there is one. It stays live with no listener. */
export const queryReducedMotion = (): MediaQueryList | undefined =>
  globalThis.matchMedia?.('(prefers-reduced-motion: reduce)');

/** Called as a motion of an element begins, since tests swap `matchMedia` at any time. */
export function refreshReducedMotion(): void {
  // The browser's own answer stays live, and asking again would be much of the cost of a start.
  if (askedOf === globalThis.matchMedia && query instanceof EventTarget) return;
  askedOf = globalThis.matchMedia;
  query = queryReducedMotion();
}

/** Whether elements skip their movement below `life`, at this moment. */
export function isReduced(life: Lifecycle): boolean {
  const setting = life.inherited('reducedMotion') ?? 'user';
  return setting === 'user' ? query?.matches === true : setting === 'always';
}

/** Whether reduced motion keeps the CSS property `name`, whatever its values. */
export const isCalm = (name: string): boolean => /opacity|color|shadow|filter/.test(name);

/** Whether `name` says how or whether an element is painted, and so moves nothing. */
export const isPaint = (name: string): boolean =>
  /^(fill|stroke|background|visibility|display)$/.test(name);

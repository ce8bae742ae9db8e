import type { Lifecycle } from '../../kernel/lifecycle.js';
import { afterInstant } from '../../time/instant.js';

let query: MediaQueryList | undefined;
let askedOf: unknown;
/** What the query has said in this instant. A frame would ask the browser once for each element. */
let answer: boolean | undefined;

/** The user's setting, where there is one. It stays live with no listener. */
export const queryReducedMotion = (): MediaQueryList | undefined =>
  globalThis.matchMedia?.('(prefers-reduced-motion: reduce)');

/** Called as a motion of an element begins, since tests swap `matchMedia` at any time. */
export function refreshReducedMotion(): void {
  // The browser's own answer stays live, and asking again would be much of the cost of a start.
  if (askedOf === globalThis.matchMedia && query instanceof EventTarget) return;
  askedOf = globalThis.matchMedia;
  query = queryReducedMotion();
  forgetAnswer();
}

function forgetAnswer(): void {
  answer = undefined;
}

function userReduces(): boolean {
  if (answer !== undefined) return answer;
  const reduces = query?.matches === true;
  answer = reduces;
  afterInstant(forgetAnswer);
  return reduces;
}

/** Whether elements skip their movement below `life`, at this moment. */
export function isReduced(life: Lifecycle): boolean {
  const setting = life.inherited('reducedMotion') ?? 'user';
  return setting === 'user' ? userReduces() : setting === 'always';
}

/** Whether reduced motion keeps the CSS property `name`, whatever its values. */
export const isCalm = (name: string): boolean => /opacity|color|shadow|filter/.test(name);

/** Whether `name` says how or whether an element is painted, and so moves nothing. */
export const isPaint = (name: string): boolean =>
  /^(fill|stroke|background|visibility|display)$/.test(name);

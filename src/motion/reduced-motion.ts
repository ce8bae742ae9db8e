import type { Lifecycle } from '../commands/lifecycle.js';

let query: MediaQueryList | undefined;

/** Asks for the user's setting afresh. The answer stays live with no listener. */
export function queryReducedMotion(): MediaQueryList | undefined {
  query = globalThis.matchMedia?.('(prefers-reduced-motion: reduce)');
  return query;
}

/** Whether elements skip their movement below `life`, at this moment. */
export function isReduced(life: Lifecycle): boolean {
  const setting = life.inherited('reducedMotion') ?? 'user';
  return setting === 'user' ? query?.matches === true : setting === 'always';
}

/** Whether reduced motion keeps the CSS property `name`, whatever its values. */
export const isCalm = (name: string): boolean => /opacity|color|shadow|filter/.test(name);

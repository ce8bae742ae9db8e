import type { Outcome } from './types.js';

export const stopped = (reason?: unknown): Outcome => ({ status: 'stopped', reason });

/** The value of an ending, if it has one. */
export function resultIn(outcome: Outcome | undefined): unknown {
  return outcome?.status === 'completed' ? outcome.value : undefined;
}

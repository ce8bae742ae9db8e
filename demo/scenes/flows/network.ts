import { type Command, type StepFunction, serial, tween, wait } from 'cueline';

export const NETWORKS = ['Good', 'Flaky', 'Down'] as const;

export type Network = (typeof NETWORKS)[number];

function drop(): never {
  throw new Error('Connection lost');
}

/**
 * A pretend request, each attempt at which fills the next of `bars`. A flaky network drops the first
 * attempt, hangs on the second and lets the third through.
 */
export function connect(network: Network, bars: readonly object[]): StepFunction {
  let attempt = 0;
  return () => {
    const bar = bars[attempt++] as object;
    const reach = (percent: number): Command =>
      tween(
        bar,
        { width: ['0%', `${percent}%`] },
        { duration: percent * 12, ease: 'linear', essential: true },
      );

    if (network === 'Down') return serial([reach(12), drop]);
    if (network === 'Good' || attempt > 2) return reach(100);
    return serial(attempt === 1 ? [reach(45), drop] : [reach(70), wait('1 min')]);
  };
}

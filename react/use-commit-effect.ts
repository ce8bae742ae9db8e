import { type DependencyList, type EffectCallback, useEffect, useLayoutEffect } from 'react';

/** A layout effect, without the warning that React 18 gives for one on the server. */
export function useCommitEffect(effect: EffectCallback, deps?: DependencyList): void {
  const useEither = typeof document === 'undefined' ? useEffect : useLayoutEffect;
  useEither(effect, deps);
}

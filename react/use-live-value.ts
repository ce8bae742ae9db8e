import { useSyncExternalStore } from 'react';
import { useCommitEffect } from './use-commit-effect.js';
import { useRerender } from './use-store.js';

/** A value that changes, with the means to hear of it. */
export interface Live<T> {
  read(): T;
  subscribe(listener: () => void): () => void;
}

const never = () => (): void => {};
const no = (): boolean => false;
const yes = (): boolean => true;

/**
 * A value that may change on every frame; `undefined` on the server and while hydrating.
 *
 * It renders by a plain state update. That of `useSyncExternalStore` is synchronous and makes React
 * start a transition over, so one on every frame would keep any long transition from finishing.
 */
export function useLiveValue<T>(live: Live<T>): T | undefined {
  const hydrated = useSyncExternalStore(never, yes, no);
  const rerender = useRerender();
  const value = live.read();

  useCommitEffect(() => {
    let known = value;
    return live.subscribe(() => {
      if (known === live.read()) return;
      known = live.read();
      rerender();
    });
  }, [live]);

  return hydrated ? value : undefined;
}

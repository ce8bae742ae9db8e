import { useCallback, useReducer, useRef, useSyncExternalStore } from 'react';
import { bindRefs } from '../src/host.js';
import { useCommitEffect } from './use-commit-effect.js';

export function useRerender(): () => void {
  return useReducer((count: number) => count + 1, 0)[1];
}

/**
 * `useSyncExternalStore`, without its blind spot: React subscribes only after the first paint, but
 * machines and players start before it, and that frame must not show a state that is already over.
 */
export function useStore<T>(
  subscribe: (listener: () => void) => () => void,
  read: () => T,
  readOnServer: () => T = read,
): T {
  const subscribed = useRef(false);
  const listen = useCallback(
    (listener: () => void) => {
      const unsubscribe = subscribe(listener);
      subscribed.current = true;
      return () => {
        subscribed.current = false;
        unsubscribe();
      };
    },
    [subscribe],
  );
  const value = useSyncExternalStore(listen, read, readOnServer);
  const rerender = useRerender();

  useCommitEffect(() => {
    // The new value may have mounted the element that a motion is waiting for.
    bindRefs();
    if (subscribed.current) return undefined;
    const check = (): void => {
      if (!subscribed.current && !Object.is(read(), value)) rerender();
    };
    check();
    return subscribe(check);
  });

  return value;
}

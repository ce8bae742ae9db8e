import type { Command, Status } from 'cueline';
import { useCallback, useSyncExternalStore } from 'react';

/** A command's status, kept up to date. */
export function useStatus(command: Command): Status {
  const subscribe = useCallback((listener: () => void) => command.subscribe(listener), [command]);
  return useSyncExternalStore(subscribe, () => command.status);
}

import { useCallback } from 'react';
import type { Command, Status } from '../src/commands/types.js';
import { useStore } from './use-store.js';

const idle = (): Status => 'idle';

/** The status of a command that something else runs, such as a state's or a queue's. */
export function useStatus(command: Command | null | undefined): Status {
  const subscribe = useCallback(
    (listener: () => void) => command?.subscribe(listener) ?? (() => {}),
    [command],
  );
  return useStore(subscribe, () => command?.status ?? 'idle', idle);
}

import { useCallback } from 'react';
import type { Status } from '../src/index.js';
import { useStore } from './use-store.js';

interface Watched {
  readonly status: Status;
  subscribe(listener: () => void): () => void;
}

const idle = (): Status => 'idle';

/** The status of a machine, or of a command that something else runs. */
export function useStatus(command: Watched | null | undefined): Status {
  const subscribe = useCallback(
    (listener: () => void) => command?.subscribe(listener) ?? (() => {}),
    [command],
  );
  return useStore(subscribe, () => command?.status ?? 'idle', idle);
}

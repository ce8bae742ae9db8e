import { useMemo, useState } from 'react';
import type { CuelineSettings } from '../src/host.js';
import { CommandQueue, type QueueOptions } from '../src/index.js';
import { useOwner } from './use-owner.js';
import { useStore } from './use-store.js';

const COUNTS = ['size', 'running', 'paused', 'canUndo', 'canRedo'] as const;

type Counts = Pick<CommandQueue, (typeof COUNTS)[number]>;

/** Options of `useCommandQueue`. Those of the queue itself are read once, on mount. */
export interface UseCommandQueueOptions
  extends Omit<QueueOptions, 'scope'>,
    Omit<CuelineSettings, 'paused'> {}

/** What `useCommandQueue` returns. `queue` and `add` keep their identity. */
export interface UseCommandQueueResult extends Counts, Pick<CommandQueue, 'add'> {
  readonly queue: CommandQueue;
}

function countsOf({ size, running, paused, canUndo, canRedo }: CommandQueue): Counts {
  return { size, running, paused, canUndo, canRedo };
}

/**
 * Owns a queue for as long as the component is mounted, and renders when its counts change.
 *
 * @example
 * const { add, size, running } = useCommandQueue({ concurrency: 2 });
 */
export function useCommandQueue(options: UseCommandQueueOptions = {}): UseCommandQueueResult {
  // The queue refuses the options that it does not have.
  const owner = useOwner('component', options, Object.keys(options));
  const [queue] = useState(() => {
    // These four come through the owner, where they can change.
    const { clock, reducedMotion, onError, timeScale, ...own } = options;
    return new CommandQueue({ ...own, scope: owner.scope });
  });
  const { add, subscribe, read, first } = useMemo(() => {
    const first = countsOf(queue);
    let counts = first;
    return {
      first: () => first,
      add: queue.add.bind(queue),
      subscribe: (listener: () => void) => queue.subscribe(listener),
      read: () => {
        if (COUNTS.some((key) => counts[key] !== queue[key])) counts = countsOf(queue);
        return counts;
      },
    };
  }, [queue]);
  return { ...useStore(subscribe, read, first), queue, add };
}

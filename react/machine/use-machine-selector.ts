import { useCallback, useMemo, useRef } from 'react';
import type { MachineSnapshot } from '../../src/index.js';
import { useCommitEffect } from '../use-commit-effect.js';
import { useStore } from '../use-store.js';

/** All that the hooks need of a machine in order to watch it. */
export interface Watchable<Snapshot> {
  getSnapshot(): Snapshot;
  subscribe(listener: () => void): () => void;
}

/**
 * The first snapshots of the machines that hooks own. It is what the server rendered, so a part of
 * the page that hydrates late has to begin from it too.
 */
export const firstSnapshots: WeakMap<object, unknown> = new WeakMap();

/**
 * Watches a machine, and renders only when the selected value changes. Give `isEqual` if `select`
 * builds a new object each time.
 *
 * @example
 * const score = useMachineSelector(game, ({ context }) => context.score);
 */
export function useMachineSelector<T, Snapshot = MachineSnapshot>(
  machine: Watchable<Snapshot>,
  select: (snapshot: Snapshot) => T,
  isEqual: (a: T, b: T) => boolean = Object.is,
): T {
  const committed = useRef<{ value: T } | undefined>(undefined);
  const selectOnce = useMemo(() => {
    let last: { snapshot: Snapshot; value: T } | undefined;
    return (snapshot: Snapshot): T => {
      if (last && last.snapshot === snapshot) return last.value;
      const before = last ?? committed.current;
      const value = select(snapshot);
      last = { snapshot, value: before && isEqual(before.value, value) ? before.value : value };
      return last.value;
    };
  }, [select, isEqual]);

  const value = useStore(
    useCallback((listener: () => void) => machine.subscribe(listener), [machine]),
    () => selectOnce(machine.getSnapshot()),
    () =>
      selectOnce((firstSnapshots.get(machine) as Snapshot | undefined) ?? machine.getSnapshot()),
  );
  useCommitEffect(() => {
    committed.current = { value };
  });
  return value;
}

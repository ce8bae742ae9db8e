import { useEffect } from 'react';
import { store } from '../../storage.js';
import type { Battle } from './use-battle.js';

/** Saves between rounds, and forgets a battle that is over. */
export function useSave({ machine }: Battle): void {
  useEffect(() => {
    // With moves queued, `ready` passes too quickly for React to see it.
    return machine.subscribe(({ state, context }) => {
      if (state.startsWith('battle.round')) return;
      const underWay = state === 'battle.ready' && context.round > 1;
      // A save is plain JSON, which `useStateMachine` takes as `restore`.
      store('battle', underWay ? JSON.stringify(machine.save()) : null);
    });
  }, [machine]);
}

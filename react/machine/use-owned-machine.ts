import { useRef } from 'react';
import { type CuelineSettings, redefine, reportUnder } from '../../src/host.js';
import {
  createMachine,
  type MachineDefinition,
  type MachineStartOptions,
  StateMachine,
} from '../../src/index.js';
import { useCommitEffect } from '../use-commit-effect.js';
import { useOwner } from '../use-owner.js';
import { firstSnapshots } from './use-machine-selector.js';

/** Options of a machine that a component owns. `context` and `restore` are read once. */
export interface UseStateMachineOptions<C = object>
  extends CuelineSettings,
    Pick<MachineStartOptions<C>, 'context' | 'restore'> {}

/** The component's own machine for a definition. A machine made elsewhere is handed back as it is. */
export function useOwnedMachine<S, C extends object, P, E extends string, R>(
  source: MachineDefinition<S, C, P, E, R> | StateMachine<S, C, P, E>,
  options: UseStateMachineOptions<C> = {},
): StateMachine<S, C, P, E> {
  const owner = useOwner('component', options, ['context', 'restore']);
  // A ref and not a memo: a hot update clears memos, and would leave the hook with a second machine.
  const owned = useRef<{ machine: StateMachine<S, C, P, E>; source: unknown }>(undefined);
  const definition = source instanceof StateMachine ? undefined : source;
  if (definition && !owned.current) {
    const machine = createMachine(definition, { scope: owner.scope, context: options.context });
    firstSnapshots.set(machine, machine.getSnapshot());
    owned.current = { machine, source };
  }

  useCommitEffect(() => {
    const { current } = owned;
    if (!definition) current?.machine.stop();
    if (!definition || !current) {
      owned.current = undefined;
      return;
    }
    const { machine } = current;
    if (current.source !== definition)
      redefine(machine, definition as MachineDefinition<S, C, P, E>);
    current.source = definition;
    if (machine.status !== 'idle') return;
    try {
      machine.start({ restore: options.restore });
    } catch (error) {
      // A save that no longer fits must not take the page down on every visit.
      reportUnder(owner.scope, error);
      machine.start();
    }
  });

  return (definition && owned.current?.machine) ?? (source as StateMachine<S, C, P, E>);
}

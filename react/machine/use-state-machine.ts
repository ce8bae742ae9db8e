import { useMemo } from 'react';
import { askQuietly } from '../../src/host.js';
import type { MachineDefinition, MachineSnapshot, StateMachine } from '../../src/index.js';
import { useAnswers } from './use-answers.js';
import { useMachineSelector } from './use-machine-selector.js';
import { type UseStateMachineOptions, useOwnedMachine } from './use-owned-machine.js';

/**
 * What `useStateMachine` returns. `send` keeps its identity. `can` and `matches` keep theirs until
 * an answer that they gave during a render would differ.
 */
export interface UseStateMachineResult<S, C, P, E extends string>
  extends Omit<MachineSnapshot<S, C>, 'status'>,
    Pick<StateMachine<S, C, P, E>, 'send' | 'can' | 'matches'> {
  readonly machine: StateMachine<S, C, P, E>;
}

interface Shown {
  readonly states: readonly string[];
  readonly context: unknown;
}

const whole = <T>(snapshot: T): T => snapshot;

/** A change of status alone, such as the start, is nothing that the hook shows. */
const showsTheSame = (a: Shown, b: Shown): boolean =>
  a.context === b.context &&
  a.states.length === b.states.length &&
  a.states.every((path, index) => path === b.states[index]);

/** Watches a machine, and gives its methods as plain functions. */
export function useMachineView<S, C, P, E extends string>(
  machine: StateMachine<S, C, P, E>,
): UseStateMachineResult<S, C, P, E> {
  type Machine = StateMachine<S, C, P, E>;
  const snapshot = useMachineSelector<MachineSnapshot<S, C>, MachineSnapshot<S, C>>(
    machine,
    whole,
    showsTheSame,
  );
  const fixed = useMemo(() => {
    const quietly = (ask: () => boolean): boolean => askQuietly(machine, ask);
    return {
      send: machine.send.bind(machine) as Machine['send'],
      can: { ask: machine.can.bind(machine) as Machine['can'], quietly },
      matches: { ask: machine.matches.bind(machine), quietly },
    };
  }, [machine]);
  const can = useAnswers(fixed.can);
  const matches = useAnswers(fixed.matches);

  const { state, states, context } = snapshot;
  return { state, states, context, send: fixed.send, can, matches, machine };
}

/**
 * Runs a machine for as long as the component is mounted, and renders when its state or context
 * changes. An inline definition sees the latest props, and never restarts for them. A machine made
 * elsewhere is only watched: the hook neither starts nor stops it.
 *
 * @example
 * const { state, send } = useStateMachine({
 *   initial: 'off',
 *   states: { off: { on: { press: 'on' } }, on: { after: { '5s': 'off' } } },
 * });
 */
export function useStateMachine<
  S,
  C extends object = object,
  P = unknown,
  E extends string = never,
  R = unknown,
>(
  source: MachineDefinition<S, C, P, E, R> | StateMachine<S, C, P, E>,
  options?: UseStateMachineOptions<NoInfer<C>>,
): UseStateMachineResult<S, C, P, E> {
  return useMachineView(useOwnedMachine(source, options));
}

import { useMemo } from 'react';
import type { MachineDefinition, MachineSnapshot, StateMachine } from '../../src/index.js';
import { useCommitEffect } from '../use-commit-effect.js';
import { useRerender } from '../use-store.js';
import { useMachineSelector } from './use-machine-selector.js';
import { type UseStateMachineOptions, useOwnedMachine } from './use-owned-machine.js';

/** What `useStateMachine` returns. The functions keep their identity. */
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
  const rerender = useRerender();

  const { methods, asked } = useMemo(() => {
    const asked: { stale: (() => boolean)[] | undefined } = { stale: undefined };
    const can: Machine['can'] = (event, ...payload) => {
      const answer = machine.can(event, ...payload);
      asked.stale?.push(() => machine.can(event, ...payload) !== answer);
      return answer;
    };
    const send: Machine['send'] = (event, ...payload) => machine.send(event, ...payload);
    const matches: Machine['matches'] = (path) => machine.matches(path);
    return { asked, methods: { send, can, matches, machine } };
  }, [machine]);

  // Guards get the new props only at the commit, so what `can` said during the render is asked
  // again then, and mended before paint.
  asked.stale ??= [];
  useCommitEffect(() => {
    const { stale } = asked;
    asked.stale = undefined;
    if (stale?.some((isStale) => isStale())) rerender();
  });

  return { state: snapshot.state, states: snapshot.states, context: snapshot.context, ...methods };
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
>(
  source: MachineDefinition<S, C, P, E> | StateMachine<S, C, P, E>,
  options?: UseStateMachineOptions,
): UseStateMachineResult<S, C, P, E> {
  return useMachineView(useOwnedMachine(source, options));
}

import {
  createContext,
  createElement,
  type ReactElement,
  type ReactNode,
  useContext,
  useMemo,
} from 'react';
import {
  CuelineError,
  type MachineDefinition,
  type MachineSnapshot,
  type StateMachine,
} from '../../src/index.js';
import { useMachineSelector } from './use-machine-selector.js';
import { type UseStateMachineOptions, useOwnedMachine } from './use-owned-machine.js';
import { type UseStateMachineResult, useMachineView } from './use-state-machine.js';

/** What `createMachineContext` returns. */
export interface MachineContext<S, C, P, E extends string> {
  /** Owns one machine. It does not render when the machine changes. */
  Provider(props: UseStateMachineOptions<C> & { children?: ReactNode }): ReactElement;
  /** The nearest provider's machine, as `useStateMachine` gives it. */
  useMachine(): UseStateMachineResult<S, C, P, E>;
  /** Renders only when the selected value changes. */
  useSelector<T>(
    select: (snapshot: MachineSnapshot<S, C>) => T,
    isEqual?: (a: T, b: T) => boolean,
  ): T;
  /** The machine's `send`, for a component that has no need to render when it changes. */
  useSend(): StateMachine<S, C, P, E>['send'];
}

/**
 * Shares one machine with a tree of components.
 *
 * @example
 * const Game = createMachineContext(game);
 * const Score = () => <b>{Game.useSelector(({ context }) => context.score)}</b>;
 */
export function createMachineContext<
  S,
  C extends object = object,
  P = unknown,
  E extends string = never,
  R = unknown,
>(definition: MachineDefinition<S, C, P, E, R>): MachineContext<S, C, P, E> {
  const Shared = createContext<StateMachine<S, C, P, E> | undefined>(undefined);

  function useShared(): StateMachine<S, C, P, E> {
    const machine = useContext(Shared);
    if (machine) return machine;
    const message = 'This machine context has no provider here. Render its <Provider> above.';
    throw new CuelineError('no-provider', message);
  }

  return {
    Provider: function MachineProvider({ children, ...options }) {
      return createElement(
        Shared.Provider,
        { value: useOwnedMachine(definition, options) },
        children,
      );
    },
    useMachine: function useMachine() {
      return useMachineView(useShared());
    },
    useSelector: function useSelector(select, isEqual) {
      return useMachineSelector(useShared(), select, isEqual);
    },
    useSend: function useSend() {
      const machine = useShared();
      return useMemo(() => machine.send.bind(machine), [machine]);
    },
  };
}

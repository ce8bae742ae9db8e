// States that only implement `IPlainState`. The machine holds a stand-in for each.
import { AbstractState, stateNode } from '../../machine/classes/abstract-state.js';
import type { IState as CoreState } from '../../machine/classes/contracts.js';
import type { AnyState, IPlainState, IPlainStateMachine } from '../plain.js';

class StandIn extends AbstractState {
  readonly plain: IPlainState;

  constructor(plain: IPlainState) {
    super();
    this.plain = plain;
  }

  override get stateName(): string {
    return this.plain.StateName || this.plain.constructor?.name;
  }

  setMachine(machine: object | null = this.stateMachine): void {
    if (this.plain.StateMachine !== machine)
      this.plain.StateMachine = machine as IPlainStateMachine;
  }

  override enterState(): unknown {
    // A substate may have been added before its parent had a machine.
    this.setMachine();
    return this.plain.EnterState();
  }

  override exitState(): unknown {
    return this.plain.ExitState();
  }

  override handleTransition(event: string, payload?: object): void {
    this.plain.HandleTransition(event, payload);
  }

  override destroy(): void {
    super.destroy();
    this.plain.Destroy();
  }
}

const standIns = new WeakMap<object, StandIn>();

export const isPlainState = (state: unknown): state is IPlainState =>
  typeof (state as IPlainState | undefined)?.EnterState === 'function' &&
  !(state instanceof AbstractState);

/** The state that the engine knows `state` as. */
export function knownState<S extends AnyState | string>(state: S): CoreState | (S & string) {
  if (!isPlainState(state)) return state as CoreState;
  const standIn = standIns.get(state) ?? new StandIn(state);
  standIns.set(state, standIn);
  return standIn;
}

/** The state that the program knows `state` as. */
export const shownState = (state: CoreState | null): IPlainState | null =>
  state instanceof StandIn ? state.plain : (state as IPlainState | null);

/** Calls `add` with `state` as the engine takes it. One with no name takes that of its class. */
export function addState(state: AnyState, add: (state: CoreState) => void): void {
  const taken = knownState(state) as CoreState;
  const isUnnamed = taken instanceof AbstractState && taken.stateName === '';
  if (isUnnamed && 'StateName' in taken) taken[stateNode].name = taken.constructor.name;
  add(taken);
  if (taken instanceof StandIn) taken.setMachine();
}

/** Tells a plain state that it has been taken out of `machine`, if it was in it. */
export function releaseState(state: CoreState | null, machine: object): void {
  if (state instanceof StandIn && state.plain.StateMachine === machine) state.setMachine(null);
}

export { AbstractState } from './abstract-state.js';
export { CallTransition } from './call-transition.js';
export { CommandableState } from './commandable-state.js';
export type {
  IState,
  IStateMachine,
  IStateTransitionHandler,
  StateChangeCallback,
} from './contracts.js';
export { createMachine, defineMachine } from './create-machine.js';
export { SimpleState } from './simple-state.js';
export { StateMachine } from './state-machine.js';
export type {
  MachineDefinition,
  MachineSnapshot,
  MachineStartOptions,
  SavedMachine,
} from './types.js';

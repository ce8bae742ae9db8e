export type { StateChangeCallback } from '../machine/classes/contracts.js';
export {
  AbstractCommand,
  AbstractCommandEnumerator,
  CommandPlayer,
  NullCommand,
  NullCommandEnumerator,
  ParallelCommandEnumerator,
  SerialCommandEnumerator,
  WaitForTime,
} from './commands/classes.js';
export type {
  ICommand,
  ICommandCollection,
  ICommandEnumerator,
  ICommandLayerCollection,
  ICommandPlayer,
  IState,
  IStateMachine,
  IStateTransitionHandler,
} from './contracts.js';
export {
  AbstractState,
  CallTransition,
  CommandableState,
  SimpleState,
  StateMachine,
} from './states/classes.js';

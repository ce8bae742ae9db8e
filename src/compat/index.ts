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
  ICommandEnumerator,
  ICommandLayerCollection,
  ICommandPlayer,
  IState,
  IStateMachine,
} from './contracts.js';
export type {
  ICommandCollection,
  IPlainCommand,
  IPlainEnumerator,
  IPlainState,
  IPlainStateMachine,
  IStateTransitionHandler,
} from './plain.js';
export {
  AbstractState,
  CallTransition,
  CommandableState,
  SimpleState,
  StateMachine,
} from './states/classes.js';

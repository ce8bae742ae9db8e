import type { StartOptions } from '../../kernel/types.js';
import { AbstractState as CoreState } from '../../machine/classes/abstract-state.js';
import { CallTransition as CoreTransition } from '../../machine/classes/call-transition.js';
import { CommandableState as CoreCommandable } from '../../machine/classes/commandable-state.js';
import type { IStateTransitionHandler as CoreHandler } from '../../machine/classes/contracts.js';
import { SimpleState as CoreSimple } from '../../machine/classes/simple-state.js';
import { StateMachine as CoreMachine } from '../../machine/state-machine.js';
import { ANY_COMMAND, LAYERS } from '../commands/classes.js';
import { LOOPS } from '../commands/enumerator-members.js';
import type { IStateTransitionHandler } from '../plain.js';
import { instancesOf, spell } from '../spell.js';
import type {
  ChartSpelling,
  CommandBase,
  LayersSpelling,
  MachineMembers,
  MachineSpelling,
  StateMembers,
  StateSpelling,
} from '../spellings.js';
import { MACHINE, STATE } from './members.js';

type StateBase = StateSpelling & StateMembers;

/** The base of your own states: set `stateName`, and override `EnterState` and `ExitState`. */
export abstract class AbstractState extends spell<
  abstract new (
    name?: string,
  ) => CoreState & StateBase
>(CoreState, STATE) {
  /** Every state counts as one, though the built-in ones extend their camelCase namesakes. */
  static override readonly [Symbol.hasInstance]: (value: unknown) => boolean =
    instancesOf(CoreState);
}

/** A state that has transitions and no commands. */
export class SimpleState extends spell<new (name?: string) => CoreSimple & StateBase>(
  CoreSimple,
  STATE,
) {
  /** Makes a state called `name`. */
  static Create(name: string): SimpleState {
    return new SimpleState(name);
  }

  /** The same as `Create`. */
  static create(name: string): SimpleState {
    return new SimpleState(name);
  }
}

/** A state that plays layers of commands from its entry until it is left. */
export class CommandableState extends spell<
  new (
    name?: string,
  ) => CoreCommandable & StateBase & LayersSpelling
>(CoreCommandable, STATE, LOOPS, LAYERS) {
  /** Makes a state called `name`. */
  static Create(name: string): CommandableState {
    return new CommandableState(name);
  }

  /** The same as `Create`. */
  static create(name: string): CommandableState {
    return new CommandableState(name);
  }
}

/** A state machine. `SetState` starts it. */
export class StateMachine extends spell<
  new (
    options?: StartOptions,
  ) => CoreMachine & MachineSpelling & ChartSpelling & MachineMembers
>(CoreMachine, MACHINE) {
  /** Makes a machine with no states. */
  static Create(options?: StartOptions): StateMachine {
    return new StateMachine(options);
  }

  /** The same as `Create`. */
  static create(options?: StartOptions): StateMachine {
    return new StateMachine(options);
  }
}

function toHandler(handler: unknown): CoreHandler {
  const either = handler as Partial<IStateTransitionHandler & CoreHandler> | undefined;
  const handleTransition = either?.HandleTransition?.bind(either);
  // The engine has to see its own states and machines, to wait for one that is busy.
  const isOwn = handler instanceof CoreState || handler instanceof CoreMachine;
  return isOwn || !handleTransition ? (handler as CoreHandler) : { handleTransition };
}

/** Sends an event to a state, a machine, or any object that has `HandleTransition`. */
export class CallTransition extends spell<
  new (
    handler: CoreHandler,
    event: string,
  ) => CoreTransition & CommandBase<void>
>(CoreTransition, ...ANY_COMMAND) {
  /** Makes a command that sends `event` to `handler`. */
  static Create(handler: IStateTransitionHandler | CoreHandler, event: string): CallTransition {
    return new CallTransition(handler, event);
  }

  /** The same as `Create`. */
  static create(handler: IStateTransitionHandler | CoreHandler, event: string): CallTransition {
    return new CallTransition(handler, event);
  }

  /** With a `null` handler or no event, it sends nothing. */
  constructor(handler?: IStateTransitionHandler | CoreHandler | null, event?: string) {
    const sends = handler !== null && event !== undefined && event !== null;
    super(sends ? toHandler(handler) : { handleTransition() {} }, event ?? '');
  }
}

import type { StartOptions } from '../kernel/types.js';
import { AbstractState as CoreState, stateNode } from '../machine/classes/abstract-state.js';
import { CallTransition as CoreTransition } from '../machine/classes/call-transition.js';
import { CommandableState as CoreCommandable } from '../machine/classes/commandable-state.js';
import type { IStateTransitionHandler as CoreHandler } from '../machine/classes/contracts.js';
import { SimpleState as CoreSimple } from '../machine/classes/simple-state.js';
import { StateMachine as CoreMachine } from '../machine/state-machine.js';
import { COMMAND, LAYERS } from './commands.js';
import type {
  CommandSpelling,
  IStateTransitionHandler,
  LayersSpelling,
  MachineSpelling,
  StateSpelling,
} from './contracts.js';
import { instancesOf, type PascalCase, type Spelling, spell } from './spell.js';

/** A class, as only a class can declare a protected member. */
declare class NameField {
  /** Set it before the state is added to a machine. */
  protected _stateName: string;
}

type Named = CoreState & { _stateName: string; StateName: string };

const STATE: Spelling = {
  aliases: ['stateMachine'],
  overridable: [
    ...['addTransition', 'removeTransition', 'handleTransition', 'addSubstate'],
    ...['enterState', 'exitState', 'destroy'],
  ],
  members: {
    // A subclass may give its name in any of these three ways.
    get stateName(): string {
      return this.StateName;
    },
    get StateName(): string {
      return this._stateName;
    },
    get _stateName(): string {
      return this[stateNode].name;
    },
    set _stateName(name: string) {
      if (!this[stateNode].parent) this[stateNode].name = name;
    },
  } satisfies ThisType<Named>,
};

const CHART_MEMBERS = [
  ...(['state', 'states', 'context', 'status', 'finished', 'start', 'stop', 'named'] as const),
  ...(['send', 'can', 'matches', 'getSnapshot', 'subscribe', 'save', 'asCommand'] as const),
];

const MACHINE: Spelling = {
  aliases: [...CHART_MEMBERS, 'currentState', 'timeScale', 'pause', 'resume'],
  overridable: [
    ...['addState', 'removeState', 'getState', 'setState', 'handleTransition'],
    ...['onStateChange', 'offStateChange', 'destroy'],
  ],
  members: {
    // The event goes by way of the current state, which may have overridden `HandleTransition`.
    HandleTransition(event: string, payload?: object): void {
      const { currentState } = this;
      if (currentState) currentState.handleTransition(event, payload);
      else this.send(event, payload);
    },
  } satisfies ThisType<CoreMachine>,
};

/** The base of your own states: set `_stateName`, and override `EnterState` and `ExitState`. */
export abstract class AbstractState extends spell<
  abstract new (
    name?: string,
  ) => CoreState & StateSpelling & NameField
>(CoreState, STATE) {
  /** Every state counts as one, though the built-in ones extend their camelCase namesakes. */
  static override readonly [Symbol.hasInstance]: (value: unknown) => boolean =
    instancesOf(CoreState);
}

/** A state that has transitions and no commands. */
export class SimpleState extends spell<
  new (
    name?: string,
  ) => CoreSimple & StateSpelling & NameField
>(CoreSimple, STATE) {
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
  ) => CoreCommandable & StateSpelling & NameField & LayersSpelling
>(CoreCommandable, STATE, LAYERS) {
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
  ) => CoreMachine & MachineSpelling & PascalCase<Pick<CoreMachine, (typeof CHART_MEMBERS)[number]>>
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

/** Sends an event to a state, a machine, or any object that has `HandleTransition`. */
export class CallTransition extends spell<
  new (
    handler: CoreHandler,
    event: string,
  ) => CoreTransition & CommandSpelling<void>
>(CoreTransition, COMMAND) {
  /** Makes a command that sends `event` to `handler`. */
  static Create(handler: IStateTransitionHandler | CoreHandler, event: string): CallTransition {
    return new CallTransition(handler, event);
  }

  /** The same as `Create`. */
  static create(handler: IStateTransitionHandler | CoreHandler, event: string): CallTransition {
    return new CallTransition(handler, event);
  }

  constructor(handler: IStateTransitionHandler | CoreHandler, event: string) {
    const either = handler as Partial<IStateTransitionHandler & CoreHandler> | undefined;
    const handleTransition = either?.HandleTransition?.bind(either);
    super(
      either?.handleTransition || !handleTransition
        ? (handler as CoreHandler)
        : { handleTransition },
      event,
    );
  }
}

import { AbstractCommand } from '../../commands/abstract-command.js';
import { Call } from '../../commands/call.js';
import { refuse } from '../../errors/refuse.js';
import { kind } from '../../kernel/hooks.js';
import { type Engine, engine, engineOf } from '../running/engine.js';
import { AbstractState, stateNode } from './abstract-state.js';
import type { IStateTransitionHandler } from './contracts.js';

/** Completes when a machine has handled all that has been sent to it. */
class MailboxDrained extends AbstractCommand<void> {
  readonly #machine: Engine;

  constructor(machine: Engine) {
    super();
    this.#machine = machine;
  }

  get [kind](): string {
    return 'mailbox';
  }

  protected override onStart(): void {
    this.#machine.mailbox.post(() => this.complete());
  }
}

/** Sends an event. If that leaves the state that runs it, no later step of its series runs. */
export class CallTransition extends Call<void> {
  /** Makes a command that sends `event` to a state or a machine. */
  static create(handler: IStateTransitionHandler, event: string): CallTransition {
    return new CallTransition(handler, event);
  }

  constructor(handler: IStateTransitionHandler, event: string) {
    if (typeof handler?.handleTransition !== 'function') {
      refuse('handler', handler, 'a state or a machine');
    }
    if (typeof event !== 'string') refuse('event', event, 'text');
    super(() => {
      handler.handleTransition(event);
      const machine =
        handler instanceof AbstractState
          ? engineOf(handler[stateNode])
          : (handler as { [engine]?: Engine })[engine];
      // A busy machine has only queued the event, and the series must not run ahead of it.
      return machine?.mailbox.locked ? new MailboxDrained(machine) : undefined;
    });
  }

  override get [kind](): string {
    return 'transition';
  }
}

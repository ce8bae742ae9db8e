import { Call } from '../../../commands/call.js';
import { serial } from '../../../commands/groups/serial.js';
import { Context } from '../../../commands/step-context.js';
import { kind, lifecycle } from '../../../kernel/hooks.js';
import type { Lifecycle } from '../../../kernel/lifecycle.js';
import { disown } from '../../../kernel/tree/members.js';
import type { Scope, StepFunction } from '../../../kernel/types.js';
import type { CallbackArgs, Event, Send } from '../../definition/state-node.js';

/** What `run` is given: all that a function step and an `enter` are. */
export class RunArgs extends Context implements CallbackArgs {
  declare readonly context: object;
  declare readonly event: Event;
  declare readonly send: Send;
  readonly #getScope: () => Scope;

  constructor(life: Lifecycle, args: CallbackArgs, getScope: () => Scope) {
    super(life);
    Object.assign(this, args);
    this.#getScope = getScope;
  }

  get scope(): Scope {
    return this.#getScope();
  }

  get spawn(): Scope['spawn'] {
    return this.scope.spawn;
  }
}

/** One playing of a state's `run`: a function step that may also return a function or a list. */
export class Run extends Call {
  constructor(build: () => unknown) {
    super(() => {
      const result = build();
      if (typeof result === 'function') return new Call(result as StepFunction);
      if (!Array.isArray(result) || !this[lifecycle].playing) return result;
      // The series lasts until the state is left, and then gives its commands back for the next time.
      const series = serial(result);
      const release = (): void => {
        disown(series[lifecycle].members ?? []);
      };
      this.subscribe(release);
      return series;
    });
  }

  override get [kind](): string {
    return 'run';
  }
}

import { toScope } from '../../../commands/scope.js';
import { childEnded, lifecycle } from '../../../kernel/hooks.js';
import type { Lifecycle } from '../../../kernel/lifecycle.js';
import { BaseScope } from '../../../kernel/scope.js';
import type { Outcome, Scope } from '../../../kernel/types.js';
import type { Round } from '../livelock.js';

/** Owns a state's `run`, its timers and what it spawns, from its entry until it is left. */
export class StateScope extends BaseScope {
  /** The round in which its commands were started, for the livelock guard. */
  round: Round | undefined;
  /** Whether an `onRestore` has taken the place of the state's `run`. */
  skipsRun = false;
  #facade: Scope | undefined;

  /** `onEnded` hears of the `run` and the timers. */
  constructor(onEnded: (child: Lifecycle, outcome: Outcome) => void) {
    super('state', onEnded);
  }

  /** What callbacks get as `scope`. */
  get facade(): Scope {
    this.#facade ??= toScope(this[lifecycle]);
    return this.#facade;
  }

  override [childEnded](child: Lifecycle, outcome: Outcome): void {
    // What has start options was spawned, and decides nothing for the state.
    if (!child.options) super[childEnded](child, outcome);
    else if (outcome.status === 'failed') child.reportFailure(outcome.error);
  }
}

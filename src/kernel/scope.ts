import { AbstractCommand } from '../commands/abstract-command.js';
import { beginsFrozen, childEnded, kind } from './hooks.js';
import type { Lifecycle } from './internal/runner.js';
import type { Outcome } from './types.js';

/** What a scope stands for. */
export type ScopeKind = 'machine' | 'state' | 'queue' | 'provider' | 'component' | 'background';

/**
 * Runs until it is stopped, and owns whatever is launched or started `within` it meanwhile. This is
 * how a state, a queue or a component gets pausing, scaling and stopping from the one lifecycle.
 */
export class Scope extends AbstractCommand<void> {
  /** The machine or queue that this scope stands for, for inspection. */
  host: object | undefined;
  readonly #kind: ScopeKind;
  readonly #onChildEnded: ((child: Lifecycle, outcome: Outcome) => void) | undefined;

  /** Without `onChildEnded`, a child's failure counts as that of a root. */
  constructor(scopeKind: ScopeKind, onChildEnded?: (child: Lifecycle, outcome: Outcome) => void) {
    super();
    this.#kind = scopeKind;
    this.#onChildEnded = onChildEnded;
  }

  get [kind](): ScopeKind {
    return this.#kind;
  }

  get [beginsFrozen](): boolean {
    return true;
  }

  [childEnded](child: Lifecycle, outcome: Outcome): void {
    if (this.#onChildEnded) this.#onChildEnded(child, outcome);
    else if (outcome.status === 'failed') child.reportFailure(outcome.error);
  }
}

import { createLifecycle } from './control.js';
import { beginsFrozen, childEnded, kind, lifecycle, transparent } from './hooks.js';
import type { Behaviour, Lifecycle, Runnable } from './lifecycle.js';
import type { Outcome } from './types.js';

/** What a scope stands for. A `'scope'` is one that `createScope` has made. */
export type ScopeKind = 'scope' | 'machine' | 'state' | 'queue' | 'background';

/**
 * Runs until it is stopped, and owns whatever is launched or started under it meanwhile. This is
 * how a state, a queue or a component gets pausing, scaling and stopping from the one lifecycle.
 */
export class BaseScope implements Behaviour, Runnable {
  readonly [lifecycle]: Lifecycle = createLifecycle(this);
  readonly [kind]: ScopeKind;
  readonly [beginsFrozen] = true;
  readonly [transparent] = true;
  /** The machine or queue that this scope stands for, for inspection. */
  host: object | undefined;
  readonly #onChildEnded: ((child: Lifecycle, outcome: Outcome) => void) | undefined;

  /** Without `onChildEnded`, a child's failure counts as that of a root. */
  constructor(scopeKind: ScopeKind, onChildEnded?: (child: Lifecycle, outcome: Outcome) => void) {
    this[kind] = scopeKind;
    this.#onChildEnded = onChildEnded;
  }

  [childEnded](child: Lifecycle, outcome: Outcome): void {
    if (this.#onChildEnded) this.#onChildEnded(child, outcome);
    else if (outcome.status === 'failed') child.reportFailure(outcome.error);
  }

  onStart(): void {}

  onStop(): void {}
}

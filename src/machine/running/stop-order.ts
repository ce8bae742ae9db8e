import { lifecycle } from '../../kernel/hooks.js';
import { BaseScope } from '../../kernel/scope.js';
import type { StateNode } from '../definition/state-node.js';
import { activeBelow } from './configuration.js';

/**
 * A run stops its children from the oldest on, but states have to stop from the innermost out. This
 * is the oldest child of a machine's scope, so it hears of a stop first, and sees to the order.
 */
export class StopOrder extends BaseScope {
  readonly #root: StateNode;

  constructor(root: StateNode) {
    super('state');
    this.#root = root;
  }

  override onStop(): void {
    const { reason } = this[lifecycle].outcome as { reason?: unknown };
    for (const node of activeBelow(this.#root).reverse()) node.scope?.stop(reason);
  }
}

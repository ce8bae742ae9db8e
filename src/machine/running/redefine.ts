import { compile } from '../definition/compile.js';
import type { Rules, StateNode } from '../definition/state-node.js';
import { belongs, edited } from '../definition/tree.js';
import type { MachineDefinition } from '../definition/types.js';
import type { StateMachine } from '../state-machine.js';
import { activeBelow } from './configuration.js';
import { engine } from './engine.js';

/** A delay that has changed is still the same timer: it keeps its deadline, under the new key. */
function rekeyTimers({ timers = [] }: StateNode, { after }: Rules): void {
  const added = [...(after?.keys() ?? [])].filter((key) => !timers.some((t) => t.key === key));
  for (const timer of timers) if (!after?.has(timer.key)) timer.key = added.shift() ?? timer.key;
}

/** Gives `node` the rules and children of `fresh`. Returns whether the states differ. */
function graft(node: StateNode, fresh: StateNode): boolean {
  const before = node.children;
  const order = before.keys();
  let reshaped = before.size !== fresh.children.size;
  if (node.parallel !== fresh.parallel) {
    // Regions are not alternatives, nor the reverse, so none of the children carries over.
    before.clear();
    reshaped = true;
  }
  if (node.timers) rekeyTimers(node, fresh.rules);
  node.rules = fresh.rules;
  node.parallel = fresh.parallel;
  node.children = fresh.children;
  for (const [name, child] of fresh.children) {
    const kept = before.get(name);
    if (kept) node.children.set(name, kept);
    else child.parent = node;
    if (!kept || graft(kept, child) || order.next().value !== name) reshaped = true;
  }
  if (node.child && node.children.get(node.child.name) !== node.child) node.child = undefined;
  return reshaped;
}

/**
 * Swaps in the latest form of a machine's definition. Nothing restarts, and the context stays. An
 * active state that is gone is left for its parent's initial one. A bad definition changes nothing.
 */
export function redefine<S, C, P, E extends string>(
  machine: StateMachine<S, C, P, E>,
  definition: MachineDefinition<S, C, P, E>,
): void {
  const fresh = compile(definition);
  const running = machine[engine];
  const { root } = running.instance;
  running.mailbox.post(() => {
    const active = activeBelow(root);
    const reshaped = graft(root, fresh);
    edited();
    if (reshaped) running.reconcile(active.filter((node) => !belongs(root, node)));
  });
}

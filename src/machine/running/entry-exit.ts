// What happens when states are entered and left: their callbacks, commands and timers.
import { delayOf } from '../definition/compile.js';
import type { Callback, Event, StateHooks, StateNode } from '../definition/state-node.js';
import { isDone } from './configuration.js';
import type { Instance } from './instance.js';

/** Calls a user's callback. What it throws, now or later, is reported. */
export function execute(machine: Instance, callback: Callback, event: Event): void {
  try {
    const result = callback(machine.args(event));
    if (result instanceof Promise) result.catch(machine.report);
  } catch (error) {
    machine.report(error);
  }
}

function callHook(
  machine: Instance,
  state: StateHooks,
  hook: keyof StateHooks,
  event: Event,
): void {
  execute(machine, () => state[hook](), event);
}

/** Marks a final state as reached, and lines up the `onDone` of each state that this finishes. */
export function reachFinal(machine: Instance, node: StateNode): void {
  node.done = true;
  for (let above = node.parent; above && isDone(above); above = above.parent) {
    machine.doneQueue.push(above);
  }
}

/** A restore goes on from an earlier entry: it calls no `enter`, and sets its own timers. */
function enterState(machine: Instance, node: StateNode, event: Event, restoring: boolean): void {
  const { rules, state } = node;
  node.entered = true;
  if (state) callHook(machine, state, 'enterState', event);
  if (rules.enter && !restoring) execute(machine, rules.enter, event);
  if (rules.run) machine.invoker.run(node, event);
  else if (rules.final && restoring) node.done = true;
  else if (rules.final) reachFinal(machine, node);
  if (!rules.after || restoring) return;
  for (const key of rules.after.keys()) machine.invoker.setTimer(node, key, delayOf(key, node));
}

/** Enters the active states from `node` down that have yet to be entered, in document order. */
export function enterStates(
  machine: Instance,
  node: StateNode | undefined,
  event: Event,
  restoring = false,
): void {
  for (; node?.active && machine.live; node = node.child) {
    if (!node.entered) enterState(machine, node, event, restoring);
    if (!node.parallel) continue;
    for (const region of node.children.values()) enterStates(machine, region, event, restoring);
  }
}

/** Leaves the states from `node` down, in reverse document order. */
export function exitStates(machine: Instance, node: StateNode | undefined, event: Event): void {
  if (!node?.entered) return;
  exitBelow(machine, node, event);
  const { scope, state, rules } = node;
  node.entered = false;
  node.scope = undefined;
  scope?.stop();
  if (state) callHook(machine, state, 'exitState', event);
  if (rules.exit) execute(machine, rules.exit, event);
}

export function exitBelow(machine: Instance, node: StateNode, event: Event): void {
  if (!node.parallel) exitStates(machine, node.child, event);
  else
    for (const region of [...node.children.values()].reverse()) exitStates(machine, region, event);
}

/** Leaves every state, as the machine ends. */
export function exitAll(machine: Instance): void {
  exitStates(machine, machine.root, { type: 'stop' });
}

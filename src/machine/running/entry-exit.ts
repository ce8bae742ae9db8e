// What happens when states are entered and left: their callbacks, commands and timers.
import { AbstractCommand } from '../../commands/abstract-command.js';
import { warn } from '../../errors/report.js';
import { lifecycle } from '../../kernel/hooks.js';
import type { Scope } from '../../kernel/types.js';
import { delayOf } from '../definition/compile.js';
import type {
  Callback,
  CallbackArgs,
  Event,
  Send,
  StateHooks,
  StateNode,
  Transition,
} from '../definition/state-node.js';
import { label } from '../definition/tree.js';
import { isDone } from './configuration.js';
import type { Instance } from './instance.js';
import type { Invoker } from './invoker.js';

/** What `enter` and `action` are given. Getters, so that a state that needs no scope gets none. */
class ScopedArgs implements CallbackArgs {
  readonly context: object;
  readonly event: Event;
  readonly send: Send;
  readonly #invoker: Invoker;
  readonly #node: StateNode;
  readonly #entries: number;

  constructor({ context, send, invoker }: Instance, event: Event, node: StateNode) {
    this.context = context;
    this.event = event;
    this.send = send;
    this.#invoker = invoker;
    this.#node = node;
    this.#entries = node.entries;
  }

  get scope(): Scope {
    return this.#invoker.publicScope(this.#node, this.#entries);
  }

  get spawn(): Scope['spawn'] {
    return this.scope.spawn;
  }
}

/** Calls a user's callback, and returns its result. What it throws, now or later, is reported. */
function attempt(machine: Instance, callback: () => unknown): unknown {
  try {
    const result = callback();
    if (result instanceof Promise) result.catch(machine.report);
    return result;
  } catch (error) {
    return machine.report(error);
  }
}

/** A job that waits in a queue is idle too, but it has a parent. */
const isUnstarted = (value: unknown): boolean =>
  value instanceof AbstractCommand && value.status === 'idle' && !value[lifecycle].parent;

/** Calls the `enter`, the `exit` or an `action` of `node`. */
function execute(
  machine: Instance,
  key: 'enter' | 'exit' | 'action',
  node: StateNode,
  callback: Callback,
  args: CallbackArgs,
): void {
  const result = attempt(machine, () => callback(args));
  if (Array.isArray(result) ? result.some(isUnstarted) : isUnstarted(result)) {
    const fix = `spawn(command) in ${key === 'exit' ? 'an action' : 'it'}, or the state's run`;
    warn(`The ${key} of ${label(node)} returned a command that nothing starts. Use ${fix}.`);
  }
}

/** Calls an `action`. What it spawns belongs to the nearest state that its transition has not left. */
export function executeAction(
  machine: Instance,
  { action, source }: Transition,
  event: Event,
): void {
  if (!action || !source || !machine.live) return;
  let owner = source;
  while (!owner.entered && owner.parent) owner = owner.parent;
  execute(machine, 'action', source, action, new ScopedArgs(machine, event, owner));
}

function callHook(machine: Instance, state: StateHooks, hook: keyof StateHooks): void {
  attempt(machine, () => state[hook]());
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
  node.entries++;
  if (state) callHook(machine, state, 'enterState');
  if (rules.enter && !restoring) {
    execute(machine, 'enter', node, rules.enter, new ScopedArgs(machine, event, node));
  }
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
  if (state) callHook(machine, state, 'exitState');
  if (rules.exit) execute(machine, 'exit', node, rules.exit, machine.args(event));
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

// What happens when states are entered and left: their callbacks, commands and timers.
import { AbstractCommand } from '../../commands/abstract-command.js';
import { show } from '../../errors/refuse.js';
import { warn } from '../../errors/report.js';
import { notify, watched } from '../../kernel/callbacks.js';
import { lifecycle } from '../../kernel/hooks.js';
import { stopped } from '../../kernel/outcome.js';
import type { Scope } from '../../kernel/types.js';
import { type Duration, toMilliseconds } from '../../time/duration.js';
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
import type { Invoker } from './invoking/invoker.js';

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
  const result = notify(machine, callback, args);
  if (result && (Array.isArray(result) ? result.some(isUnstarted) : isUnstarted(result))) {
    const fix = `spawn(command) in ${key === 'exit' ? 'an action' : 'it'}, or the state's run`;
    warn(`The ${key} of ${label(node)} returned a command that nothing starts. Use ${fix}.`);
  }
}

/** What an `action` spawns belongs to the nearest state that its transition has not left. */
export function executeActions(machine: Instance, transitions: Transition[], event: Event): void {
  const { progress } = machine;
  progress.transitions = transitions;
  progress.actionsBegun = 0;
  for (const { action, source } of transitions) {
    progress.actionsBegun++;
    if (!action || !source || !machine.live) continue;
    let owner = source;
    while (!owner.entered && owner.parent) owner = owner.parent;
    execute(machine, 'action', source, action, new ScopedArgs(machine, event, owner));
  }
}

function callHook(machine: Instance, state: StateHooks, hook: keyof StateHooks): void {
  notify(machine, () => state[hook]());
}

/** Marks a final state as reached, and lines up the `onDone` of each state that this finishes. */
export function reachFinal(machine: Instance, node: StateNode): void {
  node.done = true;
  for (let above = node.parent; above && isDone(above); above = above.parent) {
    machine.doneQueue.push(above);
  }
}

/** Sets the timer of a key of `after`. A named delay that fails is reported, and never fires. */
export function startTimer(machine: Instance, node: StateNode, key: string, event: Event): void {
  const delay = node.rules.after?.get(key)?.length ?? Infinity;
  const compute = (length: Callback): number =>
    toMilliseconds(watched(machine, length(machine.args(event))) as Duration, `delay ${show(key)}`);
  const length = typeof delay === 'number' ? delay : notify(machine, compute, delay);
  machine.invoker.setTimer(node, key, length ?? Infinity);
}

/** A restore goes on from an earlier entry: it calls no `enter`, and sets its own timers. */
function enterState(machine: Instance, node: StateNode, event: Event, restoring: boolean): void {
  const { rules, state } = node;
  node.entered = true;
  node.entries++;
  if (rules.final && !rules.run) {
    if (restoring) node.done = true;
    else reachFinal(machine, node);
  }
  if (state) callHook(machine, state, 'enterState');
  if (rules.enter && !restoring) {
    execute(machine, 'enter', node, rules.enter, new ScopedArgs(machine, event, node));
  }
  if (rules.run) machine.invoker.run(node, event);
  if (!rules.after || restoring) return;
  for (const key of rules.after.keys()) startTimer(machine, node, key, event);
}

/**
 * Enters the active states from `node` down that have yet to be entered, in document order. A
 * restore gives those that the saved machine had not reached as `unreached`, and they are left out.
 */
export function enterStates(
  machine: Instance,
  node: StateNode | undefined,
  event: Event,
  unreached?: ReadonlySet<StateNode>,
): void {
  for (; node?.active && machine.live && !unreached?.has(node); node = node.child) {
    if (!node.entered) enterState(machine, node, event, unreached !== undefined);
    if (!node.parallel) continue;
    for (const region of node.children.values()) enterStates(machine, region, event, unreached);
  }
}

/** Leaves the states from `node` down, in reverse document order. */
export function exitStates(machine: Instance, node: StateNode | undefined, event: Event): void {
  if (!node?.entered) return;
  exitBelow(machine, node, event);
  const { scope, state, rules } = node;
  node.entered = false;
  node.scope = undefined;
  scope?.end(stopped());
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
  machine.progress.rest();
  exitStates(machine, machine.root, { type: 'stop' });
}

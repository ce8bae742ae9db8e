import { CuelineError } from '../../errors/cueline-error.js';
import { checkFunction, refuse, show } from '../../errors/refuse.js';
import { StateNode } from '../definition/state-node.js';
import {
  attach,
  checkDepth,
  contains,
  createTransition,
  edited,
  isAttached,
  label,
  subtree,
} from '../definition/tree.js';
import { engineOf } from '../running/engine.js';
import type { IState, IStateMachine, TransitionGuard } from './contracts.js';

/** The key under which a state keeps its `StateNode`. */
export const stateNode: unique symbol = Symbol();

export function nodeOf(state: unknown): StateNode {
  return state instanceof AbstractState
    ? state[stateNode]
    : refuse('state', state, 'a state, such as SimpleState.create(name)');
}

export function addChild(parent: StateNode, state: IState): void {
  const node = nodeOf(state);
  const name = state.stateName;
  if (typeof name !== 'string' || !name) refuse('state name', name, 'text');
  if (contains(node, parent)) {
    throw new CuelineError('cycle', `State ${show(name)} cannot hold itself. Build a second one.`);
  }
  if (isAttached(node)) {
    if (node.parent === parent) return;
    const message = `State ${show(name)} already has a parent. Remove it there, or build a second one.`;
    throw new CuelineError('has-parent', message);
  }
  if (parent.children.has(name)) refuse('state name', name, `one that is new to ${label(parent)}`);
  for (const { depth } of subtree(node)) checkDepth(parent.depth + 1 + depth - node.depth, name);
  node.name = name;
  attach(parent, node);
  const engine = engineOf(parent);
  if (parent.active) engine?.mailbox.post(() => engine.reconcile([]));
}

/** Takes `node` out of its parent. If it is active, it is left when the machine gets to it. */
export function detach(node: StateNode): void {
  const { parent } = node;
  if (!parent || !isAttached(node)) return;
  const engine = engineOf(parent);
  parent.children.delete(node.name);
  edited();
  const finish = (): void => {
    if (parent.child === node) parent.child = undefined;
    if (node.active) engine?.reconcile([node]);
    if (!isAttached(node)) node.parent = undefined;
    edited();
  };
  if (engine) engine.mailbox.post(finish);
  else finish();
}

/**
 * The base of the class API's states. A machine calls `enterState` and `exitState`.
 *
 * @example
 * class Menu extends AbstractState {
 *   override enterState() { menu.hidden = false; }
 *   override exitState() { menu.hidden = true; }
 * }
 * machine.addState(new Menu('menu'));
 */
export abstract class AbstractState implements IState {
  declare [stateNode]: StateNode;

  constructor(name = '') {
    const node = new StateNode();
    node.name = typeof name === 'string' ? name : refuse('state name', name, 'text');
    node.state = this;
    this[stateNode] = node;
  }

  get stateName(): string {
    return this[stateNode].name;
  }

  get stateMachine(): IStateMachine | null {
    return (engineOf(this[stateNode])?.instance.scope.host as IStateMachine | undefined) ?? null;
  }

  addTransition(event: string, target: IState | string, guard?: TransitionGuard): void {
    if (typeof event !== 'string') refuse('event', event, 'text');
    const { on } = this[stateNode].rules;
    const transition = createTransition({
      target: typeof target === 'string' ? target : nodeOf(target),
      guard: guard === undefined ? guard : (checkFunction('guard', guard) as never),
    });
    // Guarded transitions are tried in the order of adding, then the latest that has no guard.
    const list = on.get(event) ?? [];
    const fallback = guard ? list.filter((other) => !other.guard) : [];
    on.set(event, [...list.filter((other) => other.guard), transition, ...fallback]);
  }

  removeTransition(event: string): void {
    this[stateNode].rules.on.delete(event);
  }

  handleTransition(event: string, payload?: object): void {
    const node = this[stateNode];
    if (node.active) engineOf(node)?.send(event, payload);
  }

  addSubstate(state: IState): void {
    addChild(this[stateNode], state);
  }

  enterState(): void {}

  exitState(): void {}

  destroy(): void {
    const node = this[stateNode];
    detach(node);
    destroyChildren(node);
    node.rules.on.clear();
  }
}

/** A state of a definition, seen through the class API. */
class DefinedState extends AbstractState {}

export function stateOf(node: StateNode): IState {
  node.state ??= Object.assign(new DefinedState(), { [stateNode]: node });
  return node.state as IState;
}

export function destroyChildren(node: StateNode): void {
  for (const child of [...node.children.values()]) stateOf(child).destroy();
}

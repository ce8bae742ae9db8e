import { checkName } from '../commands/abstract-command.js';
import { warnOfSurplus, warnOfUnknown } from '../errors/mistakes.js';
import { invalid } from '../errors/refuse.js';
import { warn } from '../errors/report.js';
import { checkAlive, destroy, lifecycleOfThis } from '../kernel/control.js';
import { inspected, lifecycle } from '../kernel/hooks.js';
import type { Lifecycle, Runnable } from '../kernel/lifecycle.js';
import { checkStartOptions, START_OPTIONS } from '../kernel/start-options.js';
import { setPaused, setScale } from '../kernel/timing/retime.js';
import type { Command, Outcome, StartOptions, Status } from '../kernel/types.js';
import { addChild, destroyChildren, detach, nodeOf, stateOf } from './classes/abstract-state.js';
import type { IState, IStateMachine, StateChangeCallback } from './classes/contracts.js';
import { isRecord } from './definition/compile.js';
import { StateNode } from './definition/state-node.js';
import { belongs, descend, lookUp } from './definition/tree.js';
import type {
  AnyPayloads,
  AnyStates,
  EventName,
  LeafPath,
  MachineOptions,
  MachineSnapshot,
  MachineStartOptions,
  PayloadArgument,
  SavedMachine,
  StatePath,
} from './definition/types.js';
import { MachineCommand } from './machine-command.js';
import { activeBelow } from './running/configuration.js';
import { Engine, engine, toEvent } from './running/engine.js';
import { selectTransitions } from './running/select.js';
import { save } from './saving/save.js';

/** An option of the constructor: the compiled definition. */
export const chart: unique symbol = Symbol();

export interface ChartOptions extends MachineOptions {
  [chart]?: { root: StateNode; context: object | undefined };
}

const OPTIONS = [...START_OPTIONS, 'context'];

/** The engine behind the `this` of `method`, which is lost if the method is passed on by itself. */
function engineOfThis(self: Runnable & { [engine]: Engine }, method: string): Engine {
  lifecycleOfThis(self, method);
  return self[engine];
}

/** A statechart. `createMachine` builds one from a definition, `StateMachine.create` an empty one. */
export class StateMachine<S = AnyStates, C = object, P = AnyPayloads, E extends string = string>
  implements IStateMachine
{
  declare readonly [engine]: Engine;
  readonly #removers = new Map<StateChangeCallback, () => void>();

  /** Makes a machine with no states. Add some, then call `setState` or `start`. */
  static create(options?: StartOptions, ...surplus: []): StateMachine {
    return new StateMachine(options, ...surplus);
  }

  constructor(options?: StartOptions, ...surplus: []) {
    warnOfSurplus(surplus, 'one object of options');
    const { root = new StateNode(), context } = (options as ChartOptions)?.[chart] ?? {};
    this[engine] = new Engine(root, context, checkStartOptions(options, OPTIONS));
    this[engine].instance.scope.host = this;
  }

  get [lifecycle](): Lifecycle {
    return this[engine].instance.life;
  }

  [inspected](): object {
    return this[engine].instance;
  }

  /** The dotted path of the active leaf; among parallel regions, of the first. */
  get state(): LeafPath<S> {
    return this.getSnapshot().state;
  }

  /** The dotted path of every active leaf. */
  get states(): readonly LeafPath<S>[] {
    return this.getSnapshot().states;
  }

  /** Its data. Only a transition's `update` changes it. */
  get context(): Readonly<C> {
    return this[engine].instance.context as C;
  }

  /** `'idle'` before the start, and `'completed'` in a top-level final state. */
  get status(): Status {
    return this[lifecycle].status;
  }

  /** The outcome of this run. On completion its value is the context. */
  get finished(): Promise<Outcome<C>> {
    return this[lifecycle].handle.finished as Promise<Outcome<C>>;
  }

  get currentState(): IState | null {
    const { root, life } = this[engine].instance;
    const leaf = life.active && activeBelow(root).find((node) => node.children.size === 0);
    return leaf ? stateOf(leaf) : null;
  }

  get timeScale(): number {
    return this[lifecycle].scale;
  }

  set timeScale(scale: number) {
    setScale(this[lifecycle], scale);
  }

  /** Enters the initial state, or the saved one; restarts if it runs. Options are kept. */
  start(options?: MachineStartOptions<C>, ...surplus: []): this {
    warnOfSurplus(surplus, 'one object of options');
    engineOfThis(this, 'start').start(checkStartOptions(options, [...OPTIONS, 'restore']));
    return this;
  }

  /** Stops all its commands and leaves its states. `state` and `context` stay readable. */
  stop(reason?: unknown): void {
    lifecycleOfThis(this, 'stop').stop(reason);
  }

  pause(): void {
    setPaused(lifecycleOfThis(this, 'pause'), true);
  }

  resume(): void {
    setPaused(lifecycleOfThis(this, 'resume'), false);
  }

  destroy(): void {
    const { instance, mailbox } = engineOfThis(this, 'destroy');
    destroy(instance.life);
    mailbox.post(() => destroyChildren(instance.root));
  }

  /** Names it for inspection. */
  named(name: string): this {
    lifecycleOfThis(this, 'named').name = checkName(name);
    return this;
  }

  /** Handles an event now, or from a callback, after the present one. Before `start` it waits. */
  send<K extends EventName<P, E>>(event: K, ...payload: PayloadArgument<P, K>): void;
  send(event: string, payload?: unknown, surplus?: unknown): void {
    engineOfThis(this, 'send').send(event, payload, surplus);
  }

  /** Whether `send` would take a transition now. It calls guards, and nothing else. */
  can<K extends EventName<P, E>>(event: K, ...payload: PayloadArgument<P, K>): boolean;
  can(event: string, payload?: unknown, surplus?: unknown): boolean {
    const { instance } = engineOfThis(this, 'can');
    const asked = toEvent(event, payload, surplus);
    return !instance.life.outcome && selectTransitions(instance, asked, event).length > 0;
  }

  /** Whether the state at this dotted path is active, as a leaf or as a parent. */
  matches(path: StatePath<S>, ...surplus: []): boolean {
    warnOfSurplus(surplus, 'one path, such as "parent.child"');
    return descend(engineOfThis(this, 'matches').instance.root, path)?.active ?? false;
  }

  /** The present snapshot. It is the same object until something in it changes. */
  getSnapshot(): MachineSnapshot<S, C> {
    return engineOfThis(this, 'getSnapshot').publisher.snapshot as MachineSnapshot<S, C>;
  }

  /** Calls `listener` with each new snapshot. Returns the function that unsubscribes. */
  subscribe(listener: (snapshot: MachineSnapshot<S, C>) => void, ...surplus: []): () => void {
    const { publisher, mailbox } = engineOfThis(this, 'subscribe');
    warnOfSurplus(surplus, 'subscribe(listener)');
    return publisher.subscribe(listener as (snapshot: unknown) => void, mailbox.locked);
  }

  /** Its states, history, context and timers as JSON data, for `start({ restore })`. */
  save(): SavedMachine {
    return save(engineOfThis(this, 'save').instance);
  }

  /** A step that starts the machine, and completes with its context in a top-level final state. */
  asCommand(
    options?: Pick<MachineStartOptions<C>, 'context' | 'restore'>,
    ...surplus: []
  ): Command<C> {
    warnOfSurplus(surplus, 'one object of options');
    // A release ignored any argument, so a bad one cannot be refused.
    const given = isRecord(options) ? options : {};
    if (options !== undefined && given !== options)
      warn(invalid('options', options, '{ context, restore }'));
    warnOfUnknown(given, ['context', 'restore']);
    return new MachineCommand(engineOfThis(this, 'asCommand'), given);
  }

  handleTransition(event: string, payload?: object): void {
    engineOfThis(this, 'handleTransition').send(event, payload);
  }

  addState(state: IState): void {
    checkAlive(this[lifecycle]);
    addChild(this[engine].instance.root, state);
  }

  removeState(state: IState | string): void {
    const { root } = this[engine].instance;
    const node = typeof state === 'string' ? descend(root, state) : nodeOf(state);
    if (node && belongs(root, node)) detach(node);
  }

  getState(path: string): IState | null {
    const node = descend(this[engine].instance.root, path);
    return node ? stateOf(node) : null;
  }

  setState(state: IState | string): void {
    const { root, life } = engineOfThis(this, 'setState').instance;
    checkAlive(life);
    const own = typeof state !== 'string' && belongs(root, nodeOf(state));
    const path = typeof state === 'string' ? state : state.stateName;
    this[engine].jump(own ? nodeOf(state) : lookUp(root, path, 'setState'));
  }

  onStateChange(listener: StateChangeCallback): () => void {
    if (!this.#removers.has(listener)) {
      this.#removers.set(listener, this[engine].instance.stateListeners.add(listener));
    }
    return () => this.offStateChange(listener);
  }

  offStateChange(listener: StateChangeCallback): void {
    this.#removers.get(listener)?.();
    this.#removers.delete(listener);
  }
}

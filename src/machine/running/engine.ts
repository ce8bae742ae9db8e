import { AbstractCommand } from '../../commands/abstract-command.js';
import { refuse } from '../../errors/refuse.js';
import { checkAlive, setOptions, subscribe } from '../../kernel/control.js';
import { lifecycle } from '../../kernel/hooks.js';
import type { RunOptions } from '../../kernel/lifecycle.js';
import { checkStartOptions } from '../../kernel/start-options.js';
import { forgetPause } from '../../kernel/timing/retime.js';
import type { StartOptions } from '../../kernel/types.js';
import { isRecord } from '../definition/compile.js';
import type { Event, StateNode } from '../definition/state-node.js';
import { belongs, createTransition, resolve, rootOf, subtree } from '../definition/tree.js';
import type { MachineStartOptions } from '../definition/types.js';
import { readSave, resumeTimers, type Save } from '../saving/restore.js';
import {
  activate,
  activateBelow,
  activeBelow,
  deactivate,
  leafPaths,
  routeTo,
} from './configuration.js';
import { enterStates, exitAll, exitStates } from './entry-exit.js';
import { Instance } from './instance.js';
import { commandEnded, enterConfiguration, macrostep, settle } from './interpreter.js';
import { Mailbox } from './mailbox.js';
import { Publisher } from './publisher.js';
import { selectPlain, selectTransitions } from './select.js';

/** The key under which a machine keeps its `Engine`. */
export const engine: unique symbol = Symbol();

const enginesByRoot = new WeakMap<StateNode, Engine>();

export const engineOf = (node: StateNode): Engine | undefined => enginesByRoot.get(rootOf(node));

const nothing = (): void => {};

export function toEvent(type: string, payload: unknown): Event {
  if (typeof type !== 'string') refuse('event', type, 'its name, as in send("open", payload)');
  if (payload === undefined) return { type };
  return isRecord(payload) ? { ...payload, type } : refuse('payload', payload, 'an object');
}

/** Puts a machine's parts together, and turns each call from outside into a job of its mailbox. */
export class Engine {
  readonly instance: Instance;
  readonly mailbox: Mailbox;
  readonly publisher: Publisher;
  readonly #firstContext: object;
  /** Counts the starts, so that what was sent to one run never reaches the next. */
  #starts = 0;
  /** Events that were sent before the first start. */
  readonly #early: Event[] = [];

  constructor(root: StateNode, context: object | undefined, options: StartOptions | undefined) {
    const machine: Instance = new Instance(root, this.send, (node, command, outcome) => {
      mailbox.post(() => commandEnded(machine, node, command, outcome), life.clock.stepping);
    });
    const mailbox = new Mailbox(machine, () => this.#afterJob());
    const { life } = machine;
    enginesByRoot.set(root, this);
    setOptions(life, checkStartOptions(options));
    this.#firstContext = Object.freeze({ ...context });
    machine.context = this.#firstContext;
    activate(root);
    machine.states = leafPaths(root, machine.states);
    this.instance = machine;
    this.mailbox = mailbox;
    this.publisher = new Publisher(machine);
    // A pause or a stop is published like the end of any other job.
    subscribe(life, () => mailbox.hold(nothing));
  }

  readonly send = (type: string, payload?: unknown): void => {
    const { instance: machine, mailbox } = this;
    const event = toEvent(type, payload);
    if (mailbox.locked || !machine.live) {
      this.#sendLater(event);
      return;
    }
    // This is `post` without its closure, for it is the hot path.
    try {
      mailbox.lock(true);
      const chosen = selectPlain(machine.root, type) ?? selectTransitions(machine, event, type);
      macrostep(machine, chosen, event);
    } finally {
      mailbox.unlock();
    }
  };

  start(
    given: (RunOptions & Pick<MachineStartOptions, 'restore'>) | undefined,
    target?: StateNode,
  ): void {
    const { instance: machine, mailbox } = this;
    const life = checkAlive(machine.life);
    const { restore, ...fresh } = given ?? {};
    const saved =
      restore === undefined || restore === null ? undefined : readSave(machine.root, restore);
    const kept = { ...life.options };
    if (life.status !== 'idle') {
      if (kept.signal?.aborted) kept.signal = undefined;
      if (kept.scope instanceof AbstractCommand && !kept.scope[lifecycle].active) {
        kept.scope = undefined;
      }
    }

    const waits = mailbox.locked;
    mailbox.hold(() => {
      const start = ++this.#starts;
      const begin = (): void => {
        exitAll(machine);
        if (start === this.#starts && life.active) this.#begin(saved, target);
      };
      machine.begun = false;
      if (waits) mailbox.post(begin);
      for (const event of this.#early.splice(0)) this.#postEvent(event, true);
      life.atomically(() => {
        // A pause before the start holds, but a restart ends one, as it does for a command.
        if (life.active) forgetPause(life);
        life.reopen({ ...kept, ...fresh });
        life.play();
      });
      if (!waits) begin();
    });
  }

  /** Goes to `target` from wherever it stands, and starts if need be. */
  jump(target: StateNode): void {
    const machine = this.instance;
    if (!machine.life.active) {
      this.start(undefined, target);
      return;
    }
    const start = this.#starts;
    this.mailbox.post(() => {
      if (start !== this.#starts || !machine.live || !belongs(machine.root, target)) return;
      // As if the nearest active state on the way there had a transition to it.
      let source = target;
      while (source.parent && !source.parent.active) source = source.parent;
      macrostep(machine, [resolve(createTransition({ target }), source)], { type: 'set' });
    });
  }

  /** After an edit of the tree: leaves the `removed` states, and enters what active ones now lack. */
  reconcile(removed: readonly StateNode[]): void {
    const machine = this.instance;
    const { root } = machine;
    const event = { type: 'set' };
    for (const node of removed.toReversed()) exitStates(machine, node, event);
    for (const node of removed) deactivate(node);
    if (machine.life.destroyed) return;
    for (const node of activeBelow(root, [root])) {
      if (node.parallel) {
        for (const region of node.children.values()) if (!region.active) activate(region);
      } else if (!node.child?.active && (node.parent || node.rules.initial !== undefined)) {
        activateBelow(node);
      }
    }
    if (leafPaths(root, machine.states) !== machine.states) enterConfiguration(machine, event);
    else enterStates(machine, root, event);
    settle(machine, event);
  }

  #afterJob(): void {
    const machine = this.instance;
    // Between a restart and its first states there is nothing to tell, unless they will never come.
    if (!machine.begun && machine.life.active) {
      if (!machine.livelock.tripped) return;
      machine.life.stop();
    }
    if (!machine.live) exitAll(machine);
    if (this.publisher.publish()) this.mailbox.post(nothing);
  }

  #begin(saved: Save | undefined, target: StateNode | undefined): void {
    const machine = this.instance;
    const { root } = machine;
    const event = { type: 'start' };
    for (const node of subtree(root)) {
      node.active = false;
      node.child = undefined;
    }
    // A start from a callback has had to wait, and its states may have been removed meanwhile.
    const present = (nodes: StateNode[]): StateNode[] => nodes.filter((n) => belongs(root, n));
    for (const node of present(saved?.history ?? [])) {
      if (node.parent?.parallel === false) node.parent.child = node;
    }
    for (const node of present(saved?.states ?? [target ?? root])) routeTo(node);
    machine.context = saved
      ? Object.freeze({ ...this.#firstContext, ...saved.context })
      : this.#firstContext;
    machine.begun = true;
    machine.doneQueue.length = 0;
    activate(root);
    enterConfiguration(machine, event, saved !== undefined);
    if (saved) resumeTimers(machine, saved);
    settle(machine, event);
  }

  #sendLater(event: Event): void {
    const { life, states } = this.instance;
    if (life.active) this.#postEvent(event, false);
    else if (life.status === 'idle' && states.length > 0) this.#early.push(event);
  }

  #postEvent(event: Event, fromOutside: boolean): void {
    const machine = this.instance;
    const start = this.#starts;
    this.mailbox.post(() => {
      if (fromOutside) machine.livelock.resetSteps();
      if (start !== this.#starts || !machine.live) return;
      macrostep(machine, selectTransitions(machine, event, event.type), event);
    });
  }
}

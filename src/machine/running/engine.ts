import { AbstractCommand } from '../../commands/abstract-command.js';
import { warnOfSurplus } from '../../errors/mistakes.js';
import { refuse } from '../../errors/refuse.js';
import { checkAlive, setOptions, subscribe } from '../../kernel/control.js';
import { lifecycle } from '../../kernel/hooks.js';
import type { RunOptions } from '../../kernel/lifecycle.js';
import { forgetPause } from '../../kernel/timing/retime.js';
import { isRecord } from '../definition/compile.js';
import { type Event, SET, type StateNode } from '../definition/state-node.js';
import { belongs, rootOf, subtree } from '../definition/tree.js';
import type { MachineStartOptions } from '../definition/types.js';
import { readSave, type Save } from '../saving/restore.js';
import { resume } from '../saving/resume.js';
import { activate, activateBelow, activeBelow, deactivate, routeTo } from './configuration.js';
import { type ContextSource, checkContextOption, InitialContext } from './context.js';
import { enterStates, exitAll, exitStates } from './entry-exit.js';
import { Instance } from './instance.js';
import { announceStates, commandEnded, macrostep, settle } from './interpreter.js';
import { Mailbox } from './mailbox.js';
import type { Message } from './progress.js';
import { Publisher } from './publisher.js';

/** The key under which a machine keeps its `Engine`. */
export const engine: unique symbol = Symbol();

export const engineOf = (node: StateNode): Engine | undefined =>
  rootOf(node).engine as Engine | undefined;

const nothing = (): void => {};

export function toEvent(type: string, payload: unknown, surplus: unknown): Event {
  if (surplus !== undefined) warnOfSurplus([surplus], 'one payload, as in send("move", { x, y })');
  if (typeof type !== 'string') refuse('event', type, 'its name, as in send("open", payload)');
  if (payload === undefined) return { type };
  return isRecord(payload) ? { ...payload, type } : refuse('payload', payload, 'an object');
}

/** The options of a machine's `start`, checked. */
export interface EngineOptions extends RunOptions, Pick<MachineStartOptions, 'restore'> {
  context?: unknown;
}

/** Puts a machine's parts together, and turns each call from outside into a job of its mailbox. */
export class Engine {
  readonly instance: Instance;
  readonly mailbox: Mailbox;
  readonly publisher: Publisher;
  readonly #initialContext: InitialContext;
  /** Counts the starts, so that one which has had to wait can tell that a later one has come. */
  #starts = 0;
  /** Events that were sent before the first start. */
  readonly #early: Event[] = [];

  constructor(root: StateNode, definedContext: ContextSource, options: EngineOptions = {}) {
    const { context, ...runOptions } = options;
    const machine: Instance = new Instance(root, this.send, (node, command, outcome, round) => {
      mailbox.post(() => commandEnded(machine, node, command, outcome), round);
    });
    const mailbox = new Mailbox(machine, () => this.#afterJob());
    const { life } = machine;
    root.engine = this;
    setOptions(life, runOptions);
    this.#initialContext = new InitialContext([definedContext, checkContextOption(context)], life);
    machine.context = this.#initialContext.first;
    activate(root);
    machine.leaves.update(root);
    this.instance = machine;
    this.mailbox = mailbox;
    this.publisher = new Publisher(machine);
    // A pause or a stop is published like the end of any other job.
    subscribe(life, () => mailbox.hold(nothing));
  }

  readonly send = (type: string, payload?: unknown, surplus?: unknown): void => {
    const { instance: machine, mailbox } = this;
    const event = toEvent(type, payload, surplus);
    if (mailbox.locked || !machine.live) {
      this.#sendLater(event);
      return;
    }
    // This is `post` without its closure, for it is the hot path.
    try {
      mailbox.lock();
      macrostep(machine, event, type);
    } finally {
      mailbox.unlock();
    }
  };

  start(given: EngineOptions | undefined, target?: StateNode): void {
    const { instance: machine, mailbox } = this;
    const life = checkAlive(machine.life);
    const { restore, context: laidOver, ...fresh } = given ?? {};
    const saved =
      restore === undefined || restore === null ? undefined : readSave(machine.root, restore);
    const context = this.#initialContext.next(checkContextOption(laidOver));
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
        if (start === this.#starts && life.active) this.#begin(context, saved, target);
      };
      machine.begun = false;
      machine.progress.waiting.clear();
      if (waits) mailbox.post(begin);
      for (const event of this.#early.splice(0)) this.#post({ event, trigger: event.type }, true);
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
    const message = { event: { type: 'set' }, trigger: SET, source: target };
    if (this.instance.life.active) this.#post(message);
    else this.start(undefined, target);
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
    machine.progress.enter(event);
    if (machine.leaves.update(root)) announceStates(machine);
    enterStates(machine, root, event);
    settle(machine, event);
  }

  #afterJob(): void {
    const machine = this.instance;
    machine.progress.rest();
    if (machine.livelock.tripped) machine.progress.waiting.clear();
    // Between a restart and its first states there is nothing to tell, unless they will never come.
    if (!machine.begun && machine.life.active) {
      if (!machine.livelock.tripped) return;
      machine.life.stop();
    }
    if (!machine.live) exitAll(machine);
    if (this.publisher.publish()) this.mailbox.post(nothing);
  }

  #begin(context: object, saved: Save | undefined, target: StateNode | undefined): void {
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
    machine.context = saved ? Object.freeze({ ...context, ...saved.context }) : context;
    machine.begun = true;
    machine.doneQueue.length = 0;
    activate(root);
    machine.leaves.update(root);
    if (saved) {
      resume(machine, saved, event);
    } else {
      machine.progress.enter(event);
      announceStates(machine);
      enterStates(machine, root, event);
    }
    settle(machine, event);
  }

  #sendLater(event: Event): void {
    const { life, states } = this.instance;
    if (life.active) this.#post({ event, trigger: event.type });
    else if (life.status === 'idle' && states.length > 0) this.#early.push(event);
  }

  #post(message: Message, fromOutside = false): void {
    const machine = this.instance;
    const { waiting } = machine.progress;
    waiting.add(message);
    this.mailbox.post(() => {
      if (fromOutside) machine.livelock.resetSteps();
      // A start clears what waits, so that what was sent to one run never reaches the next.
      if (!waiting.delete(message) || !machine.live) return;
      macrostep(machine, message.event, message.trigger, message.source);
    });
  }
}

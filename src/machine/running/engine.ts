import { AbstractCommand } from '../../commands/abstract-command.js';
import { refuse } from '../../errors/refuse.js';
import { checkAlive, setOptions, subscribe } from '../../kernel/control.js';
import { lifecycle } from '../../kernel/hooks.js';
import type { RunOptions } from '../../kernel/lifecycle.js';
import { Listeners } from '../../kernel/listeners.js';
import { checkStartOptions } from '../../kernel/start-options.js';
import { forgetPause } from '../../kernel/timing/retime.js';
import type { StartOptions } from '../../kernel/types.js';
import { isRecord } from '../definition/compile.js';
import type { Event, StateNode } from '../definition/state-node.js';
import { belongs, createTransition, resolve, subtree } from '../definition/tree.js';
import type { MachineSnapshot, MachineStartOptions } from '../definition/types.js';
import { readSave, resumeTimers, type Save } from '../saving/restore.js';
import {
  activate,
  activateBelow,
  activeBelow,
  aimAt,
  deactivate,
  leafPaths,
} from './configuration.js';
import { Interpreter } from './interpreter.js';
import { Snapshots } from './publisher.js';
import { selectPlain } from './select.js';

/** The key under which a machine keeps its `Engine`. */
export const engine: unique symbol = Symbol();

const nothing = (): void => {};

export function toEvent(type: string, payload: unknown): Event {
  if (typeof type !== 'string') refuse('event', type, 'its name, as in send("open", payload)');
  if (payload === undefined) return { type };
  return isRecord(payload) ? { ...payload, type } : refuse('payload', payload, 'an object');
}

/** A machine's life: starting and stopping, events from outside, and what listeners hear. */
export class Engine extends Interpreter {
  readonly subscribers: Listeners<MachineSnapshot> = new Listeners((error) => this.report(error));
  readonly #firstContext: object;
  /** Counts the starts, so that what was sent to one run never reaches the next. */
  #starts = 0;
  #early: Event[] = [];
  readonly #snapshots = new Snapshots();
  #published: MachineSnapshot;

  constructor(root: StateNode, context: object | undefined, options: StartOptions | undefined) {
    super(root);
    root.engine = this;
    setOptions(this.life, checkStartOptions(options));
    this.#firstContext = Object.freeze({ ...context });
    this.context = this.#firstContext;
    activate(root);
    this.states = leafPaths(root, this.states);
    this.#published = this.snapshot;
    // A pause or a stop is published like the end of any other job.
    subscribe(this.life, () => this.locked || this.post(nothing));
  }

  get snapshot(): MachineSnapshot {
    return this.#snapshots.of(this.states, this.context, this.life.status);
  }

  /** Whether it has yet to be started for the first time. */
  get idle(): boolean {
    return this.life.status === 'idle';
  }

  readonly send = (type: string, payload?: unknown): void => {
    const event = toEvent(type, payload);
    if (this.locked || !this.live) {
      this.#sendLater(event);
      return;
    }
    // This is `post` without its closure, for it is the hot path.
    try {
      this.lock(false);
      this.take(selectPlain(this.root, type) ?? this.choose(event, type), event);
    } finally {
      this.unlock();
    }
  };

  start(
    given: (RunOptions & Pick<MachineStartOptions, 'restore'>) | undefined,
    target?: StateNode,
  ): void {
    const { root } = this;
    const life = checkAlive(this.life);
    const { restore, ...fresh } = given ?? {};
    const saved = restore === undefined || restore === null ? undefined : readSave(root, restore);
    const kept = { ...life.options };
    if (!this.idle && kept.signal?.aborted) kept.signal = undefined;
    if (!this.idle && kept.scope instanceof AbstractCommand && !kept.scope[lifecycle].active) {
      kept.scope = undefined;
    }

    const waits = this.locked;
    this.hold(() => {
      const start = ++this.#starts;
      const begin = (): void => {
        this.#leaveAll();
        if (start === this.#starts && life.active) this.#begin(saved, target);
      };
      this.begun = false;
      if (waits) this.post(begin);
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
    if (!this.life.active) {
      this.start(undefined, target);
      return;
    }
    const start = this.#starts;
    this.post(() => {
      if (start !== this.#starts || !this.live || !belongs(this.root, target)) return;
      // As if the nearest active state on the way there had a transition to it.
      let source = target;
      while (source.parent && !source.parent.active) source = source.parent;
      this.take([resolve(createTransition({ target }), source)], { type: 'set' });
    });
  }

  /** After an edit of the tree: leaves `gone`, and enters what active states now lack. */
  mend(gone: readonly StateNode[]): void {
    const { root } = this;
    const event = { type: 'set' };
    for (const node of gone.toReversed()) this.exit(node, event);
    for (const node of gone) deactivate(node);
    if (this.life.destroyed) return;
    for (const node of activeBelow(root, [root])) {
      if (node.parallel) {
        for (const region of node.children.values()) if (!region.active) activate(region);
      } else if (!node.child?.active && (node.parent || node.rules.initial !== undefined)) {
        activateBelow(node);
      }
    }
    if (leafPaths(root, this.states) !== this.states) this.arrive(event);
    else this.enter(root, event, false);
    this.settle(event);
  }

  protected publish(): void {
    // Between a restart and its first states there is nothing to tell, unless they will never come.
    if (!this.begun && this.life.active) {
      if (!this.livelocked) return;
      this.life.stop();
    }
    if (!this.live) this.#leaveAll();
    const { snapshot } = this;
    if (snapshot === this.#published) return;
    this.#published = snapshot;
    this.subscribers.emit(snapshot);
    if (this.life.status !== snapshot.status) this.post(nothing);
  }

  #begin(saved: Save | undefined, target: StateNode | undefined): void {
    const { root } = this;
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
    for (const node of present(saved?.states ?? [target ?? root])) aimAt(node);
    this.context = saved
      ? Object.freeze({ ...this.#firstContext, ...saved.context })
      : this.#firstContext;
    this.begun = true;
    this.finished.length = 0;
    activate(root);
    this.arrive(event, saved !== undefined);
    if (saved) resumeTimers(this, saved);
    this.settle(event);
  }

  #sendLater(event: Event): void {
    if (this.life.active) this.#postEvent(event, false);
    else if (this.idle && this.states.length > 0) this.#early.push(event);
  }

  #postEvent(event: Event, fromOutside: boolean): void {
    const start = this.#starts;
    this.post(() => {
      if (fromOutside) this.streak = 0;
      if (start === this.#starts && this.live) this.take(this.choose(event, event.type), event);
    });
  }

  #leaveAll(): void {
    this.exit(this.root, { type: 'stop' });
  }
}

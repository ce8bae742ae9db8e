import { lifecycle } from '../commands/hooks.js';
import type { Lifecycle } from '../commands/lifecycle.js';
import { Listeners } from '../commands/listeners.js';
import { Scope } from '../commands/scope.js';
import { tracers } from '../commands/trace.js';
import type { Outcome } from '../commands/types.js';
import { refuse, show } from '../errors/refuse.js';
import { delayOf, isRecord } from './compile.js';
import { activateBelow, activeBelow, aimAt, isDone, leafPaths } from './configuration.js';
import { Mailbox } from './mailbox.js';
import { Run } from './run.js';
import { GuardFailure, pick, select } from './select.js';
import {
  ALWAYS,
  type Callback,
  DONE,
  ERROR,
  type Event,
  type StateNode,
  type Tools,
  type Transition,
  type Trigger,
} from './state-node.js';
import { Timer } from './timer.js';
import { Unwinder } from './unwinder.js';

/** `context` with the fields of `changes`; itself, if none of them differs. */
function merge(context: object, changes: unknown): object {
  if (changes === undefined) return context;
  if (!isRecord(changes) || changes instanceof Promise) {
    refuse('result of update', changes, 'an object of the fields that change');
  }
  const differs = (key: string): boolean =>
    !Object.hasOwn(context, key) || !Object.is(changes[key], context[key as keyof object]);
  return Object.keys(changes).some(differs) ? Object.freeze({ ...context, ...changes }) : context;
}

/** SCXML's algorithm: how an event takes a machine from one set of active states to the next. */
export abstract class Interpreter extends Mailbox {
  readonly root: StateNode;
  readonly scope: Scope = new Scope('machine');
  readonly life: Lifecycle = this.scope[lifecycle];
  readonly stateListeners: Listeners<string> = new Listeners((error) => this.report(error));
  context: object = {};
  /** The paths of the active leaves. */
  states: readonly string[] = [];
  /** Whether the present run of `scope` has entered its first states. */
  protected begun = false;
  /** States whose children have reached their final states, waiting for their `onDone`. */
  readonly #finished: StateNode[] = [];

  constructor(root: StateNode) {
    super();
    this.root = root;
  }

  abstract readonly send: Tools['send'];

  /** Any callback may stop or restart the machine. What is left of the step is then skipped. */
  get live(): boolean {
    return this.begun && this.life.active;
  }

  report(error: unknown): void {
    this.life.report(error);
  }

  /** The transitions that `event` enables: anywhere, or with `source` only there. */
  choose(event: Event, trigger: Trigger | Transition[], source?: StateNode): Transition[] {
    const chosen: Transition[] = [];
    const tools = this.#tools(event);
    try {
      if (typeof trigger === 'object') pick(source as StateNode, trigger, tools, chosen);
      else select(this.root, trigger, tools, chosen);
      return chosen;
    } catch (thrown) {
      if (!(thrown instanceof GuardFailure)) throw thrown;
      this.report(thrown.error);
      return [];
    }
  }

  /** A macrostep: takes `chosen`, and then all that follows without another event. */
  take(chosen: Transition[], event: Event): void {
    const from = this.states[0] ?? '';
    if (chosen.length > 0) this.#microstep(chosen, event);
    this.settle(event);
    if (tracers.size > 0 && chosen.length > 0) {
      for (const tracer of tracers) tracer(this.life, event.type, from, this.states[0] ?? '');
    }
  }

  /** Takes `always` and `onDone` transitions until there are none. */
  settle(event: Event): void {
    const { root } = this;
    while (this.live) {
      if (isDone(root)) {
        this.life.end({ status: 'completed', value: this.context });
        return;
      }
      let chosen = root.rules.eventless ? this.choose(event, ALWAYS) : undefined;
      while (!chosen?.length) {
        const node = this.#finished.shift();
        if (!node) return;
        if (!node.active || !isDone(node)) continue;
        event = { type: 'done', value: undefined };
        chosen = this.choose(event, node.rules.on.get(DONE) ?? [], node);
      }
      if (!this.mayStep() || !this.#microstep(chosen, event)) return;
    }
  }

  /** Leaves `nodes`, which are in document order, from the last to the first. */
  exit(nodes: readonly StateNode[], event: Event): void {
    for (let index = nodes.length - 1; index >= 0; index--) {
      const node = nodes[index] as StateNode;
      if (!node.entered) continue;
      const { scope, state } = node;
      node.entered = false;
      node.scope = undefined;
      scope?.stop();
      if (state) this.#call(() => state.exitState(), event);
      this.#call(node.rules.exit, event);
    }
  }

  /** Enters `nodes`, which have just been activated. A restore is no entry, and sets its own timers. */
  enter(nodes: readonly StateNode[], event: Event, restoring = false): void {
    this.states = leafPaths(this.root, this.states);
    if (this.stateListeners.size > 0 && nodes.length > 0 && this.live && this.states[0]) {
      this.stateListeners.emit(this.states[0]);
    }
    for (const node of nodes) {
      if (!this.live) return;
      const { rules, state } = node;
      node.entered = true;
      if (state) this.#call(() => state.enterState(), event);
      if (!restoring) this.#call(rules.enter, event);
      if (rules.run) this.#run(node, event);
      else if (rules.final) this.#finish(node, restoring);
      if (rules.after && !restoring) {
        for (const key of rules.after.keys()) this.setTimer(node, key, delayOf(key, node));
      }
    }
  }

  setTimer(node: StateNode, key: string, length: number): void {
    const timer = new Timer(key, length);
    node.timers ??= [];
    node.timers.push(timer);
    this.play(node, timer[lifecycle]);
  }

  /** Has `command` play until `node` is left. Only here does a state get a scope. */
  play(node: StateNode, command: Lifecycle): void {
    node.scope ??= new Scope('state', (child, outcome) => {
      this.post(() => this.#onEnded(node, child, outcome));
    })[lifecycle];
    const { scope } = node;
    this.launchLater(() => {
      if (node.scope !== scope || !this.live) return;
      if (!this.life.firstChild) this.life.launch(new Unwinder(this.root)[lifecycle]);
      if (scope.run === 0) this.life.launch(scope);
      scope.launch(command);
    });
  }

  protected get whereabouts(): string {
    return show(this.states[0]);
  }

  #tools(event: Event, context: object = this.context): Tools {
    return { context, event, send: this.send };
  }

  #call(callback: Callback | undefined, event: Event): void {
    try {
      const result = callback?.(this.#tools(event));
      if (result instanceof Promise) result.catch((error) => this.report(error));
    } catch (error) {
      this.report(error);
    }
  }

  /** Returns false if an `update` threw. Updates come first, so that nothing has changed by then. */
  #microstep(chosen: Transition[], event: Event): boolean {
    let { context } = this;
    const leaving: StateNode[] = [];
    try {
      for (const { update, domain } of chosen) {
        if (update) context = merge(context, update(this.#tools(event, context)));
        if (domain) activeBelow(domain, leaving);
      }
    } catch (error) {
      this.report(error);
      return false;
    }
    this.exit(leaving, event);
    if (this.live) this.context = context;
    for (const { action } of chosen) if (action && this.live) this.#call(action, event);
    if (!this.live) return false;

    const entering: StateNode[] = [];
    for (const node of leaving) node.active = false;
    for (const { to, domain } of chosen) {
      if (!to || !domain) continue;
      aimAt(to, domain);
      activateBelow(domain, entering);
    }
    this.enter(entering, event);
    return true;
  }

  #run(node: StateNode, event: Event): void {
    // Like its result, the events of a run count only while its visit lasts.
    const send: Tools['send'] = (type, payload) => {
      if (node.scope === scope) this.send(type, payload);
    };
    const run = new Run(
      (tools) => node.rules.run?.(tools),
      () => ({ context: this.context, event, send }),
    );
    this.play(node, run[lifecycle]);
    const { scope } = node;
  }

  /** Marks a final state as reached, and lines up the `onDone` of each state that this finishes. */
  #finish(node: StateNode, quietly: boolean): void {
    node.done = true;
    for (let above = node.parent; above && isDone(above) && !quietly; above = above.parent) {
      this.#finished.push(above);
    }
  }

  #onEnded(node: StateNode, child: Lifecycle, outcome: Outcome): void {
    const current = node.scope === child.owner && this.live;
    const { command } = child;
    if (outcome.status === 'failed') {
      const event = { type: 'error', error: outcome.error };
      let chosen: Transition[] = [];
      for (let at = current ? node : undefined; at && chosen.length === 0; at = at.parent) {
        chosen = this.choose(event, at.rules.on.get(ERROR) ?? [], at);
      }
      if (chosen.length > 0) this.take(chosen, event);
      else this.report(outcome.error);
    } else if (current && command instanceof Timer) {
      const event = { type: 'after' };
      this.take(this.choose(event, node.rules.after?.get(command.key) ?? [], node), event);
    } else if (current && command instanceof Run) {
      const event = { type: 'done', value: (outcome as { value?: unknown }).value };
      if (node.rules.final) this.#finish(node, false);
      this.take(this.choose(event, node.rules.on.get(DONE) ?? [], node), event);
    }
  }
}

import { serial } from '../../commands/groups/serial.js';
import { wait } from '../../commands/wait.js';
import { lifecycle } from '../../kernel/hooks.js';
import type { Lifecycle } from '../../kernel/lifecycle.js';
import { BaseScope } from '../../kernel/scope.js';
import type { Outcome } from '../../kernel/types.js';
import { delayOf } from '../definition/compile.js';
import type { Callback, Event, StateHooks, StateNode, Tools } from '../definition/state-node.js';
import { Mailbox } from './mailbox.js';
import { Run } from './run.js';
import { Unwinder } from './stop-order.js';
import { Timer } from './timer.js';

/** A visit lasts from a state's entry to its exit, and owns the state's commands and timers. */
export abstract class Visits extends Mailbox {
  readonly root: StateNode;
  readonly scope: BaseScope = new BaseScope('machine');
  readonly life: Lifecycle = this.scope[lifecycle];
  context: object = {};
  /** Whether the present run of `scope` has reached its first states. */
  protected begun = false;
  #timeListener: Lifecycle | undefined;

  constructor(root: StateNode) {
    super();
    this.root = root;
  }

  abstract readonly send: Tools['send'];

  /** Takes the end of a command that `node` played. Its visit may be over by now. */
  protected abstract onEnded(node: StateNode, command: Lifecycle, outcome: Outcome): void;

  /** Takes a final state that has nothing to run. */
  protected abstract onFinal(node: StateNode, restoring: boolean): void;

  /** Any callback may stop or restart the machine. What is left of the step is then skipped. */
  get live(): boolean {
    return this.begun && this.life.active;
  }

  report(error: unknown): void {
    this.life.report(error);
  }

  setTimer(node: StateNode, key: string, length: number): void {
    const timer = new Timer(key, length);
    node.timers ??= [];
    node.timers.push(timer);
    this.play(node, timer[lifecycle]);
  }

  /** Has `command` play until `node` is left. Only here does a state get a scope. */
  play(node: StateNode, command: Lifecycle): void {
    node.scope ??= new BaseScope('state', (child, outcome) => {
      this.post(() => this.onEnded(node, child, outcome), !this.life.clock.stepping);
    })[lifecycle];
    const { scope } = node;
    this.launchLater(() => {
      if (node.scope !== scope || !this.live) return;
      if (!this.life.firstChild) this.life.launch(new Unwinder(this.root)[lifecycle]);
      if (scope.run === 0) this.life.launch(scope);
      scope.launch(command);
    });
  }

  protected listenForTime(): void {
    if (this.#timeListener?.active) return;
    const reset = (): void => {
      this.rounds = 0;
    };
    this.#timeListener = serial([wait(1), reset])[lifecycle];
    this.life.launch(this.#timeListener);
  }

  /** Begins the visits that the active states from `node` down lack, in document order. */
  protected enter(node: StateNode | undefined, event: Event, restoring: boolean): void {
    for (; node?.active && this.live; node = node.child) {
      if (!node.entered) this.#beginVisit(node, event, restoring);
      if (!node.parallel) continue;
      for (const region of node.children.values()) this.enter(region, event, restoring);
    }
  }

  /** Ends the visits from `node` down, in reverse document order. */
  protected exit(node: StateNode | undefined, event: Event): void {
    if (!node?.entered) return;
    this.exitBelow(node, event);
    const { scope, state, rules } = node;
    node.entered = false;
    node.scope = undefined;
    scope?.stop();
    if (state) this.#tell(state, 'exitState', event);
    if (rules.exit) this.call(rules.exit, event);
  }

  protected exitBelow(node: StateNode, event: Event): void {
    if (!node.parallel) this.exit(node.child, event);
    else for (const region of [...node.children.values()].reverse()) this.exit(region, event);
  }

  protected tools(event: Event, context: object = this.context): Tools {
    return { context, event, send: this.send };
  }

  /** Calls a user's callback. What it throws, now or later, is reported. */
  protected call(callback: Callback, event: Event): void {
    try {
      const result = callback(this.tools(event));
      if (result instanceof Promise) result.catch((error) => this.report(error));
    } catch (error) {
      this.report(error);
    }
  }

  /** A restore goes on with an old visit: it calls no `enter`, and sets its own timers. */
  #beginVisit(node: StateNode, event: Event, restoring: boolean): void {
    const { rules, state } = node;
    node.entered = true;
    if (state) this.#tell(state, 'enterState', event);
    if (rules.enter && !restoring) this.call(rules.enter, event);
    if (rules.run) this.#run(node, event);
    else if (rules.final) this.onFinal(node, restoring);
    if (!rules.after || restoring) return;
    for (const key of rules.after.keys()) this.setTimer(node, key, delayOf(key, node));
  }

  #tell(state: StateHooks, hook: keyof StateHooks, event: Event): void {
    this.call(() => state[hook](), event);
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
}

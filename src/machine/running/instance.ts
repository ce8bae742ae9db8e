import { lifecycle, stopOrder } from '../../kernel/hooks.js';
import type { Lifecycle } from '../../kernel/lifecycle.js';
import { Listeners } from '../../kernel/listeners.js';
import { BaseScope } from '../../kernel/scope.js';
import type { CallbackArgs, Event, Send, StateNode } from '../definition/state-node.js';
import { activeBelow } from './configuration.js';
import { Invoker, type OnEnded } from './invoking/invoker.js';
import { Leaves } from './leaves.js';
import { LivelockGuard } from './livelock.js';
import { Progress } from './progress.js';

/** The scopes of a machine's states lie side by side under this one, and stop from the innermost out. */
class MachineScope extends BaseScope {
  readonly #root: StateNode;

  constructor(root: StateNode) {
    super('machine');
    this.#root = root;
  }

  [stopOrder](): Lifecycle[] {
    return activeBelow(this.#root)
      .flatMap(({ scope }) => scope ?? [])
      .reverse();
  }
}

/** One machine as the algorithm in interpreter.ts sees it: its data, and the parts that it calls. */
export class Instance {
  readonly root: StateNode;
  readonly scope: BaseScope;
  readonly life: Lifecycle;
  context: object = {};
  readonly leaves: Leaves = new Leaves();
  /** States whose children have reached their final states, waiting for their `onDone`. */
  readonly doneQueue: StateNode[] = [];
  /** Whether the present run of `scope` has reached its first states. */
  begun = false;
  readonly progress: Progress = new Progress();

  readonly send: Send;
  readonly report = (error: unknown): void => this.life.report(error);
  readonly stateListeners: Listeners<string> = new Listeners(this.report);
  readonly livelock: LivelockGuard = new LivelockGuard(this);
  readonly invoker: Invoker;

  constructor(root: StateNode, send: Send, onEnded: OnEnded) {
    this.root = root;
    this.scope = new MachineScope(root);
    this.life = this.scope[lifecycle];
    this.send = send;
    this.invoker = new Invoker(this, onEnded);
  }

  /** The paths of the active leaves. */
  get states(): readonly string[] {
    return this.leaves.paths;
  }

  /** Any callback may stop or restart the machine. What is left of the step is then skipped. */
  get live(): boolean {
    return this.begun && this.life.active;
  }

  args(event: Event, context: object = this.context): CallbackArgs {
    return { context, event, send: this.send };
  }
}

import { lifecycle } from '../../kernel/hooks.js';
import type { Lifecycle } from '../../kernel/lifecycle.js';
import { Listeners } from '../../kernel/listeners.js';
import { BaseScope } from '../../kernel/scope.js';
import type { CallbackArgs, Event, Send, StateNode } from '../definition/state-node.js';
import { Invoker, type OnEnded } from './invoker.js';
import { LivelockGuard } from './livelock.js';

/** One machine as the algorithm in interpreter.ts sees it: its data, and the parts that it calls. */
export class Instance {
  readonly root: StateNode;
  readonly scope: BaseScope = new BaseScope('machine');
  readonly life: Lifecycle = this.scope[lifecycle];
  context: object = {};
  /** The paths of the active leaves. */
  states: readonly string[] = [];
  /** States whose children have reached their final states, waiting for their `onDone`. */
  readonly doneQueue: StateNode[] = [];
  /** Whether the present run of `scope` has reached its first states. */
  begun = false;

  readonly send: Send;
  readonly report = (error: unknown): void => this.life.report(error);
  readonly stateListeners: Listeners<string> = new Listeners(this.report);
  readonly livelock: LivelockGuard = new LivelockGuard(this);
  readonly invoker: Invoker;

  constructor(root: StateNode, send: Send, onEnded: OnEnded) {
    this.root = root;
    this.send = send;
    this.invoker = new Invoker(this, onEnded);
  }

  /** Any callback may stop or restart the machine. What is left of the step is then skipped. */
  get live(): boolean {
    return this.begun && this.life.active;
  }

  args(event: Event, context: object = this.context): CallbackArgs {
    return { context, event, send: this.send };
  }
}

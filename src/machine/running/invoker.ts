import { lifecycle } from '../../kernel/hooks.js';
import type { Lifecycle } from '../../kernel/lifecycle.js';
import { BaseScope } from '../../kernel/scope.js';
import { betweenTurns } from '../../kernel/turns.js';
import type { Outcome } from '../../kernel/types.js';
import { enterInstant, leaveInstant } from '../../time/instant.js';
import type { Event, Send, StateNode } from '../definition/state-node.js';
import type { LivelockGuard } from './livelock.js';
import { Run } from './run.js';
import { StopOrder } from './stop-order.js';
import { Timer } from './timer.js';

interface Host {
  readonly root: StateNode;
  readonly life: Lifecycle;
  readonly live: boolean;
  readonly context: object;
  readonly send: Send;
  readonly livelock: LivelockGuard;
}

/** Takes the end of a command that `node` played. The state may have been left by now. */
export type OnEnded = (node: StateNode, command: Lifecycle, outcome: Outcome) => void;

/**
 * Plays the commands and timers of a machine's states, each under its state's scope. As with
 * SCXML's invocations, they start only when the machine has come to rest.
 */
export class Invoker {
  /** Whether commands are being started, so that a job may be the answer of one. */
  launching = false;
  readonly #waiting: (() => void)[] = [];
  readonly #machine: Host;
  readonly #onEnded: OnEnded;

  constructor(machine: Host, onEnded: OnEnded) {
    this.#machine = machine;
    this.#onEnded = onEnded;
  }

  /** Plays the `run` of `node`, which `event` has led to. */
  run(node: StateNode, event: Event): void {
    const machine = this.#machine;
    // Like its result, the events of a run count only until its state is left.
    const send: Send = (type, payload) => {
      if (node.scope === scope) machine.send(type, payload);
    };
    const run = new Run((step) =>
      node.rules.run?.(Object.assign(step, { context: machine.context, event, send })),
    );
    this.play(node, run[lifecycle]);
    const { scope } = node;
  }

  setTimer(node: StateNode, key: string, length: number): void {
    const timer = new Timer(key, length);
    node.timers ??= [];
    node.timers.push(timer);
    this.play(node, timer[lifecycle]);
  }

  /** Has `command` play from the next `launch` until `node` is left. */
  play(node: StateNode, command: Lifecycle): void {
    const machine = this.#machine;
    const { life } = machine;
    node.scope ??= new BaseScope('state', (child, outcome) => this.#onEnded(node, child, outcome))[
      lifecycle
    ];
    const { scope } = node;
    this.#waiting.push(() => {
      if (node.scope !== scope || !machine.live) return;
      if (!life.firstChild) life.launch(new StopOrder(machine.root)[lifecycle]);
      if (scope.run === 0) life.launch(scope);
      scope.launch(command);
    });
  }

  /** Starts the commands that wait, as soon as no command is in the middle of a turn. */
  launch(): void {
    if (this.#waiting.length > 0 && !this.launching) betweenTurns(this.#launchAll);
  }

  /** A loop, so that states that hand over at once use no stack. */
  readonly #launchAll = (): void => {
    if (this.launching) return;
    // One instant, so that all regions begin at the same `now`.
    enterInstant();
    this.launching = true;
    while (this.#waiting.length > 0) {
      const round = this.#waiting.splice(0);
      if (this.#machine.livelock.mayLaunch()) for (const launch of round) launch();
    }
    this.launching = false;
    leaveInstant();
  };
}

import { createScope } from '../../commands/scope.js';
import { setOptions } from '../../kernel/control.js';
import { lifecycle } from '../../kernel/hooks.js';
import type { Lifecycle, Runnable } from '../../kernel/lifecycle.js';
import { betweenTurns } from '../../kernel/turns.js';
import type { Outcome, Scope } from '../../kernel/types.js';
import { enterInstant, leaveInstant } from '../../time/instant.js';
import type { Event, Send, StateNode } from '../definition/state-node.js';
import type { LivelockGuard } from './livelock.js';
import { Run, RunArgs } from './run.js';
import { StateScope } from './state-scope.js';
import { StopOrder } from './stop-order.js';
import { Timer } from './timer.js';

interface Host {
  readonly root: StateNode;
  readonly scope: Runnable;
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
    const { entries } = node;
    const getScope = (): Scope => this.publicScope(node, entries);
    const life: Lifecycle = new Run(() =>
      node.rules.run?.(new RunArgs(life, { context: machine.context, event, send }, getScope)),
    )[lifecycle];
    this.play(node, life);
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
    const scope = this.#scopeOf(node);
    this.#waiting.push(() => {
      if (node.scope === scope && this.#machine.live) scope.launch(command);
    });
  }

  /** The `scope` of a callback of `node`. If its stay of that time is over, a stopped one. */
  publicScope(node: StateNode, entries: number): Scope {
    if (node.entered && node.entries === entries) {
      return (this.#scopeOf(node).command as StateScope).facade;
    }
    const over = createScope();
    over.stop();
    return over;
  }

  /** Starts the commands that wait, as soon as no command is in the middle of a turn. */
  launch(): void {
    if (this.#waiting.length > 0 && !this.launching) betweenTurns(this.#launchAll);
  }

  #scopeOf(node: StateNode): Lifecycle {
    if (node.scope) return node.scope;
    const machine = this.#machine;
    const life = new StateScope((child, outcome) => this.#onEnded(node, child, outcome))[lifecycle];
    node.scope = life;
    if (!machine.life.firstChild)
      new StopOrder(machine.root)[lifecycle].start({ scope: machine.scope });
    // Unlike `launch`, `start` never waits for a turn, and a callback may need the scope at once.
    // The option is then taken back, as a step that is started by hand would copy it.
    life.start({ scope: machine.scope });
    setOptions(life, undefined);
    return life;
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

import { createScope } from '../../../commands/scope.js';
import { setOptions } from '../../../kernel/control.js';
import { lifecycle } from '../../../kernel/hooks.js';
import type { Lifecycle, Runnable } from '../../../kernel/lifecycle.js';
import { tookNoTime } from '../../../kernel/timing/pacing.js';
import { betweenTurns } from '../../../kernel/turns.js';
import type { Outcome, Scope } from '../../../kernel/types.js';
import { enterInstant, leaveInstant } from '../../../time/instant.js';
import type { Event, Send, StateNode } from '../../definition/state-node.js';
import type { LivelockGuard, Round } from '../livelock.js';
import { Run, RunArgs } from './run.js';
import { StateScope } from './state-scope.js';
import { Timer } from './timer.js';

interface Host {
  readonly scope: Runnable;
  readonly live: boolean;
  readonly context: object;
  readonly send: Send;
  readonly livelock: LivelockGuard;
}

/**
 * Takes the end of a command that `node` played. The state may have been left by now. `round`
 * is the one that started the command, unless the clock has moved on since.
 */
export type OnEnded = (
  node: StateNode,
  command: Lifecycle,
  outcome: Outcome,
  round: Round | undefined,
) => void;

/**
 * Plays the commands and timers of a machine's states, each under its state's scope. As with
 * SCXML's invocations, they start only when the machine has come to rest.
 */
export class Invoker {
  /** Whether commands are being started, so that a job may be the answer of one. */
  launching = false;
  readonly #waiting: ((round: Round) => void)[] = [];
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
    const send: Send = (...args) => {
      if (node.scope === scope) machine.send(...args);
    };
    const { entries } = node;
    const getScope = (): Scope => this.publicScope(node, entries);
    const life: Lifecycle = new Run(() =>
      node.rules.run?.(new RunArgs(life, { context: machine.context, event, send }, getScope)),
    )[lifecycle];
    this.play(node, life);
    const { scope } = node;
  }

  /** Drops the `run` of `node`, which has yet to start. */
  cancelRun(node: StateNode): void {
    if (node.scope) (node.scope.command as StateScope).skipsRun = true;
  }

  setTimer(node: StateNode, key: string, length: number, left: number = length): void {
    const timer = new Timer(key, length, left);
    node.timers ??= [];
    node.timers.push(timer);
    this.play(node, timer[lifecycle]);
  }

  /** Has `command` play from the next `launch` until `node` is left. */
  play(node: StateNode, command: Lifecycle): void {
    const life = this.#scopeOf(node);
    const scope = life.command as StateScope;
    this.#waiting.push((round) => {
      if (node.scope !== life || !this.#machine.live) return;
      if (scope.skipsRun && command.command instanceof Run) return;
      scope.round = round;
      life.launch(command);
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
    const scope: StateScope = new StateScope((child, outcome) => {
      // Between ticks only a promise can have ended, and the guard listens for time itself.
      const tookTime = life.clock.stepping && !tookNoTime(life, 0);
      this.#onEnded(node, child, outcome, tookTime ? undefined : scope.round);
    });
    const life = scope[lifecycle];
    node.scope = life;
    // Unlike `launch`, `start` never waits for a turn, and a callback may need the scope at once.
    // The option is then taken back, as a step that is started by hand would copy it.
    life.start({ scope: this.#machine.scope });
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
      const launches = this.#waiting.splice(0);
      const round = this.#machine.livelock.nextRound();
      if (round) for (const launch of launches) launch(round);
    }
    this.launching = false;
    leaveInstant();
  };
}

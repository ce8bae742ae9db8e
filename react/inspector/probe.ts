import { onStage } from '../../src/commands/playhead/seek.js';
import { wait } from '../../src/commands/wait.js';
import { inspectLifecycle } from '../../src/inspect/inspect.js';
import type { InspectedNode } from '../../src/inspect/types.js';
import type { Lifecycle } from '../../src/kernel/internal/runner.js';
import {
  statusWatchers,
  type Tracer,
  timeWatchers,
  tracers,
  type Watcher,
} from '../../src/kernel/observers.js';
import { lineage, runningChildren } from '../../src/kernel/ownership.js';
import { Scope } from '../../src/kernel/scope.js';
import { betweenTurns } from '../../src/kernel/turns.js';
import type { Command } from '../../src/kernel/types.js';
import type { FrameTask } from '../../src/time/frame-list.js';
import { afterInstant } from '../../src/time/instant.js';
import type { Scheduler } from '../../src/time/scheduler.js';
import type { CuelineSettings, Owner } from '../owner.js';

/** How many events the log keeps. */
const LOG_LIMIT = 50;
const FRAME = 1000 / 60;
/** A tree of more nodes than this is read less often, so that watching it does not slow it. */
const SMALL_TREE = 300;
const REST_FOR_EACH_NODE = 0.05;

export interface LoggedEvent {
  readonly id: number;
  readonly time: number;
  readonly machine: string | undefined;
  readonly event: string;
  readonly from: string;
  readonly to: string;
}

export interface Reading {
  /** The machines, players and queues under the provider, each with a key that stays with it. */
  readonly roots: readonly { readonly key: number; readonly node: InspectedNode }[];
  /** Newest first. */
  readonly log: readonly LoggedEvent[];
  readonly controls: CuelineSettings;
}

interface Subscribable {
  subscribe(listener: () => void): () => void;
}

export const NOTHING: Reading = { roots: [], log: [], controls: {} };

const isOwner = ({ kind }: Lifecycle): boolean => kind === 'provider' || kind === 'component';

const isScope = ({ command }: Lifecycle): boolean => command instanceof Scope;

const rootsBelow = (life: Lifecycle): Lifecycle[] =>
  runningChildren(life).flatMap((child) => (isOwner(child) ? rootsBelow(child) : child));

/** Whether a command runs here or below, and so has a playhead to draw. */
const moves = (life: Lifecycle): boolean =>
  life.rate > 0 && (life.firstChild ? runningChildren(life).some(moves) : !isScope(life));

const sizeOf = (node: InspectedNode): number =>
  node.children.reduce((size, child) => size + sizeOf(child), 1);

/** Reads what runs under a provider, for as long as it has a subscriber. */
export class Probe {
  readonly #owner: Owner;
  #reading = NOTHING;
  #log: LoggedEvent[] = [];
  #listener: (() => void) | undefined;
  #stale = false;
  #rest: Command | undefined;
  #drawnBy: Scheduler | undefined;
  /** Machines and queues change with no change of status, so each is subscribed to. */
  readonly #hosts = new Map<object, () => void>();

  constructor(owner: Owner) {
    this.#owner = owner;
  }

  readonly read = (): Reading => this.#reading;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.#listener = listener;
    tracers.add(this.#trace);
    statusWatchers.add(this.#onStatus);
    timeWatchers.add(this.#onRetimed);
    this.#refresh();
    return () => {
      this.#listener = undefined;
      tracers.delete(this.#trace);
      statusWatchers.delete(this.#onStatus);
      timeWatchers.delete(this.#onRetimed);
      this.#rest?.stop();
      this.#follow([]);
    };
  };

  /** Pauses or scales everything under the provider, on top of the provider's own settings. */
  control(controls: CuelineSettings): void {
    this.#owner.override = controls;
    this.#owner.apply();
    this.#refresh();
  }

  /** Pauses, and lets one frame's time pass. */
  step(): void {
    const { life, override } = this.#owner;
    this.control({ ...override, paused: true });
    betweenTurns(() => onStage(life, false, (stage) => stage.step(stage.now + FRAME, true)));
    this.#refresh();
  }

  #sees(life: Lifecycle): boolean {
    return lineage(life).includes(this.#owner.life);
  }

  readonly #trace: Tracer = (scope, event, from, to) => {
    if (!this.#sees(scope)) return;
    const id = (this.#log[0]?.id ?? 0) + 1;
    const entry = {
      id,
      time: this.#owner.life.elapsed,
      machine: scope.extras?.name,
      event,
      from,
      to,
    };
    this.#log = [entry, ...this.#log.slice(0, LOG_LIMIT - 1)];
    this.#invalidate();
  };

  // An owner opens in an insertion effect, where React forbids updates; it has nothing to show yet.
  readonly #onStatus: Watcher = (life) => {
    if (!this.#stale && !(isOwner(life) && life.active) && this.#sees(life)) this.#invalidate();
  };

  readonly #onRetimed: Watcher = (life) => {
    if (this.#sees(life) || lineage(this.#owner.life).includes(life)) this.#invalidate();
  };

  readonly #invalidate = (): void => {
    if (this.#stale) return;
    this.#stale = true;
    if (this.#rest?.status !== 'running') afterInstant(this.#refresh);
  };

  readonly #frame: FrameTask = {
    slot: -1,
    draw: this.#invalidate,
    crash: (error) => this.#owner.life.report(error),
  };

  readonly #refresh = (): void => {
    this.#stale = false;
    if (!this.#listener) return;
    // Machines and queues go first, so that commands that come and go do not move them about.
    const lives = rootsBelow(this.#owner.life).sort(
      (a, b) => Number(isScope(b)) - Number(isScope(a)),
    );
    const roots = lives.map((life) => ({ key: life.run, node: inspectLifecycle(life) }));
    this.#reading = { roots, log: this.#log, controls: this.#owner.override };
    this.#follow(lives);

    const size = roots.reduce((sum, { node }) => sum + sizeOf(node), 0);
    this.#rest?.stop();
    if (size > SMALL_TREE) {
      this.#rest = wait(size * REST_FOR_EACH_NODE).start();
      this.#rest.subscribe((status) => status === 'completed' && this.#stale && this.#refresh());
    }
    this.#listener();
  };

  /** Keeps a frame task while one of `lives` moves, and a subscription to each machine and queue. */
  #follow(lives: readonly Lifecycle[]): void {
    const clock = lives.find(moves)?.clock;
    if (clock !== this.#drawnBy) {
      this.#drawnBy?.removeFrameTask(this.#frame);
      this.#drawnBy = clock;
      clock?.addFrameTask(this.#frame);
    }
    const hosts = new Set(lives.map(({ command }) => command instanceof Scope && command.host));
    for (const [host, unsubscribe] of this.#hosts) {
      if (hosts.has(host)) continue;
      unsubscribe();
      this.#hosts.delete(host);
    }
    for (const host of hosts) {
      if (!host || this.#hosts.has(host)) continue;
      this.#hosts.set(host, (host as Subscribable).subscribe(this.#invalidate));
    }
  }
}

import { onPrivateClock } from '../commands/playhead/private-clock.js';
import { wait } from '../commands/wait.js';
import { lifecycleOf, opened } from '../kernel/control.js';
import type { Lifecycle } from '../kernel/lifecycle.js';
import {
  statusWatchers,
  type Tracer,
  timeWatchers,
  tracers,
  type Watcher,
} from '../kernel/observers.js';
import { BaseScope } from '../kernel/scope.js';
import { FrameWatcher } from '../kernel/timing/pacing.js';
import { lineage, runningChildren } from '../kernel/tree/ownership.js';
import { betweenTurns } from '../kernel/turns.js';
import type { Command, Scope } from '../kernel/types.js';
import { afterInstant } from '../time/instant.js';
import { inspectLifecycle } from './inspect.js';
import { preview } from './preview.js';
import type { InspectedNode } from './types.js';

/** How many events the log keeps. */
const LOG_LIMIT = 50;
/** A scope may hold thousands of bullets, and no panel has room for them. */
const MOST_ROOTS = 40;
const FRAME = 1000 / 60;
/** A tree of more nodes than this is read less often, so that watching it does not slow it. */
const SMALL_TREE = 300;
const REST_FOR_EACH_NODE = 0.05;

export interface LoggedEvent {
  readonly id: number;
  readonly time: number;
  readonly machine: string | undefined;
  readonly event: string;
  /** The event's other fields as short JSON, or `''` if it has none. */
  readonly payload: string;
  readonly from: string;
  readonly to: string;
}

/** What runs under a scope at one moment. */
export interface Activity {
  /** Machines, queues and commands, each with a key that stays with it, and its scope's name. */
  readonly roots: readonly { key: number; scope: string | undefined; node: InspectedNode }[];
  /** How many more there are than `roots` holds. */
  readonly unlisted: number;
  /** Newest first. */
  readonly log: readonly LoggedEvent[];
}

interface Subscribable {
  subscribe(listener: () => void): () => void;
}

const NO_ACTIVITY: Activity = { roots: [], unlisted: 0, log: [] };

/** Such a scope has nothing to show but what it holds. */
const isPlainScope = ({ kind }: Lifecycle): boolean => kind === 'scope';

const isScope = ({ command }: Lifecycle): boolean => command instanceof BaseScope;

const rootsBelow = (life: Lifecycle): Lifecycle[] =>
  runningChildren(life).flatMap((child) => (isPlainScope(child) ? rootsBelow(child) : child));

/** Whether a command runs here or below, and so has a playhead to draw. */
const moves = (life: Lifecycle): boolean =>
  life.rate > 0 && (life.firstChild ? runningChildren(life).some(moves) : !isScope(life));

const sizeOf = (node: InspectedNode): number =>
  node.children.reduce((size, child) => size + sizeOf(child), 1);

/** As text, so that the log shows the event as it was, and keeps nothing of it alive. */
function payloadOf(event: object = {}): string {
  const { type, ...fields } = event as Record<string, unknown>;
  const given = Object.entries(fields).filter(([, value]) => value !== undefined);
  return given.length > 0 ? JSON.stringify(preview(Object.fromEntries(given))) : '';
}

/** Reads what runs under a scope, for as long as it has a subscriber. */
export class Monitor {
  readonly #life: Lifecycle;
  readonly #frames: FrameWatcher;
  #reading = NO_ACTIVITY;
  #log: LoggedEvent[] = [];
  #listener: (() => void) | undefined;
  #stale = false;
  #rest: Command | undefined;
  /** Machines and queues change with no change of status, so each is subscribed to. */
  readonly #hosts = new Map<object, () => void>();

  constructor(scope: Scope) {
    this.#life = lifecycleOf(scope);
    this.#frames = new FrameWatcher(this.#life, this.#invalidate);
  }

  readonly read = (): Activity => this.#reading;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.#listener = listener;
    // The times in the log count from here, if nothing has used the scope yet.
    opened(this.#life);
    tracers.add(this.#trace);
    statusWatchers.add(this.#onStatus);
    timeWatchers.add(this.#onRetimed);
    this.refresh();
    return () => {
      this.#listener = undefined;
      tracers.delete(this.#trace);
      statusWatchers.delete(this.#onStatus);
      timeWatchers.delete(this.#onRetimed);
      this.#rest?.stop();
      this.#follow([]);
    };
  };

  /** Lets one frame's time pass under the scope, even though it is paused. */
  step(): void {
    const life = opened(this.#life);
    betweenTurns(() => onPrivateClock(life, false, (clock) => clock.step(clock.now + FRAME, true)));
    this.refresh();
  }

  #sees(life: Lifecycle): boolean {
    return lineage(life).includes(this.#life);
  }

  readonly #trace: Tracer = (scope, event, from, to, whole) => {
    if (!this.#sees(scope)) return;
    const id = (this.#log[0]?.id ?? 0) + 1;
    const entry = {
      id,
      time: this.#life.elapsed,
      machine: scope.name,
      event,
      payload: payloadOf(whole),
      from,
      to,
    };
    this.#log = [entry, ...this.#log.slice(0, LOG_LIMIT - 1)];
    this.#invalidate();
  };

  // A scope may be first used in a render, where a view must not update; it has nothing to show yet.
  readonly #onStatus: Watcher = (life) => {
    if (!this.#stale && !(isPlainScope(life) && life.active) && this.#sees(life))
      this.#invalidate();
  };

  readonly #onRetimed: Watcher = (life) => {
    if (this.#sees(life) || lineage(this.#life).includes(life)) this.#invalidate();
  };

  readonly #invalidate = (): void => {
    if (this.#stale) return;
    this.#stale = true;
    if (this.#rest?.status !== 'running') afterInstant(this.refresh);
  };

  /** Takes a new reading now. */
  readonly refresh = (): void => {
    this.#stale = false;
    if (!this.#listener) return;
    // Machines and queues go first, so that commands that come and go do not move them about.
    const lives = rootsBelow(this.#life).sort((a, b) => Number(isScope(b)) - Number(isScope(a)));
    const roots = lives.slice(0, MOST_ROOTS).map((life) => ({
      key: life.run,
      scope: lineage(life.owner).find(({ name }) => name !== undefined)?.name,
      node: inspectLifecycle(life),
    }));
    this.#reading = { roots, unlisted: lives.length - roots.length, log: this.#log };
    this.#follow(lives);

    const size = roots.reduce((sum, { node }) => sum + sizeOf(node), 0);
    this.#rest?.stop();
    if (size > SMALL_TREE) {
      this.#rest = wait(size * REST_FOR_EACH_NODE).start();
      this.#rest.subscribe((status) => status === 'completed' && this.#stale && this.refresh());
    }
    this.#listener();
  };

  /** Keeps a frame task while one of `lives` moves, and a subscription to each machine and queue. */
  #follow(lives: readonly Lifecycle[]): void {
    this.#frames.follow(lives.find(moves)?.clock);
    const hosts = new Set(lives.map(({ command }) => command instanceof BaseScope && command.host));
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

import { show } from '../../errors/refuse.js';
import { report } from '../../errors/report.js';
import { spend } from '../../time/budget.js';
import { sharedClock } from '../../time/real-clock.js';
import type { Scheduler } from '../../time/scheduler.js';
import { awaitIn, notify, watched } from '../callbacks.js';
import {
  beginsFrozen,
  childEnded,
  kind,
  lifecycle,
  queued,
  snapshot,
  stopOrder,
  transparent,
} from '../hooks.js';
import type { Behaviour, Lifecycle, RunOptions } from '../lifecycle.js';
import { MAX_DEPTH, tooDeep } from '../limits.js';
import { statusWatchers } from '../observers.js';
import { stopped } from '../outcome.js';
import { RunHandle } from '../run-handle.js';
import { putOff, Ticker } from '../timing/pacing.js';
import { leavePlan } from '../tree/changes.js';
import type { MemberList } from '../tree/member-list.js';
import { lineage, runningChildren } from '../tree/ownership.js';
import { stackIsDeep, whenUnwound } from '../turns.js';
import type { Outcome, Status } from '../types.js';
import { type Settings, tellOldest } from './settings.js';
import { link, unlink } from './siblings.js';
import { Timekeeper } from './timekeeper.js';

/** Room for the levels that a job's options or a list of targets put inside what a user has nested. */
const OWN_LEVELS = 10;

const COMPLETED: Outcome = { status: 'completed', value: undefined };

/** A run that has ended, and has yet to release what it holds. */
interface Ending {
  readonly life: Runner;
  readonly began: boolean;
  readonly handle: RunHandle | undefined;
  /** Whether the walk that stops it has begun a turn of its. */
  readonly inOwnTurn: boolean;
}

// A run is open from `start` on, plays from `onStart` on, and is closing while a pause holds back
// its ending.
const AT_REST = 0;
const OPEN = 1;
const PLAYING = 2;
const CLOSING = 3;

let runs = 0;

/** The number of the newest run of any command. */
export const latestRun = (): number => runs;

// These make closures. In a method, that would cost every call an allocation, needed or not.

const endingWith =
  (outcome: Outcome) =>
  (life: Lifecycle): void =>
    life.end(outcome);

const callOnStop = (command: Behaviour): unknown => command.onStop();

const updaterOf = (life: Lifecycle): Ticker =>
  new Ticker(life, (dt) => watched(life, life.command.onUpdate?.(dt)));

/** An async `onStart` that throws fails its run, as a plain one does. */
function awaitStart(life: Runner, run: number, promise: Promise<unknown>): void {
  life.ownSettings.startingRun = run;
  awaitIn(life, run, promise, () => {
    life.ownSettings.startingRun = undefined;
    life.clock.noteBegun(life);
  });
}

/** Does `action` when the call stack has unwound, unless a new run has begun by then. */
function later(life: Lifecycle, action: (life: Lifecycle) => void): void {
  const { run } = life;
  whenUnwound(life, () => life.run === run && action(life));
}

function stopOnAbort(life: Lifecycle, signal: AbortSignal): void {
  const onAbort = (): void => life.stop(signal.reason);
  signal.addEventListener('abort', onAbort);
  life.handle.unlisten = () => signal.removeEventListener('abort', onAbort);
}

/** The one lifecycle of every command. `Lifecycle` documents its members. */
export class Runner extends Timekeeper implements Lifecycle {
  readonly command: Behaviour;

  parent: Runner | undefined;
  memberList: MemberList<Runner> | undefined;

  owner: Runner | undefined;
  firstChild: Runner | undefined;
  nextSibling: Runner | undefined;
  previousSibling: Runner | undefined;
  #depth = 0;

  run = 0;
  input: unknown;
  backFrom: number | undefined;
  outcome: Outcome | undefined;
  options: RunOptions | undefined;
  settings: Settings | undefined;
  #handle: RunHandle | undefined;
  #phase: number = AT_REST;

  constructor(command: Behaviour) {
    super();
    this.command = command;
  }

  get members(): readonly Runner[] | undefined {
    return this.memberList?.toArray();
  }

  get awaitsStart(): boolean {
    return this.settings?.startingRun === this.run;
  }

  get active(): boolean {
    return this.#phase !== AT_REST;
  }

  get playing(): boolean {
    return this.#phase === PLAYING;
  }

  get status(): Status {
    if (!this.active) return this.outcome?.status ?? 'idle';
    return this.settings?.paused ? 'paused' : 'running';
  }

  get kind(): string {
    return this.command[kind] ?? this.command.constructor.name;
  }

  get name(): string | undefined {
    return this.settings?.name;
  }

  set name(name: string | undefined) {
    this.ownSettings.name = name;
    if (this.parent?.memberList) this.parent.memberList.byName = undefined;
  }

  get scale(): number {
    return this.settings?.scale ?? 1;
  }

  get destroyed(): boolean {
    return this.settings?.destroyed === true;
  }

  get firstRun(): number {
    return this.settings?.firstRun ?? this.run;
  }

  get label(): string {
    const { name } = this;
    return name === undefined ? this.kind : `${this.kind} ${show(name)}`;
  }

  get handle(): RunHandle {
    if (!this.#handle) {
      this.#handle = new RunHandle();
      if (this.outcome) this.#handle.settle(this.outcome);
    }
    return this.#handle;
  }

  get hasHandle(): boolean {
    return this.#handle !== undefined;
  }

  /** `settings`, made if need be. */
  get ownSettings(): Settings {
    this.settings ??= {};
    return this.settings;
  }

  protected get holdsAlarm(): boolean {
    return this.#phase === CLOSING && this.#isSought;
  }

  /** A seek to the end must not end the run from inside the move. */
  get #isSought(): boolean {
    return this.clock.subject === this && !this.clock.skippedOn;
  }

  inherited<K extends keyof RunOptions>(key: K): RunOptions[K] {
    let life: Runner | undefined = this;
    while (life && life.options?.[key] === undefined) life = life.owner;
    return life?.options?.[key];
  }

  report(error: unknown): void {
    report(error, this.inherited('onError'));
  }

  crash(error: unknown): void {
    if (this.playing) this.fail(error);
    else this.report(error);
  }

  start(options?: RunOptions): void {
    if (this.command[queued]) return;
    leavePlan(this.parent);
    this.atomically(() => {
      if (this.settings) this.settings.paused = false;
      this.reopen(options);
      this.play();
    });
  }

  reopen(options?: RunOptions): void {
    const inPlace = this.active && this.owner && !this.options?.scope;
    if (inPlace) {
      this.#open(this.owner, undefined, this.input, undefined);
      return;
    }
    if (!options) {
      // A step that is started by hand runs as the root above it did.
      for (let life: Runner | undefined = this; life; life = life.owner) options ??= life.options;
      if (options?.signal?.aborted) options = { ...options, signal: undefined };
    }
    const scope = options?.scope?.[lifecycle] as Runner | undefined;
    scope?.openOnce();
    this.#open(scope, options, undefined, undefined);
  }

  /** Starts a scope that has yet to be used. Until then nothing holds it, and it holds nothing. */
  openOnce(): void {
    if (this.status !== 'idle') return;
    this.reopen();
    this.play();
  }

  play(): void {
    this.post(this, this.#begin, this.run);
  }

  launch(child: Runner, input?: unknown, backFrom?: number): void {
    const { run } = this;
    const { parent } = child;
    this.post(child, () => {
      if (this.run !== run || !this.playing) return;
      if (child.destroyed || child.parent !== parent) {
        child.post(this, this.#hear, child, run, stopped());
        return;
      }
      child.#open(this, undefined, input, backFrom);
      // Listeners hear 'running' before `onStart`; with none there is nothing to wait for.
      if (child.settings?.statusListeners) child.play();
      else child.#begin(child.run);
    });
  }

  act<A>(action: (argument: A) => void, argument?: A): void {
    this.post(this, this.#actIn<A>, this.run, action, argument);
  }

  complete(value?: unknown): void {
    this.close({ status: 'completed', value });
  }

  fail(error: unknown): void {
    this.close({ status: 'failed', error });
  }

  stop(reason?: unknown): void {
    if (!this.active) return;
    leavePlan(this.parent);
    if (stackIsDeep()) later(this, endingWith(stopped(reason)));
    else this.end(stopped(reason));
  }

  close(outcome: Outcome): void {
    if (!this.playing) return;
    const held = this.frozen || this.#isSought;
    if (!held && !stackIsDeep()) {
      this.end(outcome);
      return;
    }
    this.#phase = CLOSING;
    this.drawWith(undefined);
    this.at(this.elapsed, held ? endingWith(outcome) : undefined);
    if (!held) later(this, endingWith(outcome));
  }

  cutShort(): void {
    if (this.playing) this.atomically(this.#end, COMPLETED, false, stopped());
  }

  liftTo(owner: Runner): void {
    const between = lineage(this.owner);
    unlink(this);
    this.parent = undefined;
    this.owner = owner;
    this.#depth = owner.#depth;
    link(this);
    for (const life of between.slice(0, between.indexOf(owner))) life.end(COMPLETED, true);
  }

  end(outcome: Outcome, quiet = false): void {
    this.atomically(this.#end, outcome, quiet, outcome);
  }

  reportFailure(error: unknown, handle: RunHandle = this.handle): void {
    if (this.inherited('onError')) {
      this.report(error);
      return;
    }
    // Two turns of the microtask queue: `await` takes one to reach a thenable.
    Promise.resolve()
      .then()
      .then(() => handle.awaited || report(error));
  }

  replay(backFrom: number | undefined, position = 0, between?: () => void): void {
    this.atomically(() => {
      if (!this.active) return;
      const began = this.#phase > OPEN;
      const { clock, rate } = this;
      const run = ++runs;
      this.ownSettings.firstRun = this.firstRun;
      this.run = run;
      this.#phase = OPEN;
      this.freeze();
      this.#stopChildren(stopped());
      this.#release(stopped(), began, this.#handle);
      this.#handle?.renewSignal();
      if (this.run !== run || !this.active) return;
      this.setElapsed(position);
      this.backFrom = backFrom;
      this.rebase(clock, rate);
      between?.();
      this.play();
    });
  }

  placeAt(position: number, backward: boolean): void {
    const { clock, rate } = this;
    this.at(0, undefined);
    this.backFrom = backward ? position : undefined;
    this.setElapsed(backward ? 0 : position);
    this.rebase(clock, rate);
  }

  snapshot(): () => void {
    const { command, run, input, backFrom, outcome, owner } = this;
    const phase = this.#phase;
    const restoreTime = this.snapshotTime();
    const restoreCommand = command[snapshot]?.();
    return () => {
      // To its listeners, a run that is taken back is stopped, and one that comes back is a new one.
      if (this.active && this.run !== run) this.atomically(this.#stopAlone);
      const revived = phase !== AT_REST && !this.active;
      this.run = run;
      this.input = input;
      this.backFrom = backFrom;
      this.#phase = phase;
      if (outcome) this.outcome = outcome;
      if (revived) {
        this.outcome = undefined;
        this.#handle = undefined;
        this.owner = owner;
        link(this);
      }
      if (run > 0) restoreTime();
      restoreCommand?.();
      if (revived && !restoreCommand && !this.memberList) {
        this.atomically(() => command.onStart());
        restoreTime();
      }
      if (revived) this.announce();
    };
  }

  /** Takes the clock, unless one is `given`, and the rate that its owner and its settings call for. */
  inheritTime(given: Scheduler | undefined): void {
    const { owner } = this;
    const own = this.options?.clock as Scheduler | undefined;
    const above = owner?.clock;
    const clock = given ?? (above?.skippedOn ? above : own) ?? above ?? sharedClock();
    // A seek counts in the subject's own time, and moves paused layers too. To a skip, all is now.
    const scale = this.settings?.paused && !clock.silent ? 0 : this.scale;
    this.rebase(clock, clock.subject === this || clock.skippedOn ? 1 : scale * (owner?.rate ?? 1));
  }

  /** Has the listeners hear of the present status, after the current turn and in order. */
  announce(): void {
    if (statusWatchers.size > 0) for (const watcher of statusWatchers) watcher(this);
    if (this.settings?.unheard?.push(this.status)) this.post(this, tellOldest, this.settings);
  }

  #open(
    owner: Runner | undefined,
    options: RunOptions | undefined,
    input: unknown,
    backFrom: number | undefined,
  ): void {
    const ownerRun = owner?.run;
    if (this.active) {
      const paused = this.settings?.paused;
      this.end(stopped(), this.owner === owner);
      if (paused) this.ownSettings.paused = true;
    }
    // A callback of that stop may have opened a run already. It has yet to play, so it becomes this.
    if (this.active) {
      unlink(this);
      this.#handle?.unlisten?.();
    }
    const orphaned = owner && !(owner.active && owner.run === ownerRun);
    if (this.outcome) this.#handle = undefined;
    if (this.settings) this.settings.firstRun = undefined;
    this.run = ++runs;
    this.#phase = OPEN;
    this.outcome = undefined;
    this.owner = owner;
    this.options = options;
    this.input = input;
    this.backFrom = backFrom;
    this.#depth = owner ? owner.#depth + (owner.command[transparent] ? 0 : 1) : 0;
    link(this);
    this.setElapsed(0);
    this.inheritTime(undefined);
    this.announce();

    const signal = options?.signal;
    if (orphaned || signal?.aborted) this.end(stopped(signal?.reason), true);
    else if (signal) stopOnAbort(this, signal);
  }

  #begin(run: number): void {
    if (this.run !== run || this.#phase !== OPEN) return;
    const { command } = this;
    if (!command[beginsFrozen] && this.#mustWait()) return;
    this.#phase = PLAYING;
    if (this.#depth > MAX_DEPTH + OWN_LEVELS) throw tooDeep(this);
    if (command.onUpdate) this.drawWith(updaterOf(this));
    if (this.clock.skippedOn) this.clock.noteBegun(this);
    const result = command.onStart();
    if (result instanceof Promise) awaitStart(this, run, result);
  }

  /** Whether a pause, the budget or the call stack holds the start back. It sees to a later one. */
  #mustWait(): boolean {
    if (this.frozen) this.at(0, Runner.#beginHeld);
    else if (!spend()) putOff(this, Runner.#beginHeld);
    else if (stackIsDeep()) later(this, Runner.#beginHeld);
    else return false;
    return true;
  }

  static #beginHeld(life: Lifecycle): void {
    (life as Runner).#begin(life.run);
  }

  /** `cause` is the ending as the run's own work and its children are to take it. */
  #end(outcome: Outcome, quiet: boolean, cause: Outcome): void {
    if (this.outcome) return;
    const { owner } = this;
    const ownerRun = owner?.run ?? 0;
    const began = this.#phase > OPEN;
    const failed = outcome.status === 'failed';
    const handle = failed && !owner ? this.handle : this.#handle;
    this.#putAside(outcome);
    if (this.firstChild) this.#stopChildren(cause.status === 'stopped' ? cause : stopped());
    this.#release(cause, began, handle);
    this.#settle(outcome, handle);

    if (quiet) return;
    if (owner) this.post(owner, owner.#hear, this, ownerRun, outcome);
    else if (failed) this.reportFailure(outcome.error, handle);
  }

  /** Stops the run and not its children, which a seek takes back one by one. */
  #stopAlone(): void {
    const outcome = stopped();
    const handle = this.#handle;
    this.#putAside(outcome);
    this.#release(outcome, true, handle);
    this.#settle(outcome, handle);
  }

  /** All of the run is put aside before any callback, for a callback may begin the next one. */
  #putAside(outcome: Outcome): void {
    if (this.active) unlink(this);
    this.#phase = AT_REST;
    this.outcome = outcome;
    this.input = undefined;
    if (this.settings?.paused && (!this.clock?.subject || this.clock.skippedOn))
      this.settings.paused = false;
    this.announce();
    this.freeze();
  }

  /** Ends each run below as `#end` would, children first, from a loop: depth costs no stack. */
  #stopChildren(outcome: Outcome): void {
    const path: Ending[] = [];
    this.#orderChildren();
    for (;;) {
      const life = (path.at(-1)?.life ?? this).firstChild;
      if (life) {
        const inOwnTurn = life.beginTurn();
        path.push({ life, began: life.#phase > OPEN, handle: life.#handle, inOwnTurn });
        life.#putAside(outcome);
        life.#orderChildren();
        continue;
      }
      const ending = path.pop();
      if (!ending) return;
      ending.life.#release(outcome, ending.began, ending.handle);
      ending.life.#settle(outcome, ending.handle);
      if (ending.inOwnTurn) ending.life.endTurn();
    }
  }

  #orderChildren(): void {
    const first = this.command[stopOrder]?.().filter((life) => life.active && life.owner === this);
    if (!first) return;
    for (const child of new Set([...first, ...runningChildren(this)] as Runner[])) {
      unlink(child);
      link(child);
    }
  }

  /** Has the command let go of its own work. */
  #release(outcome: Outcome, began: boolean, handle: RunHandle | undefined): void {
    handle?.abort(outcome);
    if (began && outcome.status === 'stopped') notify(this, callOnStop, this.command);
  }

  #settle(outcome: Outcome, handle: RunHandle | undefined): void {
    (handle ?? (this.outcome === outcome ? this.#handle : undefined))?.settle(outcome);
  }

  #hear(child: Runner, run: number, outcome: Outcome): void {
    if (this.run === run && this.playing) this.command[childEnded]?.(child, outcome);
    // It ended before it could take the failure.
    else if (outcome.status === 'failed') child.reportFailure(outcome.error);
  }

  #actIn<A>(run: number, action: (argument: A) => void, argument: A): void {
    if (this.run === run && this.playing) action(argument);
  }
}

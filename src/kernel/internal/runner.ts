import { show } from '../../errors/refuse.js';
import { report } from '../../errors/report.js';
import { spend } from '../../time/budget.js';
import { sharedClock } from '../../time/real-clock.js';
import type { Scheduler } from '../../time/scheduler.js';
import { awaitIn, watched } from '../callbacks.js';
import {
  beginsFrozen,
  childEnded,
  kind,
  lifecycle,
  queued,
  restores,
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
import { lineage } from '../tree/ownership.js';
import { stackIsDeep, whenUnwound } from '../turns.js';
import type { Outcome, Status } from '../types.js';
import { endRun } from './ending.js';
import { placeAt, replay, snapshotOf } from './positioning.js';
import { AT_REST, CLOSING, nextRun, OPEN, PLAYING, type RunState } from './run-state.js';
import { type Settings, tellOldest } from './settings.js';
import { link, unlink } from './siblings.js';
import { Timekeeper } from './timekeeper.js';

/** Room for the levels that a job's options or a list of targets put inside what a user has nested. */
const OWN_LEVELS = 10;

const COMPLETED: Outcome = { status: 'completed', value: undefined };

// These make closures. In a method, that would cost every call an allocation, needed or not.

const endingWith =
  (outcome: Outcome) =>
  (life: Lifecycle): void =>
    life.end(outcome);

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

/** The one lifecycle of every command: its state, and how a run begins. `Lifecycle` documents it. */
export class Runner extends Timekeeper implements RunState {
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
  givenHandle: RunHandle | undefined;
  phase: number = AT_REST;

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
    return this.phase !== AT_REST;
  }

  get playing(): boolean {
    return this.phase === PLAYING;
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
    if (!this.givenHandle) {
      this.givenHandle = new RunHandle();
      if (this.outcome) this.givenHandle.settle(this.outcome);
    }
    return this.givenHandle;
  }

  get hasHandle(): boolean {
    return this.givenHandle !== undefined;
  }

  get ownSettings(): Settings {
    this.settings ??= {};
    return this.settings;
  }

  protected get holdsAlarm(): boolean {
    return this.phase === CLOSING && this.#isSought;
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
    this.phase = CLOSING;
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
    this.atomically(() => replay(this, backFrom, position, between));
  }

  placeAt(position: number, backward: boolean): void {
    placeAt(this, position, backward);
  }

  snapshot(): () => void {
    return snapshotOf(this);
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
      this.givenHandle?.unlisten?.();
    }
    const orphaned = owner && !(owner.active && owner.run === ownerRun);
    if (this.outcome) this.givenHandle = undefined;
    if (this.settings) this.settings.firstRun = undefined;
    this.run = nextRun();
    this.phase = OPEN;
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
    if (this.run !== run || this.phase !== OPEN) return;
    const { command } = this;
    if (!command[beginsFrozen] && this.#mustWait()) return;
    this.phase = PLAYING;
    if (this.#depth > MAX_DEPTH + OWN_LEVELS) throw tooDeep(this);
    if (command.onUpdate) this.drawWith(updaterOf(this));
    if (this.clock.skippedOn) this.clock.noteBegun(this);
    const result = command.onStart();
    if (result instanceof Promise) awaitStart(this, run, result);
  }

  /** Whether a pause, the budget or the call stack holds the start back. It sees to a later one. */
  #mustWait(): boolean {
    if (this.frozen && !this.command[restores]) this.at(0, Runner.#beginHeld);
    else if (!spend()) putOff(this, Runner.#beginHeld);
    else if (stackIsDeep()) later(this, Runner.#beginHeld);
    else return false;
    return true;
  }

  static #beginHeld(life: Lifecycle): void {
    (life as Runner).#begin(life.run);
  }

  #end(outcome: Outcome, quiet: boolean, cause: Outcome): void {
    if (this.outcome) return;
    const { owner } = this;
    const ownerRun = owner?.run ?? 0;
    // Taken first, as a callback of the ending may begin another run.
    const unowned = outcome.status === 'failed' && !owner ? this.handle : undefined;
    endRun(this, outcome, cause);
    if (quiet) return;
    if (owner) this.post(owner, owner.#hear, this, ownerRun, outcome);
    else if (outcome.status === 'failed') this.reportFailure(outcome.error, unowned);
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

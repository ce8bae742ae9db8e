import { CuelineError } from '../../errors/cueline-error.js';
import { show } from '../../errors/refuse.js';
import { report } from '../../errors/report.js';
import type { Behaviour, RunOptions } from '../behaviour.js';
import { beginsFrozen, childEnded, kind, queued, within } from '../hooks.js';
import { stopped } from '../outcome.js';
import { link, unlink } from '../ownership.js';
import { adoptTime } from '../retime.js';
import { Ticker } from '../ticker.js';
import type { Outcome, StartOptions, Status } from '../types.js';
import { announce, type Extras, RunHandle } from './run-handle.js';
import { Timekeeper } from './timekeeper.js';

export const MAX_DEPTH = 1000;
/** Room for the levels that a state, a queue or a function step puts above what a user has nested. */
const OWN_LEVELS = 10;

// A run is open from `start` on, plays from `onStart` on, and is closing while a pause holds back
// its ending.
const AT_REST = 0;
const OPEN = 1;
const PLAYING = 2;
const CLOSING = 3;

let runs = 0;

/** The number of the newest run of any command. */
export const latestRun = (): number => runs;

export function tooDeep(life: Lifecycle): CuelineError {
  const message = `${life.label} is nested more than ${MAX_DEPTH} deep. Use a flat list or a loop.`;
  return new CuelineError('depth', message);
}

// These four make closures. In a method, that would cost every call an allocation, needed or not.

const endingWith =
  (outcome: Outcome) =>
  (life: Lifecycle): void =>
    life.end(outcome);

const updaterOf = (life: Lifecycle): Ticker =>
  new Ticker(life, (dt) => life.command.onUpdate?.(dt));

/** An async `onStart` that throws fails its run, as a plain one does. */
function failOnRejection(life: Lifecycle, run: number, promise: Promise<unknown>): void {
  promise.catch((error) => life.run === run && life.fail(error));
}

function stopOnAbort(life: Lifecycle, signal: AbortSignal): void {
  const onAbort = (): void => life.stop(signal.reason);
  signal.addEventListener('abort', onAbort);
  life.handle.unlisten = () => signal.removeEventListener('abort', onAbort);
}

/** The one lifecycle of every command: how a run begins, launches children and ends. */
export class Lifecycle extends Timekeeper {
  readonly command: Behaviour;

  /** The command that it was added to, those added to it, and how deep they nest. */
  parent: Lifecycle | undefined;
  members: Lifecycle[] | undefined;
  height = 0;

  /** The command under which its latest run took place. */
  owner: Lifecycle | undefined;
  // The running children, oldest first, linked through themselves so that a launch allocates none.
  firstChild: Lifecycle | undefined;
  nextSibling: Lifecycle | undefined;
  /** The first child's points at the last. */
  previousSibling: Lifecycle | undefined;
  #depth = 0;

  /** Tells this run from all others; later runs have higher numbers. */
  run = 0;
  input: unknown;
  /** Set while it plays backward: the position at which it began to. */
  backFrom: number | undefined;
  outcome: Outcome | undefined;
  options: RunOptions | undefined;
  extras: Extras | undefined;
  #handle: RunHandle | undefined;
  #phase: number = AT_REST;

  constructor(command: Behaviour) {
    super();
    this.command = command;
  }

  /** Whether a run is under way, paused or not. */
  get active(): boolean {
    return this.#phase !== AT_REST;
  }

  /** Whether `onStart` has been called for this run, and nothing has ended it. */
  get playing(): boolean {
    return this.#phase === PLAYING;
  }

  get status(): Status {
    if (!this.active) return this.outcome?.status ?? 'idle';
    return this.extras?.paused ? 'paused' : 'running';
  }

  get kind(): string {
    return this.command[kind] ?? this.command.constructor.name;
  }

  /** How errors speak of it: `wait`, or `wait "intro"`. */
  get label(): string {
    const name = this.extras?.name;
    return name === undefined ? this.kind : `${this.kind} ${show(name)}`;
  }

  get handle(): RunHandle {
    if (!this.#handle) {
      this.#handle = new RunHandle();
      if (this.outcome) this.#handle.settle(this.outcome);
    }
    return this.#handle;
  }

  /** `extras`, made if need be. */
  get settings(): Extras {
    this.extras ??= {};
    return this.extras;
  }

  protected get holdsAlarm(): boolean {
    // A seek to the end must not end the run from inside the replay.
    return this.#phase === CLOSING && this.clock.subject === this;
  }

  /** The nearest value of a start option, here or above. */
  inherited<K extends keyof StartOptions>(key: K): StartOptions[K] {
    let life: Lifecycle | undefined = this;
    while (life && life.options?.[key] === undefined) life = life.owner;
    return life?.options?.[key];
  }

  /** Reports an error that cannot fail a run, such as a listener's. */
  report(error: unknown): void {
    report(error, this.inherited('onError'));
  }

  crash(error: unknown): void {
    if (this.playing) this.fail(error);
    else this.report(error);
  }

  /** Starts from outside. A run that a parent waits for is replaced, and the parent waits on. */
  start(options?: RunOptions): void {
    if (this.command[queued]) return;
    this.atomically(() => {
      if (this.extras) this.extras.paused = false;
      this.reopen(options);
      this.play();
    });
  }

  /** The first half of `start`: begins a new run, which then waits for `play`. */
  reopen(options?: RunOptions): void {
    const inPlace = this.active && this.owner && !this.options?.[within];
    if (inPlace) {
      this.#open(this.owner, undefined, this.input, undefined);
      return;
    }
    if (!options) {
      // A step that is started by hand runs as the root above it did.
      for (let life: Lifecycle | undefined = this; life; life = life.owner)
        options ??= life.options;
      if (options?.signal?.aborted) options = { ...options, signal: undefined };
    }
    this.#open(options?.[within], options, undefined, undefined);
  }

  /** The second half of `start`: calls `onStart` as soon as nothing holds it back. */
  play(): void {
    this.post(this, this.#begin, this.run);
  }

  /**
   * Runs `child` below this run, after the current turn; `childEnded` hears of its end, once.
   * With `backFrom` it plays backward from that position.
   */
  launch(child: Lifecycle, input?: unknown, backFrom?: number): void {
    const { run } = this;
    const { parent } = child;
    this.post(child, () => {
      if (this.run !== run || !this.playing) return;
      if (child.extras?.destroyed || child.parent !== parent) {
        child.post(this, this.#hear, child, run, stopped());
        return;
      }
      child.#open(this, undefined, input, backFrom);
      // Listeners hear 'running' before `onStart`; with none there is nothing to wait for.
      if (child.extras?.statusListeners) child.play();
      else child.#begin(child.run);
    });
  }

  /** Takes a turn for `action`, after the current one if any, unless the run has ended by then. */
  act(action: () => void): void {
    this.post(this, this.#actIn, this.run, action);
  }

  complete(value?: unknown): void {
    this.close({ status: 'completed', value });
  }

  fail(error: unknown): void {
    this.close({ status: 'failed', error });
  }

  stop(reason?: unknown): void {
    if (this.active) this.end(stopped(reason));
  }

  /** Ends a playing run, or if it is paused, has it end on resuming. */
  close(outcome: Outcome): void {
    if (!this.playing) return;
    if (!this.frozen && this.clock.subject !== this) {
      this.end(outcome);
      return;
    }
    this.#phase = CLOSING;
    this.drawWith(undefined);
    this.at(this.elapsed, endingWith(outcome));
  }

  /** Ends the run now, or the coming one if it has yet to start. `quiet` leaves the owner untold. */
  end(outcome: Outcome, quiet = false): void {
    this.atomically(this.#end, outcome, quiet);
  }

  /** Reports the failure of a root, unless someone asks for its `finished` in this same task. */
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

  /** Starts over within the same run, as a seek does; `between` runs while nothing plays. */
  replay(backFrom: number | undefined, between?: () => void): void {
    this.atomically(() => {
      if (!this.active) return;
      const began = this.#phase > OPEN;
      const { clock, rate } = this;
      const run = ++runs;
      this.run = run;
      this.#phase = OPEN;
      this.#halt(stopped(), began, this.#handle);
      this.#handle?.renewSignal();
      if (this.run !== run || !this.active) return;
      this.base = 0;
      this.backFrom = backFrom;
      this.rebase(clock, rate);
      between?.();
      this.play();
    });
  }

  #open(
    owner: Lifecycle | undefined,
    options: RunOptions | undefined,
    input: unknown,
    backFrom: number | undefined,
  ): void {
    const ownerRun = owner?.run;
    if (this.active) {
      const paused = this.extras?.paused;
      this.end(stopped(), this.owner === owner);
      if (paused) this.settings.paused = true;
    }
    // A callback of that stop may have opened a run already. It has yet to play, so it becomes this.
    if (this.active) {
      unlink(this);
      this.#handle?.unlisten?.();
    }
    const orphaned = owner && !(owner.active && owner.run === ownerRun);
    if (this.outcome) this.#handle = undefined;
    if (this.extras) this.extras.epoch = undefined;
    this.run = ++runs;
    this.#phase = OPEN;
    this.outcome = undefined;
    this.owner = owner;
    this.options = options;
    this.input = input;
    this.backFrom = backFrom;
    // A root under a scope starts the count afresh: the limit is on what users nest.
    this.#depth = owner && !options ? owner.#depth + 1 : 0;
    link(this);
    this.rate = 0;
    this.base = 0;
    adoptTime(this, undefined);
    announce(this);

    const signal = options?.signal;
    if (orphaned || signal?.aborted) this.end(stopped(signal?.reason), true);
    else if (signal) stopOnAbort(this, signal);
  }

  #begin(run: number): void {
    if (this.run !== run || this.#phase !== OPEN) return;
    const { command } = this;
    if (this.frozen && !command[beginsFrozen]) {
      this.at(0, Lifecycle.#beginHeld);
      return;
    }
    this.#phase = PLAYING;
    if (this.#depth > MAX_DEPTH + OWN_LEVELS) throw tooDeep(this);
    if (command.onUpdate) this.drawWith(updaterOf(this));
    const result = command.onStart();
    if (result instanceof Promise) failOnRejection(this, run, result);
  }

  static #beginHeld(life: Lifecycle): void {
    life.#begin(life.run);
  }

  #end(outcome: Outcome, quiet: boolean): void {
    if (this.outcome) return;
    const { owner } = this;
    const ownerRun = owner?.run ?? 0;
    const began = this.#phase > OPEN;
    const failed = outcome.status === 'failed';
    // All of the run is put aside before any callback, for a callback may begin the next one.
    const handle = failed && !owner ? this.handle : this.#handle;
    if (this.active) unlink(this);
    this.#phase = AT_REST;
    this.outcome = outcome;
    this.input = undefined;
    if (this.extras?.paused && !this.clock?.subject) this.extras.paused = false;
    announce(this);
    this.#halt(outcome, began, handle);
    (handle ?? (this.outcome === outcome ? this.#handle : undefined))?.settle(outcome);

    if (quiet) return;
    if (owner) this.post(owner, owner.#hear, this, ownerRun, outcome);
    else if (failed) this.reportFailure(outcome.error, handle);
  }

  /** Releases all that the run holds: its time, then its children, then its own work. */
  #halt(outcome: Outcome, began: boolean, handle: RunHandle | undefined): void {
    const isStop = outcome.status === 'stopped';
    this.freeze();
    while (this.firstChild) {
      this.firstChild.end(isStop ? outcome : stopped(), true);
    }
    handle?.abort(outcome);
    try {
      if (isStop && began) this.command.onStop();
    } catch (error) {
      this.report(error);
    }
  }

  #hear(child: Lifecycle, run: number, outcome: Outcome): void {
    if (this.run === run && this.playing) this.command[childEnded]?.(child, outcome);
    // It ended before it could take the failure.
    else if (outcome.status === 'failed') child.reportFailure(outcome.error);
  }

  #actIn(run: number, action: () => void): void {
    if (this.run === run && this.playing) action();
  }
}

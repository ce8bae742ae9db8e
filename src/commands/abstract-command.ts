import { warnOfSurplus } from '../errors/mistakes.js';
import { refuse } from '../errors/refuse.js';
import {
  checkAlive,
  createLifecycle,
  destroy,
  lifecycleOfThis,
  onMessage,
  subscribe,
} from '../kernel/control.js';
import { lifecycle, queued } from '../kernel/hooks.js';
import type { Behaviour, Lifecycle } from '../kernel/lifecycle.js';
import { checkStartOptions, START_OPTIONS } from '../kernel/start-options.js';
import { setPaused, setScale } from '../kernel/timing/retime.js';
import type { Command, Outcome, StartOptions, Status } from '../kernel/types.js';
import type { Duration } from '../time/duration.js';
import { lengthOf } from './playhead/length.js';
import { reverse } from './playhead/reverse.js';
import { progressOf, seek, seekProgress } from './playhead/seek.js';

/** Returns `name` if it is text. */
export function checkName(name: string): string {
  return typeof name === 'string' ? name : refuse('name', name, 'text');
}

// biome-ignore lint/correctness/noUnusedVariables: it must repeat the class's type parameter.
export interface AbstractCommand<T = unknown> {
  /** All state lives in this one object of one shape, which keeps the engine's code monomorphic. */
  readonly [lifecycle]: Lifecycle;
}

/**
 * The base of every command. Override the hooks that you need, and end a run with `complete` or
 * `fail`. A subclass may declare any field that is not a member of `Command`.
 *
 * @example
 * class Log extends AbstractCommand {
 *   constructor(private message: string) { super(); }
 *   protected override onStart() { console.log(this.message); this.complete(); }
 * }
 */
// biome-ignore lint/suspicious/noUnsafeDeclarationMerging: a job overrides the member with a getter.
export abstract class AbstractCommand<T = unknown> implements Command<T> {
  constructor() {
    const self = this as unknown as Behaviour & { [lifecycle]: Lifecycle };
    // A job makes its own when its turn comes, so that a long queue stays small.
    if (!self[queued]) self[lifecycle] = createLifecycle(self);
  }

  get status(): Status {
    return this[lifecycle].status;
  }

  get finished(): Promise<Outcome<T>> {
    return this[lifecycle].handle.finished as Promise<Outcome<T>>;
  }

  get timeScale(): number {
    return this[lifecycle].scale;
  }

  set timeScale(scale: number) {
    setScale(this[lifecycle], scale);
  }

  get totalDuration(): number | undefined {
    const length = lengthOf(this[lifecycle]);
    return Number.isNaN(length) ? undefined : length;
  }

  get progress(): number {
    return progressOf(this[lifecycle]);
  }

  set progress(progress: number) {
    seekProgress(checkAlive(this[lifecycle]), progress);
  }

  get reversed(): boolean {
    return this[lifecycle].backFrom !== undefined;
  }

  start(options?: StartOptions, ...surplus: []): this {
    warnOfSurplus(surplus, 'start({ ...options })');
    checkAlive(lifecycleOfThis(this, 'start')).start(checkStartOptions(options, START_OPTIONS));
    return this;
  }

  stop(reason?: unknown): void {
    lifecycleOfThis(this, 'stop').stop(reason);
  }

  destroy(): void {
    destroy(lifecycleOfThis(this, 'destroy'));
  }

  pause(): void {
    setPaused(lifecycleOfThis(this, 'pause'), true);
  }

  resume(): void {
    setPaused(lifecycleOfThis(this, 'resume'), false);
  }

  seek(position: Duration): void {
    seek(checkAlive(lifecycleOfThis(this, 'seek')), position);
  }

  reverse(): void {
    reverse(checkAlive(lifecycleOfThis(this, 'reverse')));
  }

  subscribe(listener: (status: Status) => void): () => void {
    return subscribe(lifecycleOfThis(this, 'subscribe'), listener);
  }

  onMessage(listener: (message: unknown, sender: string | undefined) => void): () => void {
    return onMessage(lifecycleOfThis(this, 'onMessage'), listener);
  }

  named(name: string): this {
    lifecycleOfThis(this, 'named').name = checkName(name);
    return this;
  }

  *[Symbol.iterator](): Generator<Command, T, unknown> {
    return (yield this) as T;
  }

  /** Aborts when this run is stopped. Each run has its own, so read it before any `await`. */
  protected get signal(): AbortSignal {
    return this[lifecycle].handle.signal;
  }

  /** Ends the run with a value. After the run's end it does nothing. */
  protected complete(value?: T): void {
    this[lifecycle].complete(value);
  }

  /** Ends the run with an error. After the run's end it does nothing. */
  protected fail(error: unknown): void {
    this[lifecycle].fail(error);
  }

  /** Begins a run. A throw fails it. */
  protected onStart(): void {}

  /** If present, called on every frame with the milliseconds since the last, or since the start. */
  protected onUpdate?(dt: number): void;

  /** Called when a run is stopped before it completes or fails. */
  protected onStop(): void {}

  /** Called once, by `destroy`. */
  protected onDestroy(): void {}
}

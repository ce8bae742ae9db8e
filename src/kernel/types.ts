import type { Clock } from '../time/clock.js';
import type { Duration } from '../time/duration.js';

/** Where a command stands in its lifecycle. */
export type Status = 'idle' | 'running' | 'paused' | 'completed' | 'failed' | 'stopped';

/** How a run ended. */
export type Outcome<T = unknown> =
  | { readonly status: 'completed'; readonly value: T }
  | { readonly status: 'failed'; readonly error: unknown }
  | { readonly status: 'stopped'; readonly reason: unknown };

/** Whether elements skip their movement: as the user's system says, always, or never. */
export type ReducedMotion = 'user' | 'always' | 'never';

/** Options of `start` and `run`. Everything below the command inherits them. */
export interface StartOptions {
  /** The default is a shared real clock. */
  clock?: Clock;
  /** Aborting it stops the command. */
  signal?: AbortSignal;
  /** The default is `'user'`. */
  reducedMotion?: ReducedMotion;
  /** Takes the errors that would otherwise go to `reportError` or the console. */
  onError?: (error: unknown) => void;
  /** Runs it under this scope, with its clock, pause and scale, and stops it with that. */
  scope?: Scope;
}

/** Owns work that events start, such as a click's tween or a bullet. Its functions work unbound. */
export interface Scope {
  /** `'paused'` means paused itself; a scope below a paused one stays `'running'`. */
  readonly status: 'running' | 'paused' | 'stopped';
  /** Aborts when the scope is stopped. */
  readonly signal: AbortSignal;
  /** The speed of all that it owns. Scales multiply. */
  timeScale: number;
  /**
   * Starts `step` under the scope, and forgets it when it ends. Its failure is reported, and fails
   * nothing else. After `stop`, it is stopped at once.
   */
  readonly spawn: <S extends Step>(step: S) => S extends Command ? S : Command<StepValue<S>>;
  /** Freezes all that it owns, and holds back what is spawned meanwhile. */
  readonly pause: () => void;
  /** Goes on from where `pause` left off. */
  readonly resume: () => void;
  /** Stops all that it owns, and itself for good. */
  readonly stop: (reason?: unknown) => void;
  /** Names it for inspection. */
  readonly named: (name: string) => Scope;
}

/** One runnable thing. It has at most one parent, and can start again after it settles. */
export interface Command<T = unknown> {
  /** `'paused'` means paused itself; a command below a paused one stays `'running'`. */
  readonly status: Status;
  /** The outcome of this run, or before a start of the coming one. It never rejects. */
  readonly finished: Promise<Outcome<T>>;
  /** The speed of this command and all below it. Scales multiply. */
  timeScale: number;
  /** Its length in its own milliseconds, with loops; `undefined` if a step's length is unknown. */
  readonly totalDuration: number | undefined;
  /** From 0 to 1 over `totalDuration`, or over the current lap of an endless loop. Setting it seeks. */
  progress: number;
  /** Whether this run plays backward. */
  readonly reversed: boolean;
  /** Starts at once, or restarts. Without options it keeps those of its last start. */
  start(options?: StartOptions): this;
  /** Stops it and all that it started, children first. Does nothing unless it runs. */
  stop(reason?: unknown): void;
  /** Stops it and its steps for good. */
  destroy(): void;
  /** Freezes it and all below it. */
  pause(): void;
  /** Goes on from where `pause` left off. */
  resume(): void;
  /** Moves to a time, a label or a named step, setting every value and firing nothing. */
  seek(position: Duration): void;
  /** Turns round and plays the other way from where it is. */
  reverse(): void;
  /** Calls `listener` with each new status. Returns the function that unsubscribes. */
  subscribe(listener: (status: Status) => void): () => void;
  /** Hears what the function steps below it `emit`. Returns the function that unsubscribes. */
  onMessage(listener: (message: unknown, sender: string | undefined) => void): () => void;
  /** Names it for inspection, errors, `seek` and `jumpTo`. */
  named(name: string): this;
  /** Lets a `script` run it with `yield*`. */
  [Symbol.iterator](): Generator<Command, T, unknown>;
}

/** What a function step is given. Annotate it to type `input`: `StepContext<number>`. */
export interface StepContext<Input = unknown> {
  /** Aborts when the step is stopped. */
  readonly signal: AbortSignal;
  /** The previous step's value. */
  readonly input: Input;
  /** The values of the nearest series in this lap so far. The series goes on adding to it. */
  readonly results: readonly unknown[];
  /** The logical time at which the step began. */
  readonly now: number;
  /** The value of the nearest completed step that has this name. */
  readonly resultOf: (name: string) => unknown;
  /** Sends a message up, to the `onMessage` listeners of every ancestor. */
  readonly emit: (message: unknown) => void;
}

/** A function as a step. A promise that it returns is awaited, and a command is run in its place. */
export type StepFunction<T = unknown> = {
  // A method's parameter is bivariant, which lets a step say what `input` it expects.
  step(context: StepContext): T | PromiseLike<T> | Command<T>;
}['step'];

/** A command or a function. */
export type Step<T = unknown> = Command<T> | StepFunction<T>;

/** A step, or a list of them. Lists are flattened; `false`, `null` and `undefined` are left out. */
export type Steps = Step | false | null | undefined | readonly Steps[];

type Settled<R> = R extends Command<infer T> ? T : R;

/** The value with which a step completes. */
export type StepValue<S> =
  S extends Command<infer T>
    ? T
    : S extends (context: never) => infer R
      ? Settled<Awaited<R>>
      : never;

type AnyValue<S> = Steps extends S
  ? unknown
  : S extends readonly (infer Item)[]
    ? AnyValue<Item>
    : StepValue<S>;

/** The values of a list of steps: a tuple for a flat list of fixed length, else an array. */
export type StepValues<S extends readonly unknown[]> = S[number] extends Step
  ? { -readonly [K in keyof S]: StepValue<S[K]> }
  : AnyValue<S[number]>[];

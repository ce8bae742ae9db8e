// The contract between the kernel and all that is built on it, in both directions: `Lifecycle` is
// what a feature may ask of the kernel, and `Behaviour` is what the kernel asks of a command.
import type { FrameTask } from '../time/frame-list.js';
import type { Scheduler } from '../time/scheduler.js';
import type {
  beginsFrozen,
  childEnded,
  currentLap,
  endsWith,
  kind,
  lapResults,
  layout,
  lifecycle,
  measure,
  properties,
  queued,
  restores,
  retimed,
  revive,
  rewind,
  snapshot,
  stopOrder,
  transparent,
  turn,
  waitsForInput,
  yoyo,
} from './hooks.js';
import type { RunHandle } from './run-handle.js';
import type { MemberList } from './tree/member-list.js';
import type { Actor } from './turns.js';
import type { Outcome, StartOptions, Status } from './types.js';

/** The state of one command, and the ways to move it on. It is `command[lifecycle]`. */
export interface Lifecycle extends Actor {
  // What it is

  readonly command: Behaviour;
  /** `'wait'`, `'tween'`, or the name of a user's class. */
  readonly kind: string;
  name: string | undefined;
  /** How errors speak of it: `wait`, or `wait "intro"`. */
  readonly label: string;
  readonly destroyed: boolean;

  // Where it stands. members.ts edits the first two, and ownership.ts walks the others.

  /** The command that it was added to. */
  readonly parent: Lifecycle | undefined;
  /** The commands that were added to it. After an edit of a long list, only the second is cheap. */
  readonly members: readonly Lifecycle[] | undefined;
  readonly memberList: Omit<MemberList<Lifecycle>, 'insert' | 'remove' | 'byName'> | undefined;
  /** The command or scope under which its latest run took place. */
  readonly owner: Lifecycle | undefined;
  /** The oldest child that runs below it, and the next that runs beside it. */
  readonly firstChild: Lifecycle | undefined;
  readonly nextSibling: Lifecycle | undefined;
  /** Makes it a child of `owner`, further up. The runs between them complete, with no value. */
  liftTo(owner: Lifecycle): void;

  // Its latest run

  /** Tells this run from all others; later runs have higher numbers. 0 before the first. */
  readonly run: number;
  /** The run since which a seek takes values back. It is `run` until the playhead is moved. */
  readonly firstRun: number;
  readonly status: Status;
  /** Whether a run is under way, paused or not. */
  readonly active: boolean;
  /** Whether `onStart` has been called for this run, and nothing has ended it. */
  readonly playing: boolean;
  /** Whether an async `onStart` has yet to return. */
  readonly awaitsStart: boolean;
  /** The previous step's value. */
  readonly input: unknown;
  /** Set while it plays backward: the position at which it began to. */
  readonly backFrom: number | undefined;
  readonly outcome: Outcome | undefined;
  /** The run's `finished` and `signal`. */
  readonly handle: RunHandle;
  /** Whether anything has asked for `handle`, which is made on demand. */
  readonly hasHandle: boolean;
  /** What it was started with, if it is a root. */
  readonly options: RunOptions | undefined;
  /** The nearest value of a start option, here or above. */
  inherited<K extends keyof RunOptions>(key: K): RunOptions[K];

  // Its time. retime.ts pauses and scales it.

  /** Set from the first start on. */
  readonly clock: Scheduler;
  /** Own milliseconds since the run began. */
  readonly elapsed: number;
  /** Its own `timeScale`. */
  readonly scale: number;
  /** Own milliseconds for each of the clock's: all scales above multiplied, or 0 if paused. */
  readonly rate: number;
  /** Whether a pause, here or above or of the clock, holds time still. */
  readonly frozen: boolean;
  /** Whether the clock holds an alarm of its. */
  readonly hasAlarm: boolean;
  /** `elapsed` was `base` when the clock read `anchor`, and has gone on at `rate` since. */
  readonly base: number;
  readonly anchor: number;
  /** What the clock reads when `elapsed` is `time`, if the rate stays as it is. */
  clockTimeAt(time: number): number;
  /** Runs `alarm` as a turn when `elapsed` reaches `time`. It replaces the alarm before it. */
  at(time: number, alarm: ((life: Lifecycle) => void) | undefined): void;
  /** Has `task` drawn on every frame while time passes. It replaces the task before it. */
  drawWith(task: FrameTask | undefined): void;

  // Beginning

  /** Starts from outside. A run that a parent waits for is replaced, and the parent waits on. */
  start(options?: RunOptions): void;
  /** The first half of `start`: begins a new run, which keeps a pause and waits for `play`. */
  reopen(options?: RunOptions): void;
  /** The second half of `start`: calls `onStart` as soon as nothing holds it back. */
  play(): void;
  /**
   * Runs `child` below this run, after the current turn; `childEnded` hears of its end, once.
   * With `backFrom` it plays backward from that position.
   */
  launch(child: Lifecycle, input?: unknown, backFrom?: number): void;

  // Moving the playhead

  /**
   * Starts over within the same run: backward from `backFrom`, or else forward from `position`.
   * `between` runs while nothing plays.
   */
  replay(backFrom: number | undefined, position?: number, between?: () => void): void;
  /** Sets its position and direction, drops its alarm, and leaves all else as it is. */
  placeAt(position: number, backward: boolean): void;
  /** Returns what puts it, and its command, back as they are now. */
  snapshot(): () => void;

  // Ending. The first three do nothing unless it is playing, and wait for the end of a pause.

  complete(value?: unknown): void;
  fail(error: unknown): void;
  /** Ends as `outcome` says, such as a child's. */
  close(outcome: Outcome): void;
  /** Stops a run that is under way, now. */
  stop(reason?: unknown): void;
  /** Ends the run now, or the coming one if it has yet to start. `quiet` leaves the owner untold. */
  end(outcome: Outcome, quiet?: boolean): void;
  /** Cleans up as for a stop, and yet completes, with no value. A `skip` ends a wait this way. */
  cutShort(): void;

  // Errors

  /** Fails the run if it is playing, and otherwise reports `error`. */
  crash(error: unknown): void;
  /** Reports an error that cannot fail a run, such as a listener's. */
  report(error: unknown): void;
  /** Reports a failure that no owner takes, unless someone asks for `finished` in this task. */
  reportFailure(error: unknown): void;

  // Turns. turns.ts has `post` and `atomically`.

  /** Takes a turn for `action`, after the current one if any, unless the run has ended by then. */
  act<A>(action: (argument: A) => void, argument?: A): void;
}

/** A command as its lifecycle sees it. hooks.ts says what each symbol means. */
export interface Behaviour {
  onStart(): unknown;
  onUpdate?(dt: number): unknown;
  onStop(): unknown;
  onDestroy?(): unknown;
  readonly [kind]?: string;
  readonly [beginsFrozen]?: boolean;
  readonly [restores]?: boolean;
  readonly [queued]?: boolean;
  readonly [transparent]?: boolean;
  readonly [waitsForInput]?: boolean;
  readonly [yoyo]?: boolean;
  readonly [properties]?: readonly string[];
  readonly [lapResults]?: readonly unknown[];
  [childEnded]?(child: Lifecycle, outcome: Outcome): void;
  [endsWith]?(child: Lifecycle): boolean;
  [stopOrder]?(): readonly Lifecycle[];
  [measure]?(): number;
  [layout]?(): Cue[];
  [currentLap]?(): readonly [start: number, length: number] | undefined;
  [turn]?(): void;
  [snapshot]?(): () => void;
  [retimed]?(): void;
  [revive]?(member: Lifecycle, prepare: () => void): void;
  [rewind]?(since: number): Undo | undefined;
}

/** Anything that has a lifecycle: a command, a scope, a machine or a queue. */
export interface Runnable {
  readonly [lifecycle]: Lifecycle;
}

/** The options of `start`, checked. Within the library, any running command can be the scope. */
export interface RunOptions extends Omit<StartOptions, 'scope'> {
  scope?: Runnable;
}

/** The place of a member in its parent's time. */
export interface Cue {
  readonly life: Lifecycle;
  readonly start: number;
  readonly end: number;
}

/** Takes back what a run wrote. A seek applies these from the latest `run` to the earliest. */
export interface Undo {
  readonly run: number;
  undo(): void;
}

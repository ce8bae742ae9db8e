import { AbstractCommand } from '../commands/abstract-command.js';
import { watched } from '../kernel/callbacks.js';
import { lifecycle, measure, retimed } from '../kernel/hooks.js';
import { betweenTurns } from '../kernel/turns.js';
import { EPSILON } from '../time/deadline-heap.js';
import type { FrameTask } from '../time/frame-list.js';
import { isReduced } from './dom/reduced-motion.js';
import { readStyles } from './dom/style-batch.js';
import { checkProgress } from './easing/easing.js';
import { unclaim } from './tracks/claims.js';
import type { Holder, Track } from './tracks/track.js';
import type { EasingFunction, MotionOptions } from './types.js';

/** The options that most motions do not have. */
export interface PlayOptions extends Pick<MotionOptions, 'essential' | 'onUpdate' | 'onInterrupt'> {
  round?: number;
  /** Gives the values of a play, where they differ from one target to the next. */
  valuesFor?: (target: object) => object;
  /** Hears of the first track of each new play. */
  onPlay?: (tracks: Track) => void;
  /** Hears of each track that has written its last. It comes only with `onPlay`. */
  onLetGo?: (track: Track) => void;
}

/** Those options, and what their callbacks have heard of this run. */
interface Extras extends PlayOptions {
  heardTime?: number;
  interrupted?: boolean;
}

/**
 * The half of a motion that turns its time into values. It is its own frame task. Easings, setters
 * and callbacks are users' code, which may end or restart the run at any point; a track that has
 * lost its `holder` by then is not written.
 */
export abstract class Painter extends AbstractCommand<void> implements FrameTask, Holder {
  slot = -1;
  /** The latest play; nothing while a ref is empty. */
  tracks: Track | undefined;
  protected readonly duration: number;
  protected readonly extras: Extras | undefined;
  protected readonly ease: EasingFunction;

  constructor(duration: number, ease: EasingFunction, options: PlayOptions) {
    super();
    const { essential, onUpdate, onInterrupt, round, valuesFor, onPlay, onLetGo } = options;
    this.duration = duration;
    this.ease = ease;
    if (essential || onUpdate || onInterrupt || round || valuesFor || onPlay) {
      this.extras = { essential, onUpdate, onInterrupt, round, valuesFor, onPlay, onLetGo };
    }
  }

  get remaining(): number {
    const life = this[lifecycle];
    const remaining = (life.backFrom ?? this.duration) - life.elapsed;
    return remaining > EPSILON ? remaining : 0;
  }

  /** Whether the movement of an element is skipped at this moment. */
  get still(): boolean {
    return !this.extras?.essential && isReduced(this[lifecycle]);
  }

  [measure](): number {
    return this.duration;
  }

  [retimed](): void {
    this.guard(() => {
      this.catchUp(this.time);
      if (this[lifecycle].frozen) this.notify(this.time);
    });
  }

  draw(): void {
    const { time } = this;
    this.paint(time, true);
    if (this.extras && this.slot >= 0) this.notify(time);
  }

  /** With `isFrame` it writes as a frame does, also over what the user has assigned. */
  render(isFrame?: boolean): void {
    if (this[lifecycle].playing) this.guard(() => this.paint(this.time, false, !isFrame));
  }

  surrender(track: Track): void {
    const life = this[lifecycle];
    this.guard(() => {
      if (track.pending && this.overdue) readStyles();
      const progress = track.moves && this.still ? this.end : this.progressAt(this.time);
      if (track.holder) track.catchUp(progress);
    });
    if (!track.holder) return;
    this.letGo(track);
    if (life.backFrom === undefined) track.cutAt = life.elapsed;
    this.interrupt();
  }

  crash(error: unknown): void {
    this.release();
    this[lifecycle].crash(error);
  }

  /** The share of its duration at which it stands. */
  protected get time(): number {
    const { backFrom, elapsed } = this[lifecycle];
    const { duration } = this;
    if ((backFrom ?? duration) - elapsed <= EPSILON) return this.end;
    return (backFrom === undefined ? elapsed : backFrom - elapsed) / duration;
  }

  /** The time, and the progress, at which this run ends. */
  protected get end(): number {
    return this[lifecycle].backFrom === undefined ? 1 : 0;
  }

  /**
   * With `ask`, a track that has yet to read its styles does so now, and not later in the batch.
   * `between` says that this is neither a frame nor an end, so the tracks only catch up.
   */
  protected paint(time: number, ask: boolean, between?: boolean): void {
    // Taken first, as the easing may begin another play.
    let track = this.tracks;
    const progress = this.progressAt(time);
    let still: boolean | undefined;
    // All are measured before any is written, as `auto` depends on the others.
    for (let each = track; ask && each; each = each.next) if (each.pending) readStyles();
    for (; track; track = track.next) {
      if (!track.holder) continue;
      if (track.moves) still ??= this.still;
      const shown = still && track.moves ? this.end : progress;
      if (between) track.catchUp(shown);
      else track.write(shown, true);
    }
  }

  protected notify(time: number): void {
    const { extras } = this;
    if (!extras?.onUpdate || extras.heardTime === time) return;
    extras.heardTime = time;
    watched(this[lifecycle], extras.onUpdate(time));
  }

  protected letGo(track: Track): void {
    track.drop();
    this.extras?.onLetGo?.(track);
  }

  /** Lets go of all that the run holds. */
  protected release(): void {
    for (let track = this.tracks; track; track = track.next) if (track.holder) this.letGo(track);
    if (this.tracks) unclaim(this.tracks);
  }

  protected guard(action: () => void): void {
    try {
      action();
    } catch (error) {
      this.crash(error);
    }
  }

  protected override onStop(): void {
    const { time } = this;
    this.guard(() => this.catchUp(time));
    this.release();
    this.interrupt();
    if (!this[lifecycle].clock.silent) this.notify(time);
  }

  /** Whether it has moved on since its start within one step, with no frame to read its styles. */
  private get overdue(): boolean {
    const life = this[lifecycle];
    return life.clock.stepping && life.elapsed > 0;
  }

  private catchUp(time: number): void {
    this.paint(time, this.overdue, true);
  }

  private progressAt(time: number): number {
    if (time === 0 && this.end === 0) return 0;
    const { ease } = this;
    const progress = checkProgress(watched(this[lifecycle], ease(time)));
    // A sine falls short of 1 by a rounding error, and the end value has to be exact.
    return time === 1 && Math.abs(progress - 1) < EPSILON ? 1 : progress;
  }

  private interrupt(): void {
    const { extras } = this;
    const onInterrupt = extras?.onInterrupt;
    if (!onInterrupt || extras.interrupted || !this.remaining) return;
    if (this[lifecycle].clock.silent) return;
    extras.interrupted = true;
    // By then the motion that took over has all its claims in place.
    betweenTurns(() => this.guard(() => watched(this[lifecycle], onInterrupt())));
  }
}

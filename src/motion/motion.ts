import { recordingOf } from '../commands/playhead/journal.js';
import { watched } from '../kernel/callbacks.js';
import { lifecycle, properties, rewind, snapshot, turn } from '../kernel/hooks.js';
import type { Lifecycle, Undo } from '../kernel/lifecycle.js';
import { leavePlan } from '../kernel/tree/changes.js';
import { EPSILON } from '../time/deadline-heap.js';
import { isElement } from './dom/places.js';
import { refreshReducedMotion } from './dom/reduced-motion.js';
import { Painter, type PlayOptions } from './painter.js';
import { carry } from './playhead/arithmetic.js';
import { History } from './playhead/history.js';
import { logWrite } from './playhead/value-log.js';
import { afterCommit, awaitingRefs, commitsAreHeard } from './refs.js';
import { dereference } from './targets.js';
import { claim, claimAlone, claimOn, evict } from './tracks/claims.js';
import type { Track } from './tracks/track.js';
import type { EasingFunction } from './types.js';

const finish = (life: Lifecycle): void => (life.command as unknown as Motion<object>).finish();

/**
 * Moves the properties of one target over a known time, in either direction. Each run makes a new
 * play, or goes over an earlier one again. A subclass says what its tracks are.
 */
export abstract class Motion<Values extends object> extends Painter {
  readonly #source: object;
  readonly #values: Values;
  protected viaRef = false;
  /** Just the run of the first play until there is a second, which few motions have. */
  #history: History | number = 0;

  constructor(
    source: object,
    values: Values,
    duration: number,
    ease: EasingFunction,
    options: PlayOptions,
  ) {
    super(duration, ease, options);
    this.#source = source;
    this.#values = values;
  }

  get [properties](): readonly string[] {
    return Object.keys(this.#values);
  }

  [rewind](since: number): Undo | undefined {
    const history = this.#history;
    const play =
      typeof history === 'object'
        ? history.rewind(since)
        : history >= since && this.tracks && { run: history, tracks: this.tracks };
    if (!play) return undefined;
    this.release();
    this.tracks = undefined;
    const undo = (): void => {
      for (let track: Track | undefined = play.tracks; track; track = track.next) {
        evict(track.target, track.key);
        this.undo(track);
      }
      watched(this[lifecycle], this.extras?.onUpdate?.(0));
    };
    return { run: play.run, undo: () => this.guard(undo) };
  }

  [turn](): void {
    const life = this[lifecycle];
    const { tracks } = this;
    const position = this.time * this.duration;
    const backward = life.backFrom === undefined;
    life.placeAt(position, backward);
    if (backward && tracks) life.at(0, () => this.guard(() => this.replay(tracks, 0)));
    else life.at(backward ? position : this.duration, finish);
    for (let track = tracks; track; track = track.next) if (track.holder) track.cutAt = undefined;
  }

  [snapshot](): () => void {
    const { run } = this[lifecycle];
    const { tracks } = this;
    const history = this.#history;
    const holds: { track: Track; held: boolean; cutAt: number | undefined }[] = [];
    for (let track = tracks; track; track = track.next) {
      holds.push({ track, held: !!track.holder, cutAt: track.cutAt });
    }
    return () => {
      if (typeof history === 'object') history.rewind(run + 1);
      this.#history = history;
      this.tracks = tracks;
      const alone = tracks && holds.every(({ held }) => held) && claimAlone(tracks);
      for (const { track, held, cutAt } of holds) {
        track.cutAt = cutAt;
        if (!held || track.holder) continue;
        if (!alone) claim(track);
        track.hold(this);
      }
    };
  }

  override surrender(track: Track): void {
    const life = this[lifecycle];
    recordingOf(life)?.noteState(life);
    if (!life.clock.silent) leavePlan(life.parent);
    super.surrender(track);
    // No position of its own marks when a paused motion lost the property, so it never has it back.
    if (life.rate === 0 && track.cutAt !== undefined) track.cutAt = 0;
  }

  override draw(): void {
    if (this.outOfDate) this.bind();
    super.draw();
  }

  /** Takes up the ref if it has been filled, or now holds another element. */
  bind(): void {
    const life = this[lifecycle];
    life.atomically(() => {
      if (life.playing) {
        if (this.outOfDate) this.guard(() => this.rebind(false));
      } else if (!this.outOfDate) {
        // A child's effects come before its parent's ref is filled, so the commit may not be over.
        afterCommit(() => life.playing || awaitingRefs.delete(this));
      } else if (awaitingRefs.delete(this) && life.owner?.status !== 'stopped') {
        // It was over before React could render, and has waited for this commit to set its values.
        this.guard(() => this.rebind(true));
        this.release();
      }
    });
  }

  finish(): void {
    const life = this[lifecycle];
    const { run } = life;
    const { end } = this;
    try {
      if (this.outOfDate) this.rebind(false);
      this.paint(end, true);
      if (life.run !== run || !life.playing) return;
      const missed = commitsAreHeard && awaitingRefs.size > 0 && awaitingRefs.has(this);
      this.release();
      if (missed && !life.clock.silent) this.awaitCommit();
      this.notify(end);
      if (life.run === run) life.complete();
    } catch (error) {
      this.crash(error);
    }
  }

  /** The tracks of a new play. It evicts the holder of each property before it reads its start. */
  protected abstract tracksFor(target: object, values: Values): Track[];

  protected undo(track: Track): void {
    track.restore();
  }

  protected override release(): void {
    if (awaitingRefs.size > 0) awaitingRefs.delete(this);
    super.release();
  }

  protected override onStart(): void {
    const life = this[lifecycle];
    const { extras, tracks } = this;
    const { run } = life;
    const length = life.backFrom ?? this.duration;
    if (tracks && typeof this.#history === 'number') {
      this.#history = new History(this.#history, tracks);
    }
    this.tracks = undefined;
    if (extras) Object.assign(extras, { heardTime: undefined, interrupted: false });
    if (length > 0) {
      life.drawWith(this);
      life.at(length, finish);
    }
    try {
      this.begin();
      if (this.viaRef && life.run === run && life.playing) this.awaitCommit();
    } catch (error) {
      this.crash(error);
    }
    if (length === 0 && life.run === run && life.playing) this.finish();
  }

  /** Whether its ref holds something that it does not move yet. */
  private get outOfDate(): boolean {
    if (!this.viaRef) return false;
    const { current } = this.#source as { current?: unknown };
    return !!current && current !== this.tracks?.root;
  }

  /**
   * The state change that started it may be about to fill its ref or to replace the element, so it
   * attends the coming commit. With an empty ref it waits longer, if it plays on or takes no time.
   */
  private awaitCommit(): void {
    awaitingRefs.add(this);
    afterCommit(() => {
      const waits = !this.tracks && (this[lifecycle].playing || this.duration === 0);
      if (!waits) awaitingRefs.delete(this);
    });
  }

  /** Moves to what the ref holds now, and takes back what it wrote on what it held before. */
  private rebind(ended: boolean): void {
    const { tracks } = this;
    leavePlan(this[lifecycle].parent);
    super.release();
    this.tracks = undefined;
    for (let track = tracks; track && !ended; track = track.next) this.undo(track);
    awaitingRefs.delete(this);
    this.begin(ended);
  }

  /** Claims the properties and shows the start, unless the ref is empty. */
  private begin(ended = false): void {
    const life = this[lifecycle];
    const target = dereference(this.#source, this.#values);
    this.viaRef = target !== this.#source;
    // What the ref comes to hold has been left out of the seeks so far.
    if (!target) leavePlan(life.parent);
    if (!target) return;
    const history = this.#history;
    const earlier = typeof history === 'object' ? history.recall(life) : undefined;
    if (earlier?.tracks.root !== target) this.play(target);
    else if (earlier.exact || !this.backUp(earlier.tracks)) this.replay(earlier.tracks, -Infinity);
    else this.play(target);
    if (isElement(target)) refreshReducedMotion();
    if (ended || this.remaining > 0) this.paint(this.time, ended);
  }

  private play(target: object): void {
    const life = this[lifecycle];
    const { run, playing } = life;
    const values = (this.extras?.valuesFor?.(target) as Values | undefined) ?? this.#values;
    const tracks = this.tracksFor(target, values);
    const [first] = tracks;
    if (!first || life.run !== run || life.playing !== playing) return;
    for (let index = 1; index < tracks.length; index++)
      (tracks[index - 1] as Track).next = tracks[index];
    first.root = target;
    this.tracks = first;
    const alone = claimAlone(first);
    for (const track of tracks) {
      if (!alone) claim(track);
      if (life.run !== run || life.playing !== playing) return;
      this.hold(track, true);
    }
    this.extras?.onPlay?.(first);
    const history = this.#history;
    if (typeof history === 'object') history.record(life, first);
    else this.#history = run;
  }

  /** Begins to write through `track`. A seek is told how to take that back. */
  private hold(track: Track, isNew: boolean): void {
    const life = this[lifecycle];
    const journal = recordingOf(life);
    if (journal) {
      const before = isNew ? undefined : track.read();
      logWrite(journal, life, track);
      journal.note(() =>
        this.guard(() => {
          if (track.holder) track.drop();
          if (before === undefined) track.restore();
          else track.put(before);
          if (isNew && track === this.tracks) watched(life, this.extras?.onUpdate?.(0));
        }),
      );
    }
    track.hold(this);
  }

  /**
   * Going back over a lap of which there is no record, with another lap's play for a model. If that
   * has relative values, which differ from lap to lap, sets all to where this lap began, and says so.
   */
  private backUp(model: Track): boolean {
    let track: Track | undefined = model;
    while (track && !track.relative) track = track.next;
    if (!track || this[lifecycle].backFrom === undefined) return false;
    for (track = model; track; track = track.next) {
      evict(track.target, track.key);
      const present = track.read();
      recordingOf(this[lifecycle])?.note(track.put.bind(track, present));
      track.write(1);
      const end = track.read();
      track.restore();
      if (track.relative) track.put(carry(present, end, track.read(), 1));
    }
    return true;
  }

  /**
   * Goes over an earlier play. Backward, a property that was taken over comes back at that same
   * position; this claims those that have come due since `after`.
   */
  private replay(tracks: Track, after: number): void {
    const life = this[lifecycle];
    const { backFrom, run } = life;
    const now = Math.max(after, life.elapsed) + EPSILON;
    let next = Infinity;
    this.tracks = tracks;
    for (let track: Track | undefined = tracks; track; track = track.next) {
      if (backFrom === undefined) track.cutAt = undefined;
      const due = track.cutAt === undefined ? 0 : (backFrom as number) - track.cutAt;
      if (track.holder || due < after || (track.cutAt ?? 1) <= EPSILON) continue;
      if (due > now) next = Math.min(next, due);
      // With no way left to go, it yields to a motion that has begun to go back from here.
      else if (backFrom !== 0 || !claimOn(track.target, track.key)?.holder?.remaining) {
        claim(track);
        if (life.run !== run || !life.playing) return;
        this.hold(track, false);
      }
    }
    if (next < Infinity) life.at(next, () => this.guard(() => this.replay(tracks, next)));
    else if (after >= 0) life.at(backFrom as number, finish);
  }
}

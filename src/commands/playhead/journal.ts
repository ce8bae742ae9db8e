import type { Lifecycle } from '../../kernel/lifecycle.js';
import { runningTree } from '../../kernel/tree/ownership.js';
import { type Actor, watchTurns } from '../../kernel/turns.js';
import { EPSILON } from '../../time/deadline-heap.js';
import { Scheduler } from '../../time/scheduler.js';

/** Past this many entries the older half goes. A seek to before what is left begins from 0. */
const MOST_ENTRIES = 400_000;

/** The values that a loop has written, as they stand at the end of a pair of its laps. */
export interface Reading {
  /**
   * Set if the last pairs have each moved them alike. It is told that `pairs` more are being passed,
   * and returns what sets the values for then.
   */
  readonly carry?: (pairs: number, until: number) => () => void;
}

/** What the motions on a journal have written. `before` is the loop's last reading, if it has one. */
export interface ValueLog {
  read(loop: Lifecycle, before: Reading | undefined): Reading;
}

/** The journal that is noting what `life` does, if one is. */
export function recordingOf({ clock }: Lifecycle): Journal | undefined {
  return clock instanceof Journal && clock.recording ? clock : undefined;
}

/**
 * The private clock of one command's seeks. Its time is that command's position. Going forward it
 * plays in silence, and notes how to take each instant back; going backward it applies those notes.
 * So a move costs what lies between its two ends, and leaves what playing would by construction.
 */
export class Journal extends Scheduler {
  /** The run that it records, and when that is next to do something. */
  run = 0;
  nextEventAt = Infinity;
  /** The earliest position to which it can go back. */
  floor = 0;
  /** Whether what happens on it is being noted. */
  recording = false;
  /** Whether the subject has been turned round since the last move. The next move takes that back. */
  turned = false;
  /** Set by the first motion that plays on it. */
  values: ValueLog | undefined;
  /** The instant of each entry, and what takes it back. */
  readonly #instants: number[] = [];
  readonly #undos: (() => void)[] = [];
  /** The instant under way, how many there have been, and in which each command was last noted. */
  #instant = 0;
  #count = 0;
  readonly #notedIn = new Map<Lifecycle, number>();
  /** The stretches in which laps were passed. No move can end inside one. */
  readonly #gaps: { from: number; until: number }[] = [];
  /** The instants up to which laps may be passed, as something then comes in their way. */
  readonly #barriers: number[] = [];
  #retryFrom = Infinity;

  constructor() {
    super();
    this.silent = true;
  }

  /** Notes how to take back something that is about to happen. */
  note(undo: () => void): void {
    this.#instants.push(this.#present());
    this.#undos.push(undo);
  }

  /** Notes how `life` stands, before the first change to it at this instant. */
  readonly noteState = (life: Lifecycle): void => {
    if (life !== this.subject && life.parent?.clock !== this) return;
    this.#present();
    if (this.#notedIn.get(life) === this.#count) return;
    this.#notedIn.set(life, this.#count);
    this.note(life.snapshot());
  };

  /** How far ahead laps may be passed. */
  get room(): number {
    const ahead = this.#barriers.filter((barrier) => barrier > this.time + EPSILON);
    return Math.min(this.horizon, ...ahead) - this.time;
  }

  /** Notes that laps are being passed from now until then. */
  noteGap(until: number): void {
    this.#gaps.push({ from: this.time, until });
    this.note(() => this.#gaps.pop());
  }

  /** Says that laps should not have been passed across the present. The move goes back, and retries. */
  objectToGap(from: number): void {
    this.#barriers.push(this.time);
    this.#retryFrom = Math.min(this.#retryFrom, from);
    this.horizon = this.time;
  }

  /** The time to which a move to `time` would have to go back. */
  reachFor(time: number): number {
    // Each gap that is undone may begin inside another.
    for (const { from, until } of this.#gaps.toReversed()) {
      if (until > time + EPSILON) time = Math.min(time, from - 3 * EPSILON);
    }
    return time;
  }

  /** Takes up a run that has played on to `position` by itself. What it did meanwhile is not noted. */
  rejoin(position: number): void {
    if (position + EPSILON >= this.nextEventAt) this.#forget(this.#undos.length, position);
    this.time = position;
  }

  /**
   * Moves the subject, which is on this clock, to `time`, and draws that. Returns false if a
   * listener has interfered on the way back, so that the rest of the notes are of no use.
   */
  moveTo(time: number): boolean {
    if (!this.#undoWhile(() => this.turned)) return false;
    for (let from = time; from < Infinity; from = this.#retryFrom) {
      if (!this.#goBack(this.reachFor(from))) return false;
      this.#retryFrom = Infinity;
      this.#record(() => this.step(time, false));
      if (this.#retryFrom < Infinity) this.#retryFrom -= 3 * EPSILON;
    }
    this.#barriers.length = 0;
    this.step(time, true);
    this.nextEventAt = this.nextDue;
    return true;
  }

  /** Has the subject turned round by `turn`, as an instant of its own. */
  noteTurn(turn: (life: Lifecycle) => void): void {
    const life = this.subject as Lifecycle;
    this.#instant = -Infinity;
    this.turned = true;
    this.note(() => {
      this.turned = false;
      this.#instant = -Infinity;
    });
    for (const step of runningTree(life)) this.noteState(step);
    this.#record(() => turn(life));
  }

  #record(action: () => void): void {
    this.recording = true;
    const before = watchTurns(this.noteState as (actor: Actor) => void);
    action();
    watchTurns(before);
    this.recording = false;
  }

  /** The instant under way. Deadlines that differ by rounding alone are taken back together. */
  #present(): number {
    if (this.time <= this.#instant + EPSILON) return this.#instant;
    const count = this.#undos.length;
    if (count > MOST_ENTRIES && this.#gaps.every(({ until }) => until < this.time)) {
      this.#forget(count >> 1, this.#instants[count >> 1] as number);
    }
    this.#count++;
    this.#instant = this.time;
    return this.time;
  }

  #forget(count: number, floor: number): void {
    this.#instants.splice(0, count);
    this.#undos.splice(0, count);
    this.floor = floor;
  }

  #goBack(time: number): boolean {
    if (time >= this.time) return true;
    if (!this.#undoWhile((instant) => instant > time + EPSILON)) return false;
    this.time = Math.max(time, 0);
    this.#instant = -Infinity;
    return true;
  }

  /** Takes back the last entry for as long as `test` holds of its instant, and no one interferes. */
  #undoWhile(test: (instant: number) => boolean): boolean {
    const life = this.subject as Lifecycle;
    const kept = life.memberList?.journal;
    const instants = this.#instants;
    while (test(instants.at(-1) ?? -Infinity)) {
      this.time = instants.pop() as number;
      this.#undos.pop()?.();
      if (!life.active || life.run !== this.run || life.memberList?.journal !== kept) return false;
    }
    return true;
  }
}

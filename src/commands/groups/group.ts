import { checkOptions, refuse } from '../../errors/refuse.js';
import { latestRun } from '../../kernel/control.js';
import {
  childEnded,
  currentLap,
  endsWith,
  layout,
  lifecycle,
  measure,
  snapshot,
  turn,
  yoyo,
} from '../../kernel/hooks.js';
import type { Cue, Lifecycle } from '../../kernel/lifecycle.js';
import { nextLap } from '../../kernel/timing/pacing.js';
import { forgetPlan } from '../../kernel/tree/changes.js';
import { adopt } from '../../kernel/tree/members.js';
import { runningChildren } from '../../kernel/tree/ownership.js';
import type { Outcome } from '../../kernel/types.js';
import { EPSILON } from '../../time/deadline-heap.js';
import { AbstractCommand } from '../abstract-command.js';
import { recordingOf } from '../playhead/journal.js';
import { checkKnown, noLaterThan, planOf, positionOf } from '../playhead/length.js';
import { type LoopWatch, watchLoop } from '../playhead/long-loops.js';
import { BackwardLap, endReachedBy } from './backward-lap.js';

/** Options of everything that loops. */
export interface LoopOptions {
  /** The total number of plays: 0 and 1 mean once, -1 and `Infinity` for ever. */
  loop?: number;
  /** Plays every second lap backward. */
  yoyo?: boolean;
}

const LOOP_OPTIONS = ['loop', 'yoyo'];

// Symbols, as users extend the groups, and every plain name is theirs.

/** Set on a group whose members play one after another. */
export const inTurn: unique symbol = Symbol();
/** Has a lap that was going backward go forward again. Returns what to do first, as a turn. */
export const resumeLap: unique symbol = Symbol();

export function checkLoopCount(count: number): number {
  return count >= -1 && Math.floor(count) === count
    ? count
    : refuse('loop count', count, 'a whole number of plays, or -1 for ever');
}

/** The length of a lap that is to be played from its end, which an endless one does not have. */
function finiteLapLength(life: Lifecycle): number {
  checkKnown(life, Infinity);
  const { lapLength } = planOf(life);
  return lapLength < Infinity
    ? lapLength
    : refuse('length of a yoyo lap', lapLength, 'steps that end');
}

/** A lap of a group. It is replaced and never changed, so a snapshot has only to keep it. */
interface Lap {
  readonly index: number;
  /** Whether the group as a whole goes backward. */
  readonly rewinding: boolean;
  /** The group's `elapsed` when the lap stood at 0, had it gone forward all the while. */
  readonly beganAt: number;
  /** Members whose run is later than this have played in the lap, as have those `behind`. */
  readonly afterRun: number;
  readonly behind?: ReadonlySet<Lifecycle>;
  /** Set while the members go backward: in a yoyo's second lap, or else while `rewinding`. */
  readonly backward?: BackwardLap;
}

const NO_LAP: Lap = { index: 0, rewinding: true, beganAt: 0, afterRun: 0 };

/** A command that plays its members in laps. A subclass says how one lap goes forward. */
export abstract class Group<T> extends AbstractCommand<T> {
  readonly [yoyo]: boolean;
  #loopCount: number;
  #lap = NO_LAP;
  /** The value of the last forward lap. */
  #value: T | undefined;
  #watch: LoopWatch | undefined;

  constructor(options: LoopOptions = {}, known: readonly string[] = LOOP_OPTIONS) {
    super();
    const { loop = 0 } = checkOptions(options, known);
    this.#loopCount = checkLoopCount(loop);
    this[yoyo] = Boolean(options.yoyo);
    adopt(this[lifecycle], []);
  }

  /** The total number of plays: 0 and 1 mean once, -1 and `Infinity` for ever. */
  get loopCount(): number {
    return this.#loopCount;
  }

  set loopCount(count: number) {
    this.#loopCount = checkLoopCount(count);
    forgetPlan(this[lifecycle]);
  }

  /** The lap that is playing, from 0. */
  get currentLoop(): number {
    return this.#lap.index;
  }

  get [inTurn](): boolean {
    return false;
  }

  /** The places of the members in one lap. */
  abstract [layout](): Cue[];

  [measure](): number {
    const { cues, lapLength } = planOf(this[lifecycle]);
    if (cues.length === 0) return 0;
    return lapLength === 0 && this.#plays === Infinity ? Infinity : lapLength * this.#plays;
  }

  [currentLap](): [number, number] | undefined {
    if (this.#plays < Infinity) return undefined;
    const { lapLength } = planOf(this[lifecycle]);
    const position = positionOf(this[lifecycle]);
    return [position - (position % lapLength) || 0, lapLength];
  }

  /** True in the last lap of a forward run. A subclass adds whether that lap ends with the child. */
  [endsWith](): boolean {
    const { index, rewinding, backward } = this.#lap;
    return this[inTurn] && index + 1 >= this.#plays && !rewinding && !backward;
  }

  [childEnded](child: Lifecycle, outcome: Outcome): void {
    const { backward } = this.#lap;
    if (!backward) this.onMemberEnded(child, outcome);
    else if (outcome.status === 'failed') this.fail(outcome.error);
    else backward.advance(child);
  }

  [turn](): void {
    const life = this[lifecycle];
    const { backward, beganAt } = this.#lap;
    life.drawWith(undefined);
    const goOn = backward ? this.#turnForward(backward) : this.#turnBack(life.elapsed - beganAt);
    life.at(life.elapsed, goOn);
  }

  /** The default is for a group with one member. */
  [resumeLap](behind: ReadonlySet<Lifecycle>, _position: number): (() => void) | undefined {
    if (this[lifecycle].firstChild) return undefined;
    return () => (behind.size > 0 ? this.endLap(this.#value) : this.playLap());
  }

  [snapshot](): () => void {
    const lap = this.#lap;
    const value = this.#value;
    const watch = this.#watch;
    const restoreBackward = lap.backward?.snapshot();
    return () => {
      this.#lap = lap;
      this.#value = value;
      this.#watch = watch;
      restoreBackward?.();
    };
  }

  protected get members(): readonly Lifecycle[] {
    return this[lifecycle].members as Lifecycle[];
  }

  /** Plays one lap forward, and calls `endLap` or `fail` when it is over. */
  protected abstract playLap(): void;

  protected abstract onMemberEnded(child: Lifecycle, outcome: Outcome): void;

  /** Called before each lap and each run: from here until `playLap`, no lap goes forward. */
  protected leaveLap(): void {}

  protected override onStart(): void {
    const { backFrom } = this[lifecycle];
    const { index, rewinding, beganAt, backward } = this.#lap;
    this.#watch = undefined;
    if (backFrom === undefined) this.#beginLap(0);
    // A run that goes back over the one before sets off from where that ended.
    else if (!rewinding && !backward) this.#turnBack(backFrom - beganAt)();
    else if (!rewinding) this.#beginLap(index, backward?.positionAt(backFrom));
    else this.#beginLap(this.#plays < Infinity ? this.#plays - 1 : 0);
  }

  protected endLap(value: T | undefined): void {
    const life = this[lifecycle];
    const { index, rewinding, beganAt } = this.#lap;
    const next = index + (rewinding ? -1 : 1);
    const endless = !rewinding && this.#plays === Infinity;
    this.#value = value;
    this.leaveLap();
    if (
      next < 0 ||
      next >= this.#plays ||
      life.memberList?.size === 0 ||
      (endless && life.clock.skippedOn)
    ) {
      this.complete(value);
      return;
    }
    const journal = recordingOf(life);
    if (journal && !rewinding && next % 2 === 0) {
      this.#watch = watchLoop(life, journal, this.#watch, next, this.#plays, (lap) =>
        this.#beginLap(lap),
      );
      if (!this.#watch) return;
    }
    if (endless) nextLap(life, beganAt, () => this.#beginLap(next));
    else life.act(() => this.#beginLap(next));
  }

  get #plays(): number {
    return this.#loopCount < 0 ? Infinity : Math.max(1, this.#loopCount);
  }

  #isMirrored(index: number): boolean {
    return this[yoyo] && index % 2 === 1;
  }

  /** `missed` is how far into the lap a run joins it that goes back over a yoyo's second lap. */
  #beginLap(index: number, missed = 0): void {
    const life = this[lifecycle];
    const rewinding = life.backFrom !== undefined;
    const beganAt = life.elapsed - missed;
    let backward: BackwardLap | undefined;
    this.leaveLap();
    if (this.#isMirrored(index) !== rewinding) {
      const length = finiteLapLength(life);
      backward = this.#backwardLap(
        planOf(life).cues.filter((cue) => cue.life.run > 0),
        length,
      );
    }
    this.#lap = { index, rewinding, beganAt, afterRun: latestRun(), behind: undefined, backward };
    if (backward) backward.advance();
    // To join a lap midway, it begins in the past.
    else if (missed > EPSILON) life.at(beganAt, () => this.playLap());
    else this.playLap();
  }

  #backwardLap(cues: readonly Cue[], from: number): BackwardLap {
    return new BackwardLap(this[lifecycle], cues, from, this[inTurn], () =>
      this.endLap(this.#value),
    );
  }

  /** Turns a lap whose members go forward, `passed` after its start. Returns what goes on with it. */
  #turnBack(passed: number): () => void {
    const life = this[lifecycle];
    const { afterRun, behind } = this.#lap;
    const { cues, lapLength } = planOf(life);
    let position = noLaterThan(passed, lapLength);
    const running = this[inTurn]
      ? cues.findIndex((cue) => cue.life.active && cue.life.owner === life)
      : -1;
    const current = cues[running];
    if (current) position = current.start + positionOf(current.life) / (current.life.scale || 1);
    const played = (current ? cues.slice(0, running + 1) : cues).filter(
      ({ life: member }) =>
        (member.run > afterRun || behind?.has(member)) && endReachedBy(member) >= 0,
    );
    this.leaveLap();
    const lap = this.#turnAt(position);
    const backward = this.#backwardLap(played, position);
    this.#lap = { ...lap, backward };
    return () => backward.advance();
  }

  #turnForward({ position, waiting }: BackwardLap): (() => void) | undefined {
    const running = runningChildren(this[lifecycle]);
    this.#lap = {
      ...this.#turnAt(position),
      behind: new Set([...waiting, ...running]),
      backward: undefined,
    };
    return this[resumeLap](waiting, position);
  }

  /** Turns the group's own playhead round, at `position` in its lap. */
  #turnAt(position: number): Lap {
    const life = this[lifecycle];
    const { index, rewinding } = this.#lap;
    const { lapLength } = planOf(life);
    const intoLap = this.#isMirrored(index) ? lapLength - position : position;
    life.placeAt((index > 0 ? index * lapLength : 0) + intoLap, !rewinding);
    return {
      index,
      rewinding: !rewinding,
      beganAt: life.elapsed - position,
      afterRun: latestRun(),
    };
  }
}

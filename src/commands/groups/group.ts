import { checkOptions, refuse } from '../../errors/refuse.js';
import { childEnded, layout, lifecycle, measure, yoyo } from '../../kernel/hooks.js';
import type { Cue, Lifecycle } from '../../kernel/lifecycle.js';
import { nextLap } from '../../kernel/timing/pacing.js';
import { adopt } from '../../kernel/tree/members.js';
import type { Outcome } from '../../kernel/types.js';
import { EPSILON } from '../../time/deadline-heap.js';
import { AbstractCommand } from '../abstract-command.js';
import { BackwardLap } from '../playhead/backward-lap.js';
import { endOf, positionOf } from '../playhead/length.js';

/** Options of everything that loops. */
export interface LoopOptions {
  /** The total number of plays: 0 and 1 mean once, -1 and `Infinity` for ever. */
  loop?: number;
  /** Plays every second lap backward. */
  yoyo?: boolean;
}

const LOOP_OPTIONS = ['loop', 'yoyo'];

export function checkLoopCount(count: number): number {
  return count >= -1 && Math.floor(count) === count
    ? count
    : refuse('loop count', count, 'a whole number of plays, or -1 for ever');
}

/** The length of a lap that is to be played from its end, which an endless one does not have. */
function finiteLength(cues: readonly Cue[]): number {
  const length = endOf(cues);
  return length < Infinity ? length : refuse('length of a yoyo lap', length, 'steps that end');
}

/** A command that plays its members in laps. A subclass says how one lap goes forward. */
export abstract class Group<T> extends AbstractCommand<T> {
  readonly [yoyo]: boolean;
  #loopCount: number;
  #lap = 0;
  #lapBeganAt = 0;
  #backwardLap: BackwardLap | undefined;
  /** The value of the last forward lap. */
  #value: T | undefined;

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
  }

  /** The lap that is playing, from 0. */
  get currentLoop(): number {
    return this.#lap;
  }

  override get progress(): number {
    if (this.#plays < Infinity) return super.progress;
    return (positionOf(this[lifecycle]) / endOf(this[layout](undefined))) % 1 || 0;
  }

  /** The places of the members in one lap. */
  abstract [layout](until: number | undefined): Cue[];

  [measure](until: number | undefined): number {
    const cues = this[layout](until);
    const length = endOf(cues);
    if (cues.length === 0) return 0;
    return length === 0 && this.#plays === Infinity ? Infinity : length * this.#plays;
  }

  [childEnded](child: Lifecycle, outcome: Outcome): void {
    if (!this.#backwardLap) this.onMemberEnded(child, outcome);
    else if (outcome.status === 'failed') this.fail(outcome.error);
    else this.#backwardLap.advance(child);
  }

  protected get members(): readonly Lifecycle[] {
    return this[lifecycle].members as Lifecycle[];
  }

  /** Whether the run goes forward, and ends as this lap does. */
  protected get endsWithLap(): boolean {
    return (
      this.#lap + 1 >= this.#plays && !this.#backwardLap && this[lifecycle].backFrom === undefined
    );
  }

  /** Plays one lap forward, and calls `endLap` or `fail` when it is over. */
  protected abstract playLap(): void;

  protected abstract onMemberEnded(child: Lifecycle, outcome: Outcome): void;

  /** Called before each lap and each run: from here until `playLap`, no lap goes forward. */
  protected leaveLap(): void {}

  protected override onStart(): void {
    const { backFrom } = this[lifecycle];
    this.#lap = 0;
    if (backFrom === undefined) {
      this.#beginLap();
      return;
    }
    const length = endOf(this[layout](backFrom));
    const lap = Math.min(
      length > 0 ? Math.floor((backFrom + EPSILON) / length) : Infinity,
      this.#plays - 1,
    );
    if (lap < Infinity) this.#lap = lap;
    this.#beginLap(this.#lap > 0 ? Math.max(0, backFrom - lap * length) : backFrom);
  }

  protected endLap(value: T | undefined): void {
    const life = this[lifecycle];
    const forward = life.backFrom === undefined;
    const lap = this.#lap + (forward ? 1 : -1);
    this.#value = value;
    this.leaveLap();
    if (lap < 0 || lap >= this.#plays || this.members.length === 0) {
      this.complete(value);
      return;
    }
    const next = (): void => {
      this.#lap = lap;
      this.#beginLap();
    };
    if (forward && this.#plays === Infinity) nextLap(life, this.#lapBeganAt, next);
    else life.act(next);
  }

  get #plays(): number {
    return this.#loopCount < 0 ? Infinity : Math.max(1, this.#loopCount);
  }

  /** `position` is how far into this lap a run that has just turned round stands. */
  #beginLap(position?: number): void {
    const life = this[lifecycle];
    const mirrored = this[yoyo] && this.#lap % 2 === 1;
    const rewinding = life.backFrom !== undefined;
    this.#lapBeganAt = life.elapsed;
    this.#backwardLap = undefined;
    this.leaveLap();
    if (mirrored !== rewinding) {
      const cues = this[layout](position ?? Infinity);
      this.#backwardLap = new BackwardLap(life, cues, position ?? finiteLength(cues), () =>
        this.endLap(this.#value),
      );
      this.#backwardLap.advance();
      return;
    }
    // Rewinding through a mirrored lap is forward play. To join it midway, it begins in the past.
    const missed = position === undefined ? 0 : finiteLength(this[layout](Infinity)) - position;
    if (missed > EPSILON) life.at(life.elapsed - missed, () => this.playLap());
    else this.playLap();
  }
}

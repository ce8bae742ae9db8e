import { warnOfSurplus } from '../../errors/mistakes.js';
import { checkLimit } from '../../errors/refuse.js';
import { kind, layout, lifecycle, snapshot } from '../../kernel/hooks.js';
import type { Cue, Lifecycle } from '../../kernel/lifecycle.js';
import { resultIn } from '../../kernel/outcome.js';
import { runningChildren } from '../../kernel/tree/ownership.js';
import type { Outcome, Steps, StepValues } from '../../kernel/types.js';
import { EPSILON } from '../../time/deadline-heap.js';
import { type Duration, toMilliseconds } from '../../time/duration.js';
import { cueAt, planOf } from '../playhead/length.js';
import { Enumerator, listOf, type SerialOptions } from './enumerator.js';
import { resumeLap } from './group.js';

/** Options of `parallel`. */
export interface ParallelOptions extends SerialOptions {
  /** The most steps that run at once. */
  limit?: number;
  /** The least time between one step's start and the next's. */
  stagger?: Duration;
}

const OPTIONS = ['loop', 'yoyo', 'keepGoing', 'limit', 'stagger'];

/** Runs its steps at the same time. Its value is the array of theirs, in list order. */
export class ParallelCommandEnumerator<T = unknown[]> extends Enumerator<T> {
  readonly #limit: number;
  readonly #stagger: number;
  #inLap = false;
  #running = 0;
  #nextStartAt = 0;
  /** The members that a lap which has turned forward again has no need to launch. */
  #begun: ReadonlySet<Lifecycle> | undefined;

  constructor(options: ParallelOptions = {}, ...surplus: []) {
    super(options, OPTIONS);
    warnOfSurplus(surplus, 'options alone, and then addCommand');
    this.#limit = checkLimit('limit', options.limit ?? Infinity);
    this.#stagger = toMilliseconds(options.stagger ?? 0, 'stagger');
  }

  get [kind](): string {
    return 'parallel';
  }

  [layout](): Cue[] {
    const limited = this.#limit < this.members.length;
    /** When each member that holds a place ends, the soonest last. */
    const ends: number[] = [];
    let start = 0;
    return this.members.map((member) => {
      if (ends.length === this.#limit) start = Math.max(start, ends.pop() as number);
      const cue = cueAt(member, start);
      // A place that a step of unknown length holds is never counted on.
      const freeAt = Number.isNaN(cue.end) ? Infinity : cue.end;
      if (limited) ends.splice(ends.findLastIndex((end) => end >= freeAt) + 1, 0, freeAt);
      start += this.#stagger;
      return cue;
    });
  }

  override [resumeLap](behind: ReadonlySet<Lifecycle>, position: number): () => void {
    const life = this[lifecycle];
    const running = runningChildren(life).filter(({ parent }) => parent === life);
    const begun = new Set([...behind, ...running]);
    const next = this.#stagger > 0 && planOf(life).cues.find((cue) => !begun.has(cue.life));
    this.#begin(
      running.length,
      next && next.start < Infinity ? life.elapsed + next.start - position : -Infinity,
    );
    this.#begun = begun;
    return this.#fill;
  }

  override [snapshot](): () => void {
    const restoreList = super[snapshot]();
    const inLap = this.#inLap;
    const running = this.#running;
    const nextStartAt = this.#nextStartAt;
    return () => {
      restoreList();
      this.#inLap = inLap;
      this.#running = running;
      this.#nextStartAt = nextStartAt;
    };
  }

  protected override insertMembers(newcomers: Lifecycle[], index: number): void {
    super.insertMembers(newcomers, index);
    if (this.#inLap) this[lifecycle].act(this.#fill);
  }

  protected override leaveLap(): void {
    this.#inLap = false;
  }

  protected playLap(): void {
    this.#begin(0, -Infinity);
    this.#fill();
  }

  protected onMemberEnded(_: Lifecycle, outcome: Outcome): void {
    this.#running--;
    if (this.tolerates(outcome)) this.#fill();
  }

  /** Runs a member again that has had its turn in this lap. `prepare` is called if it will. */
  protected relaunch(member: Lifecycle, prepare: () => void): void {
    const life = this[lifecycle];
    if (!life.playing || !this.#inLap || listOf(life).indexOf(member) >= this.cursor) return;
    prepare();
    this.#running++;
    life.launch(member, life.input);
  }

  #begin(running: number, nextStartAt: number): void {
    this.rewindList(0);
    this.#inLap = true;
    this.#running = running;
    this.#nextStartAt = nextStartAt;
    this.#begun = undefined;
  }

  /** Launches one member a turn, so that each sees what the ones before it did. */
  readonly #fill = (): void => {
    const life = this[lifecycle];
    let member = listOf(life).at(this.cursor);
    while (member && this.#begun?.has(member)) member = listOf(life).at(++this.cursor);
    if (!this.#inLap || this.#running >= this.#limit) return;
    if (!member) {
      if (this.#running === 0) this.conclude(this.members.map(({ outcome }) => resultIn(outcome)));
    } else if (life.elapsed + EPSILON < this.#nextStartAt) {
      // Setting the alarm again would cost it its place among equal deadlines.
      if (!life.hasAlarm) life.at(this.#nextStartAt, this.#fill);
    } else {
      if (this.#stagger > 0) this.#nextStartAt = life.elapsed + this.#stagger;
      this.cursor++;
      this.#running++;
      life.launch(member, life.input);
      life.act(this.#fill);
    }
  };
}

/**
 * Runs `steps` at the same time; a failure stops the rest. Its value is theirs, in list order.
 *
 * @example
 * const [user, posts] = await run(parallel([loadUser, loadPosts], { limit: 4 }));
 */
export function parallel<const S extends readonly Steps[]>(
  steps: S,
  options?: ParallelOptions,
  ...surplus: []
): ParallelCommandEnumerator<StepValues<S>> {
  warnOfSurplus(surplus, 'parallel([first, second], options)');
  const group = new ParallelCommandEnumerator<StepValues<S>>(options);
  group.addCommand(steps);
  return group;
}

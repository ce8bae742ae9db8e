import { checkLoopCount, Group } from '../../commands/groups/group.js';
import { cueAt } from '../../commands/playhead/length.js';
import { toLifecycle } from '../../commands/steps.js';
import { warnOfSurplus } from '../../errors/mistakes.js';
import { checkFunction, checkOptions, refuse } from '../../errors/refuse.js';
import { childEnded, kind, layout, lifecycle } from '../../kernel/hooks.js';
import type { Cue, Lifecycle } from '../../kernel/lifecycle.js';
import { resultIn } from '../../kernel/outcome.js';
import { onNextFrame, tookNoTime } from '../../kernel/timing/pacing.js';
import { adopt } from '../../kernel/tree/members.js';
import type { Command, Outcome, Step, StepValue } from '../../kernel/types.js';
import { EPSILON } from '../../time/deadline-heap.js';
import { type Duration, toMilliseconds } from '../../time/duration.js';
import { checkAnswer, warnOfJob } from '../checks.js';
import { Decorator } from '../decorator.js';

/** Options of `repeat`. With neither `while` nor `count` it goes on until it is stopped. */
export interface RepeatOptions<T = unknown> {
  /** Asked before each play, with the last play's value and the number of plays so far. */
  while?: (last: T | undefined, plays: number) => boolean;
  /** The time from one play's start to the next's. A play that overruns delays the next. */
  every?: Duration;
  /** The most plays. */
  count?: number;
}

/** How many plays that take no time a `while` loop makes before it waits for a frame. */
const BURST = 1000;

/** A fixed number of plays, and so of known length. */
class Repeat<T> extends Group<T> {
  constructor(step: Step, count: number) {
    super({ loop: count });
    const life = toLifecycle(step);
    // A loop count of 0 would mean once.
    if (count !== 0) adopt(this[lifecycle], [life]);
  }

  get [kind](): string {
    return 'repeat';
  }

  [layout](): Cue[] {
    return this.members.map((member) => cueAt(member, 0));
  }

  protected playLap(): void {
    const [member] = this.members;
    if (member) this[lifecycle].launch(member, this[lifecycle].input);
    else this.endLap(undefined);
  }

  protected onMemberEnded(_: Lifecycle, outcome: Outcome): void {
    if (outcome.status === 'failed') this.fail(outcome.error);
    else this.endLap(resultIn(outcome) as T);
  }
}

class RepeatWhile<T> extends Decorator<T> {
  readonly #test: (last: T | undefined, plays: number) => boolean;
  readonly #period: number;
  /** How many instant plays in a row it allows itself. */
  readonly #burst: number;
  #last: T | undefined;
  #plays = 0;
  #instantPlays = 0;
  #playBeganAt = 0;
  /** How many plays have ended under `skip`. */
  #skippedPlays = 0;

  constructor(step: Step, { while: test, every = 0, count = Infinity }: RepeatOptions<T>) {
    const period = toMilliseconds(every, 'every');
    const most = checkLoopCount(count) < 0 ? Infinity : count;
    if (test !== undefined) checkFunction('while', test);
    super(step);
    this.#test = (last, plays) =>
      plays < most && (!test || checkAnswer(this[lifecycle], 'while', test(last, plays)));
    this.#period = period;
    this.#burst = most < Infinity ? Infinity : test ? BURST : 1;
  }

  get [kind](): string {
    return 'repeat';
  }

  override [childEnded](_: Lifecycle, outcome: Outcome): void {
    const life = this[lifecycle];
    if (outcome.status === 'failed') {
      life.close(outcome);
      return;
    }
    this.#last = resultIn(outcome) as T;
    // What a `while` waits for may never come while no time passes, so `skip` gives it one burst.
    if (life.clock.skippedOn && ++this.#skippedPlays >= this.#burst) {
      this.complete(this.#last);
      return;
    }
    // Asking before the interval as well as after it spares the wait after the last play.
    if (!this.#goesOn()) return;
    const next = (): unknown => this.#goesOn() && this.#play();
    const due = this.#playBeganAt + this.#period;
    this.#instantPlays = tookNoTime(life, this.#playBeganAt) ? this.#instantPlays + 1 : 0;
    if (due > life.elapsed + EPSILON) {
      life.at(due, next);
    } else if (this.#instantPlays < this.#burst) {
      this.#play();
    } else {
      this.#instantPlays = 0;
      onNextFrame(life, next);
    }
  }

  protected override onStart(): void {
    this.#last = undefined;
    this.#plays = 0;
    this.#skippedPlays = 0;
    this.#instantPlays = 0;
    if (this.#goesOn()) this.#play();
  }

  /** Completes the run if it does not. */
  #goesOn(): boolean {
    const test = this.#test;
    if (!test(this.#last, this.#plays)) this.complete(this.#last);
    return this[lifecycle].playing;
  }

  #play(): void {
    this.#plays++;
    this.#playBeganAt = this[lifecycle].elapsed;
    this.launch(this.child);
  }
}

/**
 * Plays `step` a number of times (`Infinity` or -1 for ever), or as the options say. A failure ends
 * it. Its value is the last play's.
 *
 * @example
 * repeat(blink, 3);
 * repeat(fetchStatus, { every: '2s', while: (status) => status !== 'done' });
 */
export function repeat<S extends Step>(
  step: S,
  times: number | RepeatOptions<StepValue<S>>,
  ...surplus: []
): Command<StepValue<S> | undefined> {
  warnOfSurplus(surplus, 'repeat(step, count) or repeat(step, { count, every })');
  warnOfJob(step, 'repeat(() => queue.add(step), count)');
  if (typeof times === 'number') return new Repeat(step, times);
  if (typeof times === 'object')
    return new RepeatWhile(step, checkOptions(times, ['while', 'every', 'count']));
  return refuse('count', times, 'a number of plays, or { while, every }');
}

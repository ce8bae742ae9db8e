import { Group, type LoopOptions, resumeLap } from '../../commands/groups/group.js';
import { Roll } from '../../commands/groups/roll.js';
import { cueAt } from '../../commands/playhead/length.js';
import { toLifecycle } from '../../commands/steps.js';
import { warnOfSurplus } from '../../errors/mistakes.js';
import { refuse } from '../../errors/refuse.js';
import { kind, layout, lifecycle, snapshot } from '../../kernel/hooks.js';
import type { Cue, Lifecycle } from '../../kernel/lifecycle.js';
import { MAX_DEPTH } from '../../kernel/limits.js';
import { adopt } from '../../kernel/tree/members.js';
import { runningChildren } from '../../kernel/tree/ownership.js';
import type { Command, Outcome, Step } from '../../kernel/types.js';
import { EPSILON } from '../../time/deadline-heap.js';
import { Label, PlacedStep, type Position } from './position.js';
import { type Mark, type Placement, schedule } from './schedule.js';

/** Steps, labels and placed steps. Lists are flattened; `false`, `null` and `undefined` are left out. */
export type TimelineSteps = Step | PlacedStep | false | null | undefined | readonly TimelineSteps[];

const AT_THE_END: Position = { from: 'end', offset: 0 };

class Timeline extends Group<void> {
  readonly #placements: readonly Placement[];
  /** What the lap that goes forward does, and how much of that is done. */
  #marks: readonly Mark[] | undefined;
  #cursor = 0;
  #ended = new Roll<Lifecycle | undefined>();
  /** How many members from the first on have all ended. */
  #settled = 0;
  /** The `elapsed` at which the schedule reads 0. It moves when a step ends early or late. */
  #origin = 0;
  #input: unknown;

  constructor(steps: readonly PlacedStep[], options: LoopOptions | undefined) {
    super(options);
    const members = steps.map(({ step }) => toLifecycle(step));
    const names = new Map<string | undefined, number>();
    this.#placements = steps.map(({ position }, index) => {
      const anchor = names.get(position.name);
      if (position.from === 'name' && anchor === undefined) {
        refuse('position', position.name, 'a label or a name that comes before it', 'unknown-step');
      }
      const name = members[index]?.name;
      if (name !== undefined && !names.has(name)) names.set(name, index);
      return { ...position, anchor };
    });
    adopt(this[lifecycle], members);
  }

  get [kind](): string {
    return 'timeline';
  }

  [layout](): Cue[] {
    const cues: Cue[] = [];
    // The members with no known end, the first of them, and what they make of the times that wait
    // for them: NaN or Infinity.
    const endless = new Set<number>();
    let open = Infinity;
    let openEnd = 0;
    let shift = 0;
    for (const { time, action, index, length } of schedule(this.members, this.#placements)) {
      const life = this.members[index] as Lifecycle;
      const start = time + shift;
      if (action !== 'launch') {
        if (action === 'await-all' ? open <= index : endless.has(index)) shift = openEnd;
      } else if (Number.isFinite(length)) {
        cues.push({ life, start, end: start + length });
      } else {
        const cue = cueAt(life, start);
        cues.push(cue);
        open = Math.min(open, index);
        endless.add(index);
        openEnd += cue.end;
      }
    }
    return cues;
  }

  override [resumeLap](behind: ReadonlySet<Lifecycle>, position: number): () => void {
    const life = this[lifecycle];
    const { members } = this;
    const begun = new Set([...behind, ...runningChildren(life)]);
    const marks = schedule(members, this.#placements);
    const hasBegun = ({ action, index }: Mark): boolean =>
      action === 'launch' && begun.has(members[index] as Lifecycle);
    const last = marks.findLastIndex(hasBegun);
    this.#begin(marks, position);
    for (const member of members) if (behind.has(member)) this.#take(member, member.outcome);
    // A wait that lies behind must not be met again, for it would move the origin.
    const isPassed = (mark: Mark, at: number): boolean =>
      mark.action !== 'launch' &&
      (at < last || (mark.time <= position + EPSILON && this.#isMet(mark)));
    this.#marks = marks.filter((mark, at) => !hasBegun(mark) && !isPassed(mark, at));
    return this.#advance;
  }

  override [snapshot](): () => void {
    const restoreGroup = super[snapshot]();
    const restoreEnded = this.#ended.snapshot();
    const marks = this.#marks;
    const cursor = this.#cursor;
    const ended = this.#ended;
    const settled = this.#settled;
    const origin = this.#origin;
    const input = this.#input;
    return () => {
      restoreGroup();
      restoreEnded();
      this.#marks = marks;
      this.#cursor = cursor;
      this.#ended = ended;
      this.#settled = settled;
      this.#origin = origin;
      this.#input = input;
    };
  }

  protected override leaveLap(): void {
    this.#marks = undefined;
  }

  protected playLap(): void {
    this.#begin(schedule(this.members, this.#placements), 0);
    this.#advance();
  }

  protected onMemberEnded(member: Lifecycle, outcome: Outcome): void {
    if (outcome.status === 'failed') {
      this.fail(outcome.error);
      return;
    }
    this.#take(member, outcome);
    this.#advance();
  }

  #begin(marks: readonly Mark[], position: number): void {
    const life = this[lifecycle];
    this.#marks = marks;
    this.#cursor = 0;
    this.#ended = new Roll();
    this.#settled = 0;
    this.#origin = life.elapsed - position;
    this.#input = life.input;
  }

  #take(member: Lifecycle, outcome: Outcome | undefined): void {
    if (outcome?.status === 'completed' && !(member.command instanceof Label)) {
      this.#input = outcome.value;
    }
    this.#ended.add(member);
    while (this.#ended.has(this.members[this.#settled])) this.#settled++;
  }

  #isMet({ action, index }: Mark): boolean {
    return this.#settled > index || (action === 'await' && this.#ended.has(this.members[index]));
  }

  /** Launches one member a turn, so that each sees what the ones before it did. */
  readonly #advance = (): void => {
    const life = this[lifecycle];
    const marks = this.#marks;
    if (!marks) return;
    let mark = marks[this.#cursor];
    for (; mark && mark.action !== 'launch'; mark = marks[++this.#cursor]) {
      if (!this.#isMet(mark)) return;
      this.#origin = life.elapsed - mark.time;
    }
    if (!mark) {
      if (this.#settled === this.members.length) this.endLap(undefined);
    } else if (this.#origin + mark.time > life.elapsed + EPSILON) {
      // Setting the alarm again would cost it its place among equal deadlines.
      if (!life.hasAlarm) life.at(this.#origin + mark.time, this.#advance);
    } else {
      this.#cursor++;
      life.at(0, undefined);
      life.launch(this.members[mark.index] as Lifecycle, this.#input);
      life.act(this.#advance);
    }
  };
}

/**
 * A series with overlaps. A step begins when all before it have ended, unless `at` places it.
 *
 * @example
 * timeline([slideIn, label('hit'), shake, at('<', flash), at('-=100', fadeOut)]).start();
 */
export function timeline(
  steps: TimelineSteps,
  options?: LoopOptions,
  ...surplus: []
): Command<void> {
  warnOfSurplus(surplus, 'timeline([first, second], options)');
  const placed = ([steps] as unknown[])
    .flat(MAX_DEPTH)
    .filter((step) => step !== false && step !== null && step !== undefined)
    .map((step) => (step instanceof PlacedStep ? step : new PlacedStep(AT_THE_END, step as Step)));
  return new Timeline(placed, options);
}

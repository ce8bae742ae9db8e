import { warnOfSurplus } from '../../errors/mistakes.js';
import { refuse } from '../../errors/refuse.js';
import { lifecycleOfThis } from '../../kernel/control.js';
import { kind, lapResults, layout, lifecycle, revive, snapshot } from '../../kernel/hooks.js';
import type { Cue, Lifecycle } from '../../kernel/lifecycle.js';
import { resultIn } from '../../kernel/outcome.js';
import { setPaused } from '../../kernel/timing/retime.js';
import { leavePlan } from '../../kernel/tree/changes.js';
import { indexOfName, release } from '../../kernel/tree/members.js';
import type { Outcome, Steps, StepValues } from '../../kernel/types.js';
import { cueAt } from '../playhead/length.js';
import { toLifecycles } from '../steps.js';
import { Enumerator, listOf, type SerialOptions } from './enumerator.js';
import { inTurn, resumeLap } from './group.js';
import { Results } from './results.js';

const OPTIONS = ['loop', 'yoyo', 'keepGoing'];

/** Runs its steps one after another. Its value is the array of theirs. */
export class SerialCommandEnumerator<T = unknown[]> extends Enumerator<T> {
  #results = new Results();
  #input: unknown;
  /** The member that was launched last, while a lap goes forward. */
  #current: Lifecycle | undefined;
  /** Where the next lap begins, after a `jumpTo` between laps. */
  #entry: number | undefined;
  /** Whether a `jumpTo` has moved the cursor since the current member was launched. */
  #jumped = false;
  #breakpoints: Set<Lifecycle | undefined> | undefined;
  #stepping = false;

  constructor(options: SerialOptions = {}, ...surplus: []) {
    super(options, OPTIONS);
    warnOfSurplus(surplus, 'options alone, and then addCommand');
  }

  get [kind](): string {
    return 'serial';
  }

  get [lapResults](): readonly unknown[] {
    return this.#results.values;
  }

  override get [inTurn](): boolean {
    return true;
  }

  [layout](): Cue[] {
    let start = 0;
    return this.members.map((member) => {
      const cue = cueAt(member, start);
      start = cue.end;
      return cue;
    });
  }

  override [resumeLap](behind: ReadonlySet<Lifecycle>): (() => void) | undefined {
    const life = this[lifecycle];
    const { members } = this;
    const last = members.findLastIndex(
      (member) => behind.has(member) || (member.active && member.owner === life),
    );
    this.#begin(last + 1);
    for (const member of members) if (behind.has(member)) this.#take(member, member.outcome);
    this.#current = members[last];
    return this.#current?.active ? undefined : () => this.#launchNext();
  }

  override [snapshot](): () => void {
    const restoreList = super[snapshot]();
    const results = this.#results;
    const size = results.values.length;
    const input = this.#input;
    const current = this.#current;
    return () => {
      restoreList();
      results.cutTo(size);
      this.#results = results;
      this.#input = input;
      this.#current = current;
    };
  }

  /** Adds steps before the one at `index`. Behind the playhead, they play in the next lap. */
  insert(step: Steps, index: number, ...surplus: []): void {
    const { size } = listOf(lifecycleOfThis(this, 'insert'));
    warnOfSurplus(surplus, 'insert([first, second], index)');
    this.insertMembers(toLifecycles(step), this.#indexOf(index, size));
  }

  /** Takes out every step, and stops the one that runs. */
  clear(): void {
    const life = lifecycleOfThis(this, 'clear');
    this.cursor = 0;
    release(life, 0, Infinity);
  }

  /** Stops the current step and goes on from this one. Before a start, sets where play begins. */
  jumpTo(indexOrName: number | string): void {
    const life = lifecycleOfThis(this, 'jumpTo');
    const index = this.#indexOf(indexOrName, listOf(life).size - 1);
    const current = life.playing ? this.#current : undefined;
    leavePlan(life);
    if (current) this.cursor = index;
    else this.#entry = index;
    this.#jumped = current !== undefined;
    if (current?.owner === life) current.stop();
  }

  /** Completes now, with `value` or else the values so far, whatever steps and laps are left. */
  finish(value?: T): void {
    const life = lifecycleOfThis(this, 'finish');
    leavePlan(life);
    // As on a stop, the lap's end never comes, so what `keepGoing` has put off is reported.
    super.onStop();
    if (life.active)
      life.end({ status: 'completed', value: value === undefined ? this[lapResults] : value });
  }

  /** Pauses whenever play reaches this step, before it begins. Returns the function that undoes it. */
  breakAt(indexOrName: number | string): () => void {
    const list = listOf(lifecycleOfThis(this, 'breakAt'));
    const member = list.at(this.#indexOf(indexOrName, list.size - 1));
    this.#breakpoints ??= new Set();
    this.#breakpoints.add(member);
    return () => void this.#breakpoints?.delete(member);
  }

  /** Plays to the end of the current step, and pauses before the next. */
  step(): void {
    lifecycleOfThis(this, 'step');
    this.#stepping = true;
    this.resume();
  }

  protected override insertMembers(newcomers: Lifecycle[], index: number): void {
    const life = this[lifecycle];
    const ahead = index === listOf(life).size && this.#entry === undefined;
    super.insertMembers(newcomers, index);
    if (!ahead || life.status !== 'completed') return;
    // A layer that has run out plays what is added to it, for as long as its player runs.
    life.parent?.command[revive]?.(life, () => {
      this.#entry = index;
    });
  }

  protected override leaveLap(): void {
    this.#current = undefined;
  }

  protected playLap(): void {
    this.#begin(this.#entry ?? 0);
    this.#entry = undefined;
    this.#launchNext();
  }

  protected onMemberEnded(member: Lifecycle, outcome: Outcome): void {
    if (!this.tolerates(outcome)) return;
    this.#take(member, outcome);
    if (this.#jumped) this.#results.dropFrom(this[lifecycle], this.cursor);
    this.#launchNext();
  }

  #begin(cursor: number): void {
    this.rewindList(cursor);
    this.#results = new Results();
    this.#input = this[lifecycle].input;
  }

  #take(member: Lifecycle, outcome: Outcome | undefined): void {
    this.#results.add(this[lifecycle], member, resultIn(outcome));
    if (outcome?.status === 'completed') this.#input = outcome.value;
  }

  #launchNext(): void {
    const life = this[lifecycle];
    const member = listOf(life).at(this.cursor);
    const breaks = this.#stepping || this.#breakpoints?.has(member);
    this.#stepping = false;
    this.#jumped = false;
    if (!member) {
      this.conclude(this[lapResults]);
      this.#stepping = breaks === true && life.playing;
      return;
    }
    if (breaks && !life.clock.silent && !life.clock.skippedOn) setPaused(life, true);
    this.cursor++;
    this.#current = member;
    life.launch(member, this.#input);
  }

  #indexOf(place: number | string, last: number): number {
    const index = typeof place === 'string' ? indexOfName(this[lifecycle], place) : place;
    return Number.isInteger(index) && index >= 0 && index <= last
      ? index
      : refuse('step', place, `a step's name or an index up to ${last}`, 'unknown-step');
  }
}

/**
 * Runs `steps` one after another, and stops at the first failure. Its value is the array of theirs.
 *
 * @example
 * serial([wait(200), () => load(), ({ input }) => show(input)], { loop: 3 });
 */
export function serial<const S extends readonly Steps[]>(
  steps: S,
  options?: SerialOptions,
  ...surplus: []
): SerialCommandEnumerator<StepValues<S>> {
  warnOfSurplus(surplus, 'serial([first, second], options)');
  const series = new SerialCommandEnumerator<StepValues<S>>(options);
  series.addCommand(steps);
  return series;
}

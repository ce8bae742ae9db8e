import { refuse } from '../../errors/refuse.js';
import { endsWith, kind, lapResults, layout, lifecycle, revive } from '../../kernel/hooks.js';
import type { Cue, Lifecycle } from '../../kernel/lifecycle.js';
import { resultIn } from '../../kernel/outcome.js';
import { setPaused } from '../../kernel/timing/retime.js';
import { release } from '../../kernel/tree/members.js';
import type { Outcome, Steps, StepValues } from '../../kernel/types.js';
import { cueAt } from '../playhead/length.js';
import { toLifecycles } from '../steps.js';
import { Enumerator, type SerialOptions } from './enumerator.js';

const OPTIONS = ['loop', 'yoyo', 'keepGoing'];

/** Runs its steps one after another. Its value is the array of theirs. */
export class SerialCommandEnumerator<T = unknown[]> extends Enumerator<T> {
  #results: unknown[] = [];
  #input: unknown;
  /** The member that was launched last, while a lap goes forward. */
  #current: Lifecycle | undefined;
  /** Where the next lap begins, after a `jumpTo` between laps. */
  #entry: number | undefined;
  #breakpoints: Set<Lifecycle | undefined> | undefined;
  #stepping = false;

  constructor(options: SerialOptions = {}) {
    super(options, OPTIONS);
  }

  get [kind](): string {
    return 'serial';
  }

  get [lapResults](): readonly unknown[] {
    return this.#results;
  }

  [endsWith](): boolean {
    return this.cursor === this.members.length && this.endsWithLap;
  }

  [layout](until: number | undefined): Cue[] {
    let start = 0;
    return this.members.map((member) => {
      const cue = cueAt(member, start, until);
      start = cue.end;
      return cue;
    });
  }

  /** Adds steps before the one at `index`. Behind the playhead, they play in the next lap. */
  insert(step: Steps, index: number): void {
    this.insertMembers(toLifecycles(step), this.#indexOf(index, this.members.length));
  }

  /** Takes out every step, and stops the one that runs. */
  clear(): void {
    this.cursor = 0;
    release(this[lifecycle], 0, this.members.length);
  }

  /** Stops the current step and goes on from this one. Before a start, sets where play begins. */
  jumpTo(indexOrName: number | string): void {
    const index = this.#indexOf(indexOrName, this.members.length - 1);
    const current = this[lifecycle].playing ? this.#current : undefined;
    if (current) this.cursor = index;
    else this.#entry = index;
    if (current?.owner === this[lifecycle]) current.stop();
  }

  /** Completes now, with `value` or else the values so far, whatever steps and laps are left. */
  finish(value: T = this.#results as T): void {
    if (this[lifecycle].active) this[lifecycle].end({ status: 'completed', value });
  }

  /** Pauses whenever play reaches this step, before it begins. Returns the function that undoes it. */
  breakAt(indexOrName: number | string): () => void {
    const member = this.members[this.#indexOf(indexOrName, this.members.length - 1)];
    this.#breakpoints ??= new Set();
    this.#breakpoints.add(member);
    return () => void this.#breakpoints?.delete(member);
  }

  /** Plays to the end of the current step, and pauses before the next. */
  step(): void {
    this.#stepping = true;
    this.resume();
  }

  protected override insertMembers(newcomers: Lifecycle[], index: number): void {
    const life = this[lifecycle];
    const ahead = index === this.members.length && this.#entry === undefined;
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
    this.rewindList(this.#entry ?? 0);
    this.#entry = undefined;
    this.#results = [];
    this.#input = this[lifecycle].input;
    this.#launchNext();
  }

  protected onMemberEnded(_: Lifecycle, outcome: Outcome): void {
    if (!this.tolerates(outcome)) return;
    this.#results.push(resultIn(outcome));
    if (outcome.status === 'completed') this.#input = outcome.value;
    this.#launchNext();
  }

  #launchNext(): void {
    const life = this[lifecycle];
    const member = this.members[this.cursor];
    const breaks = this.#stepping || this.#breakpoints?.has(member);
    this.#stepping = false;
    if (!member) {
      this.conclude(this.#results);
      this.#stepping = breaks === true && life.playing;
      return;
    }
    if (breaks && !life.clock.silent) setPaused(life, true);
    this.cursor++;
    this.#current = member;
    life.launch(member, this.#input);
  }

  #indexOf(place: number | string, last: number): number {
    const index =
      typeof place === 'string' ? this.members.findIndex((m) => m.name === place) : place;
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
): SerialCommandEnumerator<StepValues<S>> {
  const series = new SerialCommandEnumerator<StepValues<S>>(options);
  series.addCommand(steps);
  return series;
}

import { endReachedBy } from '../commands/groups/backward-lap.js';
import { cueAt } from '../commands/playhead/length.js';
import { checkOptions, refuse } from '../errors/refuse.js';
import { Decorator } from '../flow/decorator.js';
import { childEnded, kind, layout, lifecycle, measure, retimed } from '../kernel/hooks.js';
import type { Cue, Lifecycle } from '../kernel/lifecycle.js';
import type { Command, Outcome, Step } from '../kernel/types.js';
import { toFiniteTime } from '../time/duration.js';
import type { Scheduler } from '../time/scheduler.js';
import type { Bus } from './output/bus.js';
import { DECLICK } from './output/gains.js';
import type { DuckOptions } from './types.js';

class Duck<T> extends Decorator<T> {
  readonly #bus: Bus;
  readonly #level: number;
  readonly #fade: number;
  /** While it holds the bus down: its clock and rate, which are gone by the time that it lets go. */
  #hold: { clock: Scheduler; rate: number } | undefined;

  constructor(bus: Bus, step: Step, level: number, fade: number) {
    super(step);
    this.#bus = bus;
    this.#level = level;
    this.#fade = fade;
  }

  get [kind](): string {
    return 'duck';
  }

  [layout](): Cue[] {
    return [cueAt(this.child, 0)];
  }

  [measure](): number {
    return cueAt(this.child, 0).end;
  }

  [retimed](): void {
    this.#follow();
  }

  override [childEnded](child: Lifecycle, outcome: Outcome): void {
    this.#letGo();
    super[childEnded](child, outcome);
  }

  protected override onStart(): void {
    const life = this[lifecycle];
    const { backFrom } = life;
    this.#follow();
    life.launch(this.child, life.input, backFrom && endReachedBy(this.child));
  }

  protected override onStop(): void {
    this.#letGo();
  }

  #follow(): void {
    const { clock, rate } = this[lifecycle];
    // A seek or a skip passes in silence, on a clock of its own.
    if (clock.subject) {
      this.#letGo();
      return;
    }
    this.#hold = { clock, rate };
    this.#moveTo(this.#level);
  }

  #letGo(): void {
    this.#moveTo(1);
    this.#hold = undefined;
  }

  #moveTo(level: number): void {
    if (!this.#hold) return;
    const { clock, rate } = this.#hold;
    // Nothing tells a duck that has ended when slow motion does, so the way back is never slowed.
    const speed = Math.max(rate * clock.rate, level === 1 ? 1 : 0) || 1;
    const seconds = this.#fade / speed / 1000;
    this.#bus.duck(this, level, clock, Math.max(DECLICK, seconds));
  }
}

/** A command that lowers `bus` for as long as `step` runs, and ends as `step` does. */
export function duck<T>(bus: Bus, step: Step, options: DuckOptions = {}): Command<T> {
  const { to = 0.2, fade = 150 } = checkOptions(options, ['to', 'fade']);
  if (!(Number.isFinite(to) && to >= 0 && to <= 1)) refuse('to', to, 'a number from 0 to 1');
  return new Duck(bus, step, to, toFiniteTime('fade', fade));
}

import { AbstractCommand } from '../../commands/abstract-command.js';
import { checkOptions } from '../../errors/refuse.js';
import { kind, lifecycle, measure, retimed } from '../../kernel/hooks.js';
import { Ticker } from '../../kernel/timing/pacing.js';
import { isReduced, refreshReducedMotion } from '../../motion/dom/reduced-motion.js';
import { checkProgress, toEasing } from '../../motion/easing/easing.js';
import { easeOutCubic } from '../../motion/easing/penner.js';
import type { Easing, EasingFunction } from '../../motion/types.js';
import { type Duration, toFiniteTime } from '../../time/duration.js';
import { afterInstant } from '../../time/instant.js';
import type { Shift } from './shift.js';

/** How elements move from their old boxes to their new ones. */
export interface LayoutOptions {
  /** The default is 300 ms. */
  duration?: Duration;
  /** The default is `easeOutCubic`. */
  ease?: Easing;
}

/** `LayoutOptions`, checked. */
export interface Timing {
  readonly duration: number;
  readonly ease: EasingFunction;
}

/** Throws for options that layout motion cannot use. */
export function toTiming(options: LayoutOptions): Timing {
  const { duration = 300, ease = easeOutCubic } = checkOptions(options, ['duration', 'ease']);
  return { duration: toFiniteTime('duration', duration), ease: toEasing(ease) };
}

/** Takes shifts down to nothing, over a known time. */
export class LayoutMotion extends AbstractCommand<void> {
  protected shifts: readonly Shift[];
  readonly #timing: Timing;

  constructor(timing: Timing, shifts: readonly Shift[] = []) {
    super();
    this.#timing = timing;
    this.shifts = shifts;
  }

  get [kind](): string {
    return 'flip';
  }

  [measure](): number {
    return this.#timing.duration;
  }

  [retimed](): void {
    this.#paint();
  }

  protected override onStart(): void {
    const life = this[lifecycle];
    const length = life.backFrom ?? this.#timing.duration;
    refreshReducedMotion();
    for (const shift of this.shifts) shift.begin();
    if (length === 0) {
      this.#finish();
      return;
    }
    // After the frame's tweens have written, for a shift has to know the scale that they leave.
    if (this.shifts.length > 0) life.drawWith(new Ticker(life, () => afterInstant(this.#paint)));
    life.at(length, () => this.#finish());
    this.#paint();
  }

  protected override onStop(): void {
    for (const shift of this.shifts) shift.abandon();
  }

  #finish(): void {
    for (const shift of this.shifts) shift.end();
    this.complete();
  }

  readonly #paint = (): void => {
    const life = this[lifecycle];
    if (!life.playing) return;
    const { duration, ease } = this.#timing;
    const { backFrom, elapsed } = life;
    const time = Math.min(1, (backFrom === undefined ? elapsed : backFrom - elapsed) / duration);
    try {
      const left = isReduced(life) ? 0 : 1 - checkProgress(ease(Math.max(0, time)));
      for (const shift of this.shifts) shift.read();
      for (const shift of this.shifts) shift.show(left);
    } catch (error) {
      for (const shift of this.shifts) shift.end();
      life.crash(error);
    }
  };
}

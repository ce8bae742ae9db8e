import { toLifecycle } from '../../commands/steps.js';
import { CuelineError } from '../../errors/cueline-error.js';
import { warnOfSurplus } from '../../errors/mistakes.js';
import { checkChoice, checkOptions, refuse } from '../../errors/refuse.js';
import { childEnded, kind, lifecycle } from '../../kernel/hooks.js';
import type { Lifecycle } from '../../kernel/lifecycle.js';
import { Ticker } from '../../kernel/timing/pacing.js';
import { adopt } from '../../kernel/tree/members.js';
import type { Command, Outcome, Step } from '../../kernel/types.js';
import { type Duration, toFiniteTime } from '../../time/duration.js';
import { ElementCommand, type ElementTarget, listen } from '../element-command.js';
import { AXES, type Axis } from '../geometry.js';
import { EDGES, type Meeting, scrollProgress, toMeeting } from './scroll-range.js';

/** Options of `scrub`. */
export interface ScrubOptions {
  /** The element whose way through the view is the range. Without it, all that can be scrolled. */
  target?: ElementTarget;
  /** The element that scrolls. The default is the page. */
  container?: ElementTarget;
  /** The default is `'y'`. */
  axis?: 'x' | 'y';
  /** An edge of the target, then the edge of the view that it meets. The default is `'top bottom'`. */
  start?: string;
  /** The default is `'bottom top'`. */
  end?: string;
  /** The time that the playhead takes to make up 95% of a jump. The default is 0. */
  smooth?: Duration;
}

const OPTIONS = ['target', 'container', 'axis', 'start', 'end', 'smooth'];
/** A smoothed playhead has arrived when it is this near, as a share of the whole. */
const ARRIVED = 1e-4;

/** The length of a step that can be scrubbed. */
function lengthOf(step: Lifecycle): number {
  const length = (step.command as unknown as Command).totalDuration;
  if (length !== undefined && length < Infinity) return length;
  const why = length ? 'it has no end' : 'its length is unknown';
  throw new CuelineError('unknown-length', `Cannot scrub ${step.label}: ${why}. Use timed steps.`);
}

/** Holds its step paused, and seeks it on each frame that follows a scroll or a change of size. */
class Scrub extends ElementCommand<void> {
  readonly #step: Lifecycle;
  readonly #axis: Axis;
  readonly #meetings: readonly [Meeting, Meeting];
  readonly #smooth: number;

  constructor(step: Step, { target, container, axis = 'y', start, end, smooth = 0 }: ScrubOptions) {
    super({ target, container });
    const [near, , far] = EDGES[checkChoice('axis', axis, AXES)];
    if (!target && (start ?? end) !== undefined) refuse('target', target, 'one with start or end');
    this.#axis = axis;
    this.#meetings = [
      toMeeting('start', start ?? `${near} ${far}`, axis),
      toMeeting('end', end ?? `${far} ${near}`, axis),
    ];
    this.#smooth = toFiniteTime('smooth', smooth);
    if (typeof step === 'function') refuse('step', step, 'a timed command', 'invalid-step');
    this.#step = toLifecycle(step);
    lengthOf(this.#step);
    adopt(this[lifecycle], [this.#step]);
  }

  get [kind](): string {
    return 'scrub';
  }

  [childEnded](_: Lifecycle, outcome: Outcome): void {
    this.release();
    this[lifecycle].close(outcome);
  }

  protected override onStart(): void {
    const life = this[lifecycle];
    (this.#step.command as unknown as Command).pause();
    life.launch(this.#step, life.input);
    super.onStart();
  }

  protected attach(target: HTMLElement | undefined, container: HTMLElement | undefined): void {
    const life = this[lifecycle];
    const page = (target ?? container)?.ownerDocument ?? globalThis.document;
    const root = (page?.scrollingElement ?? page?.documentElement) as HTMLElement | undefined;
    const scroller = container ?? root;
    let shown = Number.NaN;
    let awake = false;

    const follow = (passed: number): void => {
      const goal = scroller ? scrollProgress(scroller, this.#axis, target, this.#meetings) : 0;
      // At first there is nothing to be smoothed from, and the gap is NaN.
      const gap = this.#smooth && (shown - goal) * Math.exp((-3 * passed) / this.#smooth);
      awake = Math.abs(gap) > ARRIVED;
      if (!awake) life.drawWith(undefined);
      const progress = awake ? goal + gap : goal;
      if (progress === shown) return;
      shown = progress;
      (this.#step.command as unknown as Command).seek(progress * lengthOf(this.#step));
    };
    const wake = (): void => {
      if (!awake) life.drawWith(new Ticker(life, (passed) => this.turn(() => follow(passed))));
      awake = true;
    };

    follow(0);
    if (!scroller) return;
    this.hold(listen(scroller === root ? page : scroller, { scroll: wake }));
    if (page.defaultView) this.hold(listen(page.defaultView, { resize: wake }));
    if (typeof ResizeObserver !== 'function') return;
    // What grows above the target moves the range, and shows in the size of the scroller's children.
    const observer = new ResizeObserver(wake);
    const content = scroller === root ? page.querySelectorAll('body, body > *') : scroller.children;
    for (const element of [scroller, target ?? scroller, ...content]) observer.observe(element);
    this.hold(() => observer.disconnect());
  }
}

/**
 * Ties the playhead of a timed step to scrolling, until it is stopped.
 *
 * @example
 * scrub(tween(hero, { opacity: [1, 0] }, { ease: 'linear' }), { target: hero, start: 'top top' });
 */
export function scrub(step: Command, options: ScrubOptions = {}, ...surplus: []): Command<void> {
  warnOfSurplus(surplus, 'scrub(step, options)');
  return new Scrub(step, checkOptions(options, OPTIONS));
}

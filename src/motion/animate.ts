import { checkChoice, invalid, refuse } from '../errors/refuse.js';
import { warn } from '../errors/report.js';
import { kind, lifecycle, retimed } from '../kernel/hooks.js';
import type { Command } from '../kernel/types.js';
import { type Duration, toFiniteTime } from '../time/duration.js';
import { RealClock } from '../time/real-clock.js';
import { arrange, isPlain } from './arrange/arrange.js';
import { checkMotionOptions, optionsWith } from './arrange/options.js';
import { AnimationTrack, type Conductor, type Frames } from './dom/animation-track.js';
import { type Keyframes, splitKeyframes } from './dom/keyframes.js';
import { isElement, isSvg, toCssName } from './dom/places.js';
import { queryReducedMotion } from './dom/reduced-motion.js';
import { checkProgress, linear, toEasing } from './easing/easing.js';
import { Motion } from './motion.js';
import type { PlayOptions } from './painter.js';
import { dereference, listOf } from './targets.js';
import { evict } from './tracks/claims.js';
import type { Track } from './tracks/track.js';
import type { Easing, MotionOptions, MotionTarget } from './types.js';

/** Options of `animate`. */
export interface AnimateOptions extends MotionOptions {
  /** The time of one target in one lap. The default is 300 ms. */
  duration?: Duration;
  /** The default is `'linear'`, as in Web Animations. */
  ease?: Easing;
  /** The name that Web Animations give to `ease`. */
  easing?: Easing;
  /** Accepted from code written for Web Animations. The last values always stay. */
  fill?: 'both' | 'forwards';
}

const OPTIONS = /* @__PURE__ */ optionsWith('duration', 'ease', 'easing', 'fill');

/** The points of the `linear()` that stands in for an easing function. */
const SAMPLES = 200;

type Properties = Readonly<Record<string, Frames>>;

/** The clock keeps the time and the browser draws, so the end never waits for an event. */
class Animate extends Motion<Properties> {
  readonly #conductor: Conductor;
  #unwatch: (() => void) | undefined;

  constructor(
    target: object,
    properties: Properties,
    duration: number,
    easing: string,
    options: PlayOptions,
  ) {
    super(target, properties, duration, linear, options);
    const life = this[lifecycle];
    this.#conductor = {
      // What `showStart` holds has no end, and an animation needs one to have a position.
      duration: duration < Infinity ? duration : 0,
      easing,
      playbackRate: (moves) => {
        if (!this.#runsFree || !this.remaining || (moves && this.still)) return 0;
        return life.rate * life.clock.rate * (life.backFrom === undefined ? 1 : -1);
      },
      lag: () =>
        life.clock.stepping ? (life.clock.horizon - life.clock.now) / life.clock.rate : 0,
    };
  }

  get [kind](): string {
    return 'animate';
  }

  override [retimed](): void {
    this.#watch();
    this[lifecycle].drawWith(this);
    super[retimed]();
  }

  override draw(): void {
    if (this.#runsFree && this.tracks && !this.extras?.onUpdate)
      this[lifecycle].drawWith(undefined);
    else super.draw();
  }

  protected tracksFor(target: object, values: Properties): Track[] {
    checkElement(target);
    return Object.entries(values).map(([key, frames]) => {
      const name = toCssName(key.replace(/^css(Float|Offset)$/, (_, word) => word.toLowerCase()));
      const element = target as HTMLElement;
      // Only SVG has a CSS `x` and `y`.
      const isKnown = /^[xy]$/.test(name)
        ? isSvg(element)
        : name in element.style || name.startsWith('--');
      if (!isKnown && 'animate' in element)
        warn(invalid('property', key, 'a CSS property, such as translate, or else tween'));
      evict(target, name);
      return new AnimationTrack(element, name, frames, this.#conductor);
    });
  }

  protected override onStart(): void {
    this.#watch();
    super.onStart();
  }

  protected override release(): void {
    this.#unwatch?.();
    this.#unwatch = undefined;
    super.release();
  }

  /** Whether its clock keeps the browser's time. On any other, each frame sets the position. */
  get #runsFree(): boolean {
    return this[lifecycle].clock instanceof RealClock;
  }

  /** With no frames to notice them, it has to hear of the clock's rate and the user's setting. */
  #watch(): void {
    this.#unwatch?.();
    const render = (): void => this.render();
    const unwatchClock = this[lifecycle].clock.watch(render);
    const query = queryReducedMotion();
    query?.addEventListener?.('change', render);
    this.#unwatch = () => {
      unwatchClock();
      query?.removeEventListener?.('change', render);
    };
  }
}

function checkElement(target: object | undefined): void {
  if (!target || isElement(target)) return;
  refuse('target', target, 'an element or a ref to one, or else tween', 'invalid-target');
}

function toCssEasing(ease: Easing): string {
  const curve = toEasing(ease);
  if (typeof ease === 'string') return ease;
  const points = Array.from({ length: SAMPLES + 1 }, (_, index) => curve(index / SAMPLES));
  return `linear(${points.map(checkProgress).join()})`;
}

/**
 * Plays a Web Animation, which the browser can run off the main thread. It follows pause, scale,
 * seek and stop, and leaves its last values on the element.
 *
 * @example
 * animate(toast, { opacity: [0, 1], translate: ['0 20px', '0 0'] }, { duration: 250 });
 */
export function animate(
  target: MotionTarget,
  keyframes: Keyframes,
  options?: AnimateOptions,
): Command<void>;
export function animate(
  target: MotionTarget,
  keyframes: Keyframes,
  options: AnimateOptions = {},
  ...surplus: unknown[]
): Command<void> {
  checkMotionOptions('animate', options, OPTIONS, surplus);
  const duration = toFiniteTime('duration', options.duration ?? 300);
  checkChoice('fill', options.fill ?? 'both', ['both', 'forwards']);
  const easing = toCssEasing(options.ease ?? options.easing ?? 'linear');
  const list = listOf(target);
  const properties = splitKeyframes(keyframes);
  for (const one of list ?? [target]) checkElement(dereference(one, properties));
  const move = (one: object, each: PlayOptions): Animate =>
    new Animate(one, properties, duration, easing, each);
  if (isPlain(options) && !list) return move(target, options);

  const starts: Record<string, Frames> = {};
  for (const [key, { first }] of Object.entries(properties)) {
    if (first !== undefined)
      starts[key] = { keyframes: { [key]: [first, first] }, first, last: first };
  }
  return arrange(list ?? [target], options, {
    kind: 'animate',
    duration,
    values: properties,
    move,
    hold:
      Object.keys(starts).length > 0 &&
      ((one, time, each) => new Animate(one, starts, time, 'linear', each)),
  });
}

import { checkOptions, refuse } from '../errors/refuse.js';
import { kind, lifecycle } from '../kernel/hooks.js';
import type { Command } from '../kernel/types.js';
import { type Duration, toFiniteTime } from '../time/duration.js';
import type { Scheduler } from '../time/scheduler.js';
import { arrange, isPlain, optionsWith } from './arrange.js';
import { afterPush, afterRelease, restAngle } from './easing/oscillator.js';
import { listOf } from './targets.js';
import type { BlendTrack, Track } from './tracks/track.js';
import { checkValues, hold, meter } from './tween.js';
import { Tween, type Values } from './tween-motion.js';
import type { MotionOptions, MotionTarget, MotionValue, MotionValues } from './types.js';

/** Options of `spring`: `stiffness`, `damping` and `mass`, or else `duration` and `bounce`. */
export interface SpringOptions extends MotionOptions {
  /** The default is 170. */
  stiffness?: number;
  /** The default is 26. */
  damping?: number;
  /** The default is 1. */
  mass?: number;
  /** The time until it is at rest. The default, given a `bounce`, is 600 ms. */
  duration?: Duration;
  /** From 0, no overshoot (the default), to below 1. Below 0 it creeps. */
  bounce?: number;
}

const OPTIONS = /* @__PURE__ */ optionsWith('stiffness', 'damping', 'mass', 'duration', 'bounce');

interface Physics {
  /** The damping ratio: below 1 it overshoots. */
  readonly ratio: number;
  /** How far it has turned, in radians of its undamped swing, when it is at rest. */
  readonly angle: number;
  readonly duration: number;
}

/** The speeds of a property's numbers, for each millisecond, when a spring let go of it. */
interface Handover {
  readonly speeds: readonly number[];
  /** Nothing if it is meant for the replay of a seek. */
  readonly clock?: Scheduler;
  readonly now?: number;
}

const handovers = new WeakMap<object, Map<string, Handover>>();
/** The speeds with which each track set off. */
const pushes = new WeakMap<Track, readonly number[]>();

function handOver({ target, key }: Track, handover: Handover): void {
  handovers.set(target, (handovers.get(target) ?? new Map()).set(key, handover));
}

/** A tween whose easing is the spring let go from rest, plus the swing of the speed it began with. */
class Spring extends Tween {
  readonly #physics: Physics;

  constructor(target: object, values: Values, physics: Physics, options: MotionOptions) {
    const { ratio, angle, duration } = physics;
    const ease = (time: number): number => (time < 1 ? 1 - afterRelease(ratio, time * angle) : 1);
    super(target, values, duration, ease, options);
    this.#physics = physics;
  }

  override get [kind](): string {
    return 'spring';
  }

  protected override trackFor(target: object, name: string, value: MotionValue): Track {
    const { clock } = this[lifecycle];
    const { ratio, angle, duration } = this.#physics;
    const track = this.blendTrackFor(target, name, value);
    const handover = handovers.get(target)?.get(name);
    handovers.get(target)?.delete(name);
    if (!handover || typeof value === 'object') return track;
    const { speeds, now = 0 } = handover;
    const fresh = handover.clock === clock && clock.now - now <= clock.grain;
    if (!(handover.clock ? fresh : clock.silent)) return track;
    pushes.set(track, speeds);
    track.drift = (index) =>
      speeds.length === track.blend?.numbers.length
        ? ((speeds[index] as number) * afterPush(ratio, this.time * angle) * duration) / angle
        : 0;
    return track;
  }

  protected override letGo(track: Track): void {
    super.letGo(track);
    const { clock, backFrom } = this[lifecycle];
    const { ratio, angle, duration } = this.#physics;
    const [from, to] = (track as BlendTrack).blend?.frames ?? [];
    if (!from || !to || !this.remaining || (track.moves && this.still)) return;
    const pushed = afterPush(ratio, this.time * angle);
    const slope = afterRelease(ratio, this.time * angle) - 2 * ratio * pushed;
    const speeds = from.map((start, index) => {
      const pull = (((to[index] as number) - start) * pushed * angle) / duration;
      const speed = pull + (pushes.get(track)?.[index] ?? 0) * slope;
      return backFrom === undefined ? speed : -speed;
    });
    handOver(track, { speeds, clock, now: clock.now });
  }

  protected override undo(track: Track): void {
    super.undo(track);
    handOver(track, { speeds: pushes.get(track) ?? [] });
  }
}

function checkPositive(what: string, value: number): number {
  const usable = typeof value === 'number' && value >= 1e-6 && value <= 1e9;
  return usable ? value : refuse(what, value, 'a number above 0, up to 1e9');
}

function toPhysics({ stiffness, damping, mass, duration, bounce }: SpringOptions): Physics {
  if ((duration ?? bounce) === undefined) {
    const weight = checkPositive('mass', mass ?? 1);
    const perSecond = Math.sqrt(checkPositive('stiffness', stiffness ?? 170) / weight);
    const ratio = checkPositive('damping', damping ?? 26) / (2 * weight * perSecond);
    const angle = restAngle(ratio);
    return { ratio, angle, duration: (1000 * angle) / perSecond };
  }
  const physical = stiffness ?? damping ?? mass;
  if (physical !== undefined) {
    refuse('stiffness, damping or mass', physical, 'those, or else duration and bounce');
  }
  if (bounce !== undefined && !(typeof bounce === 'number' && Math.abs(bounce) < 1)) {
    refuse('bounce', bounce, 'a number above -1 and below 1');
  }
  const ratio = bounce && bounce < 0 ? 1 / (1 + bounce) : 1 - (bounce ?? 0);
  const length = toFiniteTime('duration', duration ?? 600);
  return { ratio, angle: restAngle(ratio), duration: length };
}

/**
 * Moves properties as a damped spring would. Its length depends on its options alone. One that
 * takes a property over from another spring, or starts as that one stops, keeps its velocity.
 *
 * @example
 * spring(knob, { x: pointerX }, { stiffness: 300, damping: 20 }).start();
 */
export function spring<Key extends string>(
  target: MotionTarget,
  values: MotionValues<Key>,
  options: SpringOptions = {},
): Command<void> {
  const physics = toPhysics(checkOptions(options, OPTIONS));
  const list = listOf(target);
  const checked = checkValues(list ? list[0] : target, values);
  for (const [key, value] of Object.entries(checked)) {
    if (typeof value !== 'object' || value.length === 2) continue;
    refuse(
      `keyframes of "${key}"`,
      value.join(),
      'an end or [from, to] in a spring',
      'invalid-value',
    );
  }
  const move = (one: object, each: MotionOptions): Spring =>
    new Spring(one, checked, physics, each);
  if (isPlain(options) && !list) return move(target, options);
  return arrange(list ?? [target], options, {
    kind: 'spring',
    duration: physics.duration,
    move,
    hold: (one, time) => hold(one, checked, time),
    meter,
  });
}

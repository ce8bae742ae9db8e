import { refuse } from '../errors/refuse.js';
import { kind, lifecycle } from '../kernel/hooks.js';
import type { Command } from '../kernel/types.js';
import { type Duration, toFiniteTime } from '../time/duration.js';
import type { Scheduler } from '../time/scheduler.js';
import { checkMotionOptions, optionsWith } from './arrange/options.js';
import { isElement, nameOn } from './dom/places.js';
import { afterPush, afterRelease, restAngle } from './easing/oscillator.js';
import type { PlayOptions } from './painter.js';
import type { BlendTrack, Track } from './tracks/track.js';
import { build } from './tween.js';
import { Tween } from './tween-motion.js';
import type { MotionOptions, MotionTarget, MotionValue, ValuesFor } from './types.js';
import type { Blend } from './values/blend.js';
import { DEGREES } from './values/colour.js';
import { isUsable } from './values/css-value.js';
import { type Values, visitFields } from './values/fields.js';

/** Speeds by property, in units a second. They nest as values do. */
export interface Velocity {
  readonly [key: string]: number | Velocity | undefined;
}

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
  /** The speed of each property at the start, in units a second, such as `{ y: 1200 }`. */
  velocity?: Velocity | { readonly x: number; readonly y: number };
  /** Rounds what is written to a multiple of this. */
  round?: number;
}

const OPTIONS = /* @__PURE__ */ optionsWith(
  'stiffness',
  'damping',
  'mass',
  'duration',
  'bounce',
  'velocity',
  'round',
);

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
  /** What those numbers meant. */
  readonly units: Blend['units'];
  /** Nothing if it is meant for the replay of a seek. */
  readonly clock?: Scheduler;
  readonly now?: number;
}

const handovers = new WeakMap<object, Map<string, Handover>>();
/** The speeds with which each track set off. */
const pushes = new WeakMap<Track, () => readonly number[]>();

function handOver(track: Track, handover: Omit<Handover, 'units'>): void {
  const { target, key, blend } = track as BlendTrack;
  const known = handovers.get(target) ?? new Map();
  handovers.set(target, known.set(key, { ...handover, units: blend?.units ?? [] }));
}

/** The speeds of a blend's numbers for `velocity`, which is in pixels or degrees if there is a choice. */
function speedsOf({ units }: Blend, velocity: number): number[] {
  return units.flatMap((list) =>
    list.map((unit) =>
      list.length === 1 || unit === 'px' ? velocity / 1000 / (DEGREES[unit] ?? 1) : 0,
    ),
  );
}

/** The speeds of a handover for the numbers of `blend`. In a `calc()`, each goes to its own unit. */
function speedsAfter({ speeds, units }: Handover, blend: Blend): number[] {
  if (units.length !== blend.units.length) return [];
  let offset = 0;
  return blend.units.flatMap((list, slot) => {
    const before = units[slot] as readonly string[];
    const own = speeds.slice(offset, offset + before.length);
    offset += before.length;
    // An angle has one unit, which may be another by now.
    const degrees = (own[0] ?? 0) * (DEGREES[before[0] as string] ?? 0);
    return list.map((unit) => own[before.indexOf(unit)] ?? degrees / (DEGREES[unit] ?? Infinity));
  });
}

function checkKeyframes(values: object): void {
  for (const [key, value] of Object.entries(values)) {
    if (typeof value !== 'object' || !value) continue;
    if (!Array.isArray(value)) checkKeyframes(value);
    else if (value.length > 2) {
      refuse(
        `keyframes of "${key}"`,
        value.join(),
        'an end or [from, to] in a spring',
        'invalid-value',
      );
    }
  }
}

/** A copy of `velocity` with no `undefined`. */
function checkVelocity(velocity: object): Values {
  if (!velocity || typeof velocity !== 'object')
    refuse('velocity', velocity, 'speeds by property, such as { y: 1200 }');
  const given = Object.entries(velocity).filter(([, speed]) => speed !== undefined);
  return Object.fromEntries(
    given.map(([key, speed]) => {
      if (typeof speed === 'number' && isUsable(speed)) return [key, speed];
      if (speed && typeof speed === 'object') return [key, checkVelocity(speed)];
      return refuse(`velocity of "${key}"`, speed, 'a number of units a second');
    }),
  );
}

/** A tween whose easing is the spring let go from rest, plus the swing of the speed it began with. */
class Spring extends Tween {
  readonly #physics: Physics;
  readonly #velocity: Values | undefined;

  constructor(
    target: object,
    values: Values,
    physics: Physics,
    velocity: Values | undefined,
    options: PlayOptions,
  ) {
    const { ratio, angle, duration } = physics;
    const ease = (time: number): number => (time < 1 ? 1 - afterRelease(ratio, time * angle) : 1);
    super(target, values, duration, ease, options);
    this.#physics = physics;
    this.#velocity = velocity;
  }

  override get [kind](): string {
    return 'spring';
  }

  protected override tracksFor(target: object, values: Values): Track[] {
    checkKeyframes(values);
    const tracks = super.tracksFor(target, values) as BlendTrack[];
    for (const [name, speeds] of Object.entries(this.#velocity ?? {})) {
      // A speed for a property that it does not move is left out, so that a drag's can be passed whole.
      visitFields(target, name, speeds, (owner, field, speed) => {
        const key = isElement(owner) ? nameOn(owner, field) : field;
        const track = tracks.find((each) => each.target === owner && each.key === key);
        if (track) this.#push(track, (blend) => speedsOf(blend, speed as number));
      });
    }
    return tracks;
  }

  protected override trackFor(target: object, key: string, value: MotionValue): Track | undefined {
    const { clock } = this[lifecycle];
    const track = this.blendTrackFor(target, key, value);
    if (!track) return undefined;
    const handover = handovers.get(target)?.get(track.key);
    handovers.get(target)?.delete(track.key);
    if (!handover || typeof value === 'object') return track;
    const { now = 0 } = handover;
    const fresh = handover.clock === clock && Math.abs(clock.now - now) <= clock.grain;
    if (handover.clock ? fresh : clock.silent) {
      this.#push(track, (blend) => speedsAfter(handover, blend));
    }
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
      const speed = pull + (pushes.get(track)?.()[index] ?? 0) * slope;
      return backFrom === undefined ? speed : -speed;
    });
    handOver(track, { speeds, clock, now: clock.now });
  }

  protected override undo(track: Track): void {
    super.undo(track);
    handOver(track, { speeds: pushes.get(track)?.() ?? [] });
  }

  /** Has `track` set off with speeds. An element's blend is not known until its styles are read. */
  #push(track: BlendTrack, speedsFor: (blend: Blend) => readonly number[]): void {
    const { ratio, angle, duration } = this.#physics;
    let known: readonly number[] | undefined;
    const speeds = (): readonly number[] => {
      known ??= track.blend && speedsFor(track.blend);
      return known ?? [];
    };
    pushes.set(track, speeds);
    track.drift = (index) =>
      ((speeds()[index] ?? 0) * afterPush(ratio, this.time * angle) * duration) / angle;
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
export function spring<Key extends string, Target extends MotionTarget = MotionTarget>(
  target: Target,
  values: ValuesFor<Target, Key>,
  options?: SpringOptions,
): Command<void>;
export function spring(
  target: MotionTarget,
  values: object,
  options: SpringOptions = {},
  ...surplus: unknown[]
): Command<void> {
  checkMotionOptions('spring', options, OPTIONS, surplus);
  const physics = toPhysics(options);
  const velocity = options.velocity === undefined ? undefined : checkVelocity(options.velocity);
  return build('spring', target, values, physics.duration, options, (one, checked, each) => {
    checkKeyframes(checked);
    return new Spring(one, checked, physics, velocity, each);
  });
}

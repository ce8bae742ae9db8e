import { ParallelCommandEnumerator } from '../../commands/groups/parallel.js';
import { warnOfSurplus } from '../../errors/mistakes.js';
import { checkOptions, refuse } from '../../errors/refuse.js';
import { kind, properties } from '../../kernel/hooks.js';
import type { Command } from '../../kernel/types.js';
import { listOf } from '../../motion/targets.js';
import { readNumber } from '../../motion/tracks/grip.js';
import { tween } from '../../motion/tween.js';
import { type Duration, toFiniteTime } from '../../time/duration.js';
import { dragged } from './dragged.js';
import { type Glide, type Path, pathOf } from './glide.js';

/** Options of `inertia`. */
export interface InertiaOptions {
  /** The time until it is at rest. It glides as far as it would go in a sixth of that. 1.2 s by default. */
  duration?: Duration;
  /** Called after each frame's values are written, with the share of the time that has passed. */
  onUpdate?: (progress: number) => void;
}

/** A tween from a value to itself has no way to scale, so such a glide gets one that cannot be seen. */
const LEAST_WAY = 1e-6;

function checkNumber(what: string, value: unknown, mayBeEndless = false): void {
  const usable = Number.isFinite(value) || (mayBeEndless && Math.abs(value as number) === Infinity);
  if (!usable) refuse(what, value, 'a number', 'invalid-value');
}

/** A copy of `glide`, if it can be used. */
function checkGlide(key: string, glide: Glide): Glide {
  if (!glide || typeof glide !== 'object') {
    refuse(`value of "${key}"`, glide, '{ velocity, min, max, snap }', 'invalid-value');
  }
  const known = ['velocity', 'min', 'max', 'snap'];
  const { velocity = 0, min = -Infinity, max = Infinity, snap } = checkOptions(glide, known);
  checkNumber('velocity', velocity);
  checkNumber('min', min, min < 0);
  checkNumber('max', max, max > 0);
  if (min > max) refuse('min', min, `no more than max, which is ${max}`, 'invalid-value');
  if (snap === undefined) return { velocity, min, max };
  const points: unknown[] = Array.isArray(snap) ? snap : [snap];
  for (const point of points) checkNumber('snap', point);
  if (points.length === 0 || (typeof snap === 'number' && snap <= 0)) {
    refuse('snap', snap, 'a step above 0, or a list of values', 'invalid-value');
  }
  return { velocity, min, max, snap: typeof snap === 'number' ? snap : [...snap] };
}

/** A tween for each property, whose easing is its path. So it seeks and is taken over as tweens are. */
class Inertia extends ParallelCommandEnumerator<Record<string, number>> {
  readonly #keys: string[];
  readonly #rests: Record<string, number> = {};
  readonly #caught = new Set<string>();

  constructor(target: object, glides: [string, Glide][], { duration, onUpdate }: InertiaOptions) {
    super();
    const length = toFiniteTime('duration', duration ?? 1200);
    this.#keys = glides.map(([key]) => key);
    this.addCommand(
      glides.map(([key, glide], index) =>
        this.#move(target, key, glide, length, index === glides.length - 1 ? onUpdate : undefined),
      ),
    );
  }

  override get [kind](): string {
    return 'inertia';
  }

  get [properties](): readonly string[] {
    return this.#keys;
  }

  protected override onStart(): void {
    this.#caught.clear();
    super.onStart();
  }

  protected override conclude(): void {
    super.conclude({ ...this.#rests });
  }

  #move(
    target: object,
    key: string,
    glide: Glide,
    duration: number,
    onUpdate: InertiaOptions['onUpdate'],
  ): Command {
    let subject: object;
    let path: Path | undefined;
    let way = 1;
    const ends = (found: object): [number, number] => {
      const from = readNumber(found, key);
      checkNumber(`start of "${key}"`, from);
      subject = found;
      path = pathOf(from, glide, duration);
      this.#rests[key] = path.rest;
      const isStill = Math.abs(path.rest - from) < LEAST_WAY;
      way = isStill ? LEAST_WAY : path.rest - from;
      return [isStill ? path.rest - way : from, path.rest];
    };
    const ease = (time: number): number =>
      path && time < 1 ? 1 + (path.at(time) - path.rest) / way : time;
    // A glide that is caught never lands, so nothing that waits for its landing may go on.
    const onInterrupt = (): void => {
      if (dragged.has(subject) && this.#caught.add(key).size === this.#keys.length) this.stop();
    };
    return tween(target, { [key]: ends }, { duration, ease, onUpdate, onInterrupt });
  }
}

/**
 * Lets numbers glide to rest from a velocity, and completes with where they rest. Each springs back
 * at a limit, and lands on the `snap` point that is nearest to where it would have stopped.
 *
 * @example
 * inertia(sheet, { y: { velocity: 1200, min: 0, snap: [0, 400] } });
 */
export function inertia<Key extends string>(
  target: object,
  values: { readonly [Name in Key]: Glide },
  options: InertiaOptions = {},
  ...surplus: []
): Command<Record<Key, number>> {
  warnOfSurplus(surplus, 'inertia(target, values, options)');
  checkOptions(options, ['duration', 'onUpdate']);
  if (listOf(target)) refuse('target', target, 'one object, element or ref', 'invalid-target');
  if (!values || typeof values !== 'object' || Array.isArray(values)) {
    refuse('values', values, 'an object such as { x: { velocity: 800 } }', 'invalid-value');
  }
  const glides = Object.entries<Glide>(values).map(([key, glide]): [string, Glide] => [
    key,
    checkGlide(key, glide),
  ]);
  return new Inertia(target, glides, options) as Command<Record<Key, number>>;
}

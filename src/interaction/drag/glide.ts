// The path of a throw, in closed form. Each stretch of it is a critically damped spring. Free
// friction is the case in which the spring's goal is just where its speed would carry it.
import { clamp } from '../geometry.js';

/** How one property glides. */
export interface Glide {
  /** The speed at the start, in units a second. The default is 0. */
  velocity?: number;
  /** Limits, from which it springs back. */
  min?: number;
  max?: number;
  /** Where it may come to rest: a list of values, or a step of which it takes a multiple. */
  snap?: number | readonly number[];
}

export interface Path {
  readonly rest: number;
  /** The value at a share of the duration. */
  at(time: number): number;
}

// Rates are for the whole duration: at a rate of 6, the speed falls to e^-6 of itself by the end.
const FRICTION = 6;
/** Of the spring that pulls it to a snap point or back to a limit, and of the hardest braking. */
const PULL = 15;
const BRAKE = 24;

function settle(from: number, speed: number, goal: number, rate: number): (time: number) => number {
  const gap = from - goal;
  return (time) => goal + (gap + (speed + rate * gap) * time) * Math.exp(-rate * time);
}

function restOf(free: number, { min = -Infinity, max = Infinity, snap }: Glide): number {
  const inside = clamp(free, min, max);
  if (snap === undefined) return inside;
  const points =
    typeof snap === 'number'
      ? [Math.floor(inside / snap) * snap, Math.ceil(inside / snap) * snap]
      : snap;
  // A limit stands in for the points beyond it. Adding 0 makes 0 of -0.
  return points
    .map((point) => clamp(point, min, max) + 0)
    .reduce((best, point) => (Math.abs(point - inside) < Math.abs(best - inside) ? point : best));
}

function curveOf(
  from: number,
  speed: number,
  rest: number,
  glide: Glide,
): (time: number) => number {
  // The friction that would bring it to rest just there. Below 0, it is heading away.
  const needed = speed / (rest - from) || 0;
  const atLimit = rest === (speed > 0 ? glide.max : glide.min);
  if (atLimit && needed > FRICTION && needed < Infinity) {
    const left = 1 - FRICTION / needed;
    const reached = -Math.log(left) / FRICTION;
    const free = settle(from, speed, from + speed / FRICTION, FRICTION);
    const back = settle(rest, speed * left, rest, PULL);
    return (time) => (time < reached ? free(time) : back(time - reached));
  }
  // The less the throw does to get it there, the more the spring has to.
  const lacking = clamp(1 - needed / FRICTION, 0, 1);
  const rate = clamp(needed, FRICTION + (PULL - FRICTION) * lacking ** 2, BRAKE);
  return settle(from, speed, rest, rate);
}

/** The path from `from`, which is at rest after `duration` milliseconds. */
export function pathOf(from: number, glide: Glide, duration: number): Path {
  const speed = ((glide.velocity ?? 0) * duration) / 1000;
  const rest = restOf(from + speed / FRICTION, glide);
  const curve = curveOf(from, speed, rest, glide);
  // A decay never quite ends. What it lacks is made up late, so the speed at the start stays exact.
  const lack = rest - curve(1);
  return { rest, at: (time) => curve(time) + lack * time * time * (3 - 2 * time) };
}

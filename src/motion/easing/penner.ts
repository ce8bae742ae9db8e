// Robert Penner's easings. Each family is one curve that eases in, and its two reflections. A
// bundle keeps only those that it names.

import type { EasingFunction } from '../types.js';
import { easingOf } from './curve.js';

const out = (curve: EasingFunction, time: number): number => 1 - curve(1 - time);

const inOut = (curve: EasingFunction, time: number): number =>
  time < 0.5 ? curve(2 * time) / 2 : 1 - curve(2 - 2 * time) / 2;

/** The pull that makes `easeInBack` overshoot by a tenth. */
const BACK = 1.70158;

function elastic(time: number, period: number): number {
  if (time === 0) return 0;
  return 2 ** (10 * (time - 1)) * Math.cos((2 * Math.PI * (time - 1)) / period);
}

// Eased both ways, these two families are tuned to overshoot as far as their halves do.
const BACK_BOTH_WAYS = 2.5949095;
const halfElastic: EasingFunction = (time) => elastic(time, 0.45);

/** A fall and three bounces: parabolas that meet the floor at 4, 8, 10 and 11 elevenths. */
function bounce(time: number): number {
  const at = 11 * time;
  const peak = at < 4 ? 0 : at < 8 ? 6 : at < 10 ? 9 : 10.5;
  const reach = at < 4 ? 4 : at < 8 ? 2 : at < 10 ? 1 : 0.5;
  return 1 + ((at - peak) ** 2 - reach ** 2) / 16;
}

/** Speeds up along the square of time. */
export const easeInQuad: EasingFunction = /* @__PURE__ */ easingOf('in', 2);
/** Slows down along the square of time. The default of `tween`. */
export const easeOutQuad: EasingFunction = /* @__PURE__ */ easingOf('out', 2);
/** Speeds up, then slows down, along the square of time. */
export const easeInOutQuad: EasingFunction = /* @__PURE__ */ easingOf('both', 2);

/** Speeds up along the cube of time. */
export const easeInCubic: EasingFunction = /* @__PURE__ */ easingOf('in', 3);
/** Slows down along the cube of time. */
export const easeOutCubic: EasingFunction = /* @__PURE__ */ easingOf('out', 3);
/** Speeds up, then slows down, along the cube of time. */
export const easeInOutCubic: EasingFunction = /* @__PURE__ */ easingOf('both', 3);

/** Speeds up along the fourth power of time. */
export const easeInQuart: EasingFunction = /* @__PURE__ */ easingOf('in', 4);
/** Slows down along the fourth power of time. */
export const easeOutQuart: EasingFunction = /* @__PURE__ */ easingOf('out', 4);
/** Speeds up, then slows down, along the fourth power of time. */
export const easeInOutQuart: EasingFunction = /* @__PURE__ */ easingOf('both', 4);

/** Speeds up along the fifth power of time. */
export const easeInQuint: EasingFunction = /* @__PURE__ */ easingOf('in', 5);
/** Slows down along the fifth power of time. */
export const easeOutQuint: EasingFunction = /* @__PURE__ */ easingOf('out', 5);
/** Speeds up, then slows down, along the fifth power of time. */
export const easeInOutQuint: EasingFunction = /* @__PURE__ */ easingOf('both', 5);

/** Speeds up along a sine wave. */
export const easeInSine: EasingFunction = /* @__PURE__ */ easingOf('in', 0);
/** Slows down along a sine wave. */
export const easeOutSine: EasingFunction = /* @__PURE__ */ easingOf('out', 0);
/** Speeds up, then slows down, along a sine wave. */
export const easeInOutSine: EasingFunction = /* @__PURE__ */ easingOf('both', 0);

/** Speeds up along an exponential curve. */
export const easeInExpo: EasingFunction = (time) => (time === 0 ? 0 : 2 ** (10 * (time - 1)));
/** Slows down along an exponential curve. */
export const easeOutExpo: EasingFunction = (time) => out(easeInExpo, time);
/** Speeds up, then slows down, along an exponential curve. */
export const easeInOutExpo: EasingFunction = (time) => inOut(easeInExpo, time);

/** Speeds up along a circular arc. */
export const easeInCirc: EasingFunction = (time) => 1 - Math.sqrt(1 - time * time);
/** Slows down along a circular arc. */
export const easeOutCirc: EasingFunction = (time) => out(easeInCirc, time);
/** Speeds up, then slows down, along a circular arc. */
export const easeInOutCirc: EasingFunction = (time) => inOut(easeInCirc, time);

/** Draws back, then goes. */
export const easeInBack: EasingFunction = /* @__PURE__ */ easingOf('in', 3, BACK);
/** Overshoots, then returns. */
export const easeOutBack: EasingFunction = /* @__PURE__ */ easingOf('out', 3, BACK);
/** Draws back at the start, and overshoots at the end. */
export const easeInOutBack: EasingFunction = /* @__PURE__ */ easingOf('both', 3, BACK_BOTH_WAYS);

/** Winds up like a spring. */
export const easeInElastic: EasingFunction = (time) => elastic(time, 0.3);
/** Rings out like a spring. */
export const easeOutElastic: EasingFunction = (time) => out(easeInElastic, time);
/** Winds up, then rings out. */
export const easeInOutElastic: EasingFunction = (time) => inOut(halfElastic, time);

/** Bounces away from the start. */
export const easeInBounce: EasingFunction = (time) => out(bounce, time);
/** Bounces on the end. */
export const easeOutBounce: EasingFunction = (time) => bounce(time);
/** Bounces at both ends. */
export const easeInOutBounce: EasingFunction = (time) => inOut(easeInBounce, time);

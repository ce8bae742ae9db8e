import type { EasingFunction } from '../types.js';

/**
 * An everyday easing as numbers. A frame works these out in place: a call to one of many functions
 * cannot be inlined, and boxes its argument and its result, which costs more than the easing.
 */
export interface Curve {
  readonly side: 'in' | 'out' | 'both';
  /** The power of time; 0 stands for a sine wave. */
  readonly power: number;
  /** How hard it draws back first. */
  readonly pull: number;
}

const curves = new WeakMap<EasingFunction, Curve>();

export const curveOf = (ease: EasingFunction): Curve | undefined => curves.get(ease);

export function progressOn({ side, power, pull }: Curve, time: number): number {
  // The default easing, in its shortest form.
  if (power === 2 && side === 'out') return time * (2 - time);
  const halves = side === 'both' ? 2 : 1;
  const isMirrored = side === 'both' ? time >= 0.5 : side === 'out';
  const along = halves * (isMirrored ? 1 - time : time);
  let height = power > 0 ? along + pull * (along - 1) : 1 - Math.sin(((1 - along) * Math.PI) / 2);
  for (let factor = 1; factor < power; factor++) height *= along;
  return isMirrored ? 1 - height / halves : height / halves;
}

/** The easing function of a curve. */
export function easingOf(side: Curve['side'], power: number, pull = 0): EasingFunction {
  const curve = { side, power, pull };
  const ease: EasingFunction = (time) => progressOn(curve, time);
  curves.set(ease, curve);
  return ease;
}

// A damped spring in closed form. Time is in radians of its undamped swing, so that one number,
// the damping ratio, is all that tells springs apart.

/** A spring is at rest once its swing is below this share of the first. */
const REST = 1e-4;

/** The part of a solution that decays as a cosine does, at `angle`. */
function even(ratio: number, angle: number): number {
  const spread = Math.sqrt(Math.abs(1 - ratio * ratio));
  if (ratio <= 1) return Math.exp(-ratio * angle) * Math.cos(spread * angle);
  return (Math.exp(-angle / (ratio + spread)) + Math.exp(-angle * (ratio + spread))) / 2;
}

/** Where a spring stands that set off from its resting point at a speed of 1. */
export function afterPush(ratio: number, angle: number): number {
  const spread = Math.sqrt(Math.abs(1 - ratio * ratio));
  if (ratio === 1) return angle * Math.exp(-angle);
  if (ratio < 1) return (Math.exp(-ratio * angle) * Math.sin(spread * angle)) / spread;
  // Written so that it neither overflows for a stiff damper nor cancels out near a ratio of 1.
  return (-Math.exp(-angle / (ratio + spread)) * Math.expm1(-2 * spread * angle)) / (2 * spread);
}

/** Where a spring stands that was let go from 1. Its speed is `-afterPush`. */
export function afterRelease(ratio: number, angle: number): number {
  return even(ratio, angle) + ratio * afterPush(ratio, angle);
}

/** When a spring that was let go comes to rest. Its energy only falls, so bisection finds it. */
export function restAngle(ratio: number): number {
  const swings = (angle: number): boolean =>
    Math.hypot(afterRelease(ratio, angle), afterPush(ratio, angle)) > REST;
  let late = 1;
  while (swings(late)) late *= 2;
  let early = late / 2;
  for (let round = 0; round < 24; round++) {
    const middle = (early + late) / 2;
    if (swings(middle)) early = middle;
    else late = middle;
  }
  return late;
}

/** The easings of the workloads, to check the results by. */
export const CURVES = {
  linear: (t) => t,
  outQuad: (t) => t * (2 - t),
  inOutCubic: (t) => (t < 0.5 ? 4 * t ** 3 : 1 - 4 * (1 - t) ** 3),
  inOutSine: (t) => (1 - Math.cos(Math.PI * t)) / 2,
  outBack: (t) => 1 + (t - 1) ** 2 * (2.70158 * (t - 1) + 1.70158),
  outExpo: (t) => (t === 1 ? 1 : 1 - 2 ** (-10 * t)),
};

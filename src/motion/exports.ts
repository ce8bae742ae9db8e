export { type AnimateOptions, animate } from './animate.js';
export type { Keyframes } from './keyframes.js';
export {
  easeInBack,
  easeInBounce,
  easeInCirc,
  easeInCubic,
  easeInElastic,
  easeInExpo,
  easeInOutBack,
  easeInOutBounce,
  easeInOutCirc,
  easeInOutCubic,
  easeInOutElastic,
  easeInOutExpo,
  easeInOutQuad,
  easeInOutQuart,
  easeInOutQuint,
  easeInOutSine,
  easeInQuad,
  easeInQuart,
  easeInQuint,
  easeInSine,
  easeOutBack,
  easeOutBounce,
  easeOutCirc,
  easeOutCubic,
  easeOutElastic,
  easeOutExpo,
  easeOutQuad,
  easeOutQuart,
  easeOutQuint,
  easeOutSine,
} from './penner.js';
export { at, label, type PlacedStep } from './position.js';
export { type SpringOptions, spring } from './spring.js';
export { type TimelineSteps, timeline } from './timeline.js';
export { type TweenOptions, tween } from './tween.js';
export type {
  Easing,
  EasingFunction,
  MotionOptions,
  MotionTarget,
  MotionValue,
  MotionValues,
} from './types.js';

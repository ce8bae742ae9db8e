export { type TweenOptions, tween } from './tween.js';

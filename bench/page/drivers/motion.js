import { CURVES } from '../curves.js';

// It keeps the `requestAnimationFrame` that it finds at import.
const { requestAnimationFrame: realRequest } = globalThis;
const requests = [];
globalThis.requestAnimationFrame = (callback) => requests.push(callback);
const { animate, frameData, MotionGlobalConfig } = await import('motion');
globalThis.requestAnimationFrame = realRequest;
MotionGlobalConfig.useManualTiming = true;

const optionsOf = (duration, ease) => ({ duration: duration / 1000, ease: CURVES[ease] });

function advance(ms) {
  frameData.timestamp += ms;
  for (const request of requests.splice(0)) request();
}

export const driver = {
  tween: (target, values, duration, ease) => animate(target, values, optionsOf(duration, ease)),
  spring: (target, values) => animate(target, values, { type: 'spring' }),
  advance,
  pause: (running) => running.pause(),
  resume: (running) => running.play(),
  stop: (running) => running.stop(),
  timeline(steps) {
    const whole = animate(
      steps.map(([target, values, ...rest]) => [target, values, optionsOf(...rest)]),
    );
    whole.pause();
    return whole;
  },
  // It shows a new time on its next frame.
  seek(whole, ms) {
    whole.time = ms / 1000;
    advance(0);
  },
  /** It hands opacity to a Web Animation, which keeps real time. */
  fadesInRealTime: true,
};

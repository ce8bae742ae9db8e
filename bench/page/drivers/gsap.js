import { gsap } from 'gsap';

gsap.ticker.remove(gsap.updateRoot);
gsap.ticker.lagSmoothing(0);
let seconds = gsap.globalTimeline.time();

const EASINGS = {
  linear: 'none',
  outQuad: 'power1.out',
  inOutCubic: 'power2.inOut',
  inOutSine: 'sine.inOut',
  outBack: 'back.out',
  outExpo: 'expo.out',
};

const varsOf = (values, duration, ease) => ({
  ...values,
  duration: duration / 1000,
  ease: EASINGS[ease],
});

export const driver = {
  tween: (target, values, duration, ease) => gsap.to(target, varsOf(values, duration, ease)),
  // It has no springs.
  spring: (target, values) => gsap.to(target, { ...values, duration: 0.6, ease: 'elastic.out' }),
  advance(ms) {
    seconds += ms / 1000;
    gsap.updateRoot(seconds);
  },
  pause: (running) => running.pause(),
  resume: (running) => running.resume(),
  stop: (running) => running.kill(),
  timeline(steps) {
    const whole = gsap.timeline({ paused: true });
    for (const [target, ...rest] of steps) whole.to(target, varsOf(...rest));
    return whole;
  },
  seek: (whole, ms) => whole.seek(ms / 1000),
};

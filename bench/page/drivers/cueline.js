import * as cueline from 'cueline';

const { createManualClock, spring, timeline, tween } = cueline;
const clock = createManualClock();

const EASINGS = {
  linear: 'linear',
  outQuad: cueline.easeOutQuad,
  inOutCubic: cueline.easeInOutCubic,
  inOutSine: cueline.easeInOutSine,
  outBack: cueline.easeOutBack,
  outExpo: cueline.easeOutExpo,
};

const build = (target, values, duration, ease) =>
  tween(target, values, { duration, ease: EASINGS[ease] });

export const driver = {
  tween: (target, values, duration, ease) => build(target, values, duration, ease).start({ clock }),
  spring: (target, values) => spring(target, values).start({ clock }),
  advance: (ms) => clock.advance(ms),
  pause: (running) => running.pause(),
  resume: (running) => running.resume(),
  stop: (running) => running.stop(),
  timeline(steps) {
    const whole = timeline(steps.map((step) => build(...step))).start({ clock });
    whole.pause();
    return whole;
  },
  seek: (whole, ms) => whole.seek(ms),
};

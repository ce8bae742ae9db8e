// It keeps the `Date.now` that it finds at import.
let now = 0;
const { now: realNow } = Date;
Date.now = () => now;
const { animate, createTimeline, engine, spring } = await import('animejs');
Date.now = realNow;
engine.useDefaultMainLoop = false;
engine.pauseOnDocumentHidden = false;

export const driver = {
  tween: (target, values, duration, ease) => animate(target, { ...values, duration, ease }),
  spring: (target, values) => animate(target, { ...values, ease: spring() }),
  advance(ms) {
    now += ms;
    engine.update();
  },
  pause: (running) => running.pause(),
  resume: (running) => running.resume(),
  stop: (running) => running.cancel(),
  timeline(steps) {
    const whole = createTimeline({ autoplay: false });
    for (const [target, values, duration, ease] of steps)
      whole.add(target, { ...values, duration, ease });
    return whole;
  },
  seek: (whole, ms) => whole.seek(ms),
};

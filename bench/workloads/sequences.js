import assert from 'node:assert/strict';
import { FRAME, loadAnime, loadCueline, loadGsap, timeEach } from '../library.js';

const SEQUENCES = 1000;
const MOVE = 100;
const REST = 50;
/** More than a sequence lasts. Every side gets the same number of frames. */
const FRAMES = 40;

/** `build(target, callback)` starts: tween, then three times a callback, a wait and a tween. */
function sequenceRound(build, advance, clear) {
  return () => {
    const targets = Array.from({ length: SEQUENCES }, () => ({ x: 0 }));
    let calls = 0;
    const callback = () => {
      calls++;
    };
    const figure = timeEach(1, () => {
      for (const target of targets) build(target, callback);
      for (let frame = 0; frame < FRAMES; frame++) advance(FRAME);
    });
    assert.equal(calls, 3 * SEQUENCES);
    assert.ok(targets.every(({ x }) => x === 400));
    clear?.();
    return figure;
  };
}

export const sequences = {
  title: 'build and play 1,000 sequences of 4 tweens, 3 waits and 3 callbacks',
  unit: 'ms',
  target: { peer: 'tween.js', ratio: 2 },
  sides: {
    async cueline() {
      const { createManualClock, serial, tween, wait } = await loadCueline();
      const clock = createManualClock();
      const build = (target, callback) => {
        const move = (x) => tween(target, { x }, { duration: MOVE });
        const steps = [move(100)];
        for (const x of [200, 300, 400]) steps.push(callback, wait(REST), move(x));
        serial(steps).start({ clock });
      };
      return sequenceRound(build, (ms) => clock.advance(ms));
    },
    async 'tween.js'() {
      const { Easing, Group, Tween } = await import('@tweenjs/tween.js');
      const group = new Group();
      let now = 0;
      const build = (target, callback) => {
        const move = (x) => new Tween(target, group).to({ x }, MOVE).easing(Easing.Quadratic.Out);
        const first = move(100);
        let last = first;
        for (const x of [200, 300, 400]) {
          const next = move(x).delay(REST);
          last.onComplete(callback).chain(next);
          last = next;
        }
        first.start(now);
      };
      const advance = (ms) => {
        now += ms;
        group.update(now);
      };
      return sequenceRound(build, advance, () => group.removeAll());
    },
    async gsap() {
      const { gsap, advance } = await loadGsap();
      const build = (target, callback) => {
        const timeline = gsap.timeline().to(target, { x: 100, duration: MOVE / 1000 });
        for (const x of [200, 300, 400]) {
          timeline.call(callback).to(target, { x, duration: MOVE / 1000 }, `+=${REST / 1000}`);
        }
      };
      return sequenceRound(build, advance);
    },
    async 'anime.js'() {
      const { anime, advance } = await loadAnime();
      const build = (target, callback) => {
        const timeline = anime.createTimeline({ defaults: { duration: MOVE, ease: 'outQuad' } });
        timeline.add(target, { x: 100 });
        for (const x of [200, 300, 400]) timeline.call(callback).add(target, { x }, `+=${REST}`);
      };
      return sequenceRound(build, advance);
    },
  },
};

const WAITS = 10_000;
const IDLE_FRAMES = 200;
const DELAY = 60_000;

function waitRound(delay, advance) {
  return () => {
    let fired = 0;
    for (let index = 0; index < WAITS; index++) delay(DELAY + index, () => fired++);
    advance(FRAME);
    const figure = timeEach(IDLE_FRAMES, () => advance(FRAME)) * 1000;
    assert.equal(fired, 0);
    advance(DELAY + WAITS);
    assert.equal(fired, WAITS);
    return figure;
  };
}

export const waits = {
  title: 'one frame with 10,000 pending waits',
  unit: 'µs',
  target: { peer: 'gsap', ratio: 50 },
  sides: {
    async cueline() {
      const { createManualClock, serial, wait } = await loadCueline();
      const clock = createManualClock();
      const delay = (ms, callback) => serial([wait(ms), callback]).start({ clock });
      return waitRound(delay, (ms) => clock.advance(ms));
    },
    async gsap() {
      const { gsap, advance } = await loadGsap();
      return waitRound((ms, callback) => gsap.delayedCall(ms / 1000, callback), advance);
    },
  },
};

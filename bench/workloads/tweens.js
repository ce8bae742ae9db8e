import assert from 'node:assert/strict';
import { FRAME, heapUsed, loadCueline, loadGsap, timeEach } from '../library.js';

const COUNT = 10_000;
const FRAMES = 100;
/** The first frame is set-up, so the timed ones end at exactly half of this. */
const DURATION = 2 * (FRAMES + 1) * FRAME;
/** Half-way along `easeOutQuad`, the default of both Cueline and GSAP. */
const HALF_WAY = 0.75;

const POINT = [() => ({ x: 0, y: 0 })];
const FIVE_SHAPES = [
  ...POINT,
  () => ({ width: 0, height: 0 }),
  () => ({ alpha: 0, angle: 0 }),
  () => ({ health: 0, mana: 0 }),
  () => ({ pitch: 0, yaw: 0 }),
];

function makeTargets(shapes) {
  return Array.from({ length: COUNT }, (_, index) => {
    const target = shapes[index % shapes.length]();
    const [first, second] = Object.keys(target);
    return { target, ends: { [first]: 100, [second]: 200 } };
  });
}

/** Each gives `start(target, ends)`, `advance(ms)` and `stop(tween)`. */
const drivers = {
  async cueline() {
    const { createManualClock, tween } = await loadCueline();
    const clock = createManualClock();
    return {
      start: (target, ends) => tween(target, ends, { duration: DURATION }).start({ clock }),
      advance: (ms) => clock.advance(ms),
      stop: (running) => running.stop(),
    };
  },
  async gsap() {
    const { gsap, advance } = await loadGsap();
    return {
      start: (target, ends) => gsap.to(target, { ...ends, duration: DURATION / 1000 }),
      advance,
      stop: (running) => running.kill(),
    };
  },
  async 'tween.js'() {
    const { Easing, Group, Tween } = await import('@tweenjs/tween.js');
    const group = new Group();
    let now = 0;
    return {
      start: (target, ends) =>
        new Tween(target, group).to(ends, DURATION).easing(Easing.Quadratic.Out).start(now),
      advance: (ms) => {
        now += ms;
        group.update(now);
      },
      stop: (running) => group.remove(running),
    };
  },
};

function assertHalfWay(targets) {
  for (const { target, ends } of targets) {
    for (const key in ends) assert.ok(Math.abs(target[key] - ends[key] * HALF_WAY) < 0.01);
  }
}

function sidesOf(round) {
  const sides = Object.entries(drivers).map(([name, load]) => [
    name,
    async () => {
      const driver = await load();
      return () => round(driver);
    },
  ]);
  return Object.fromEntries(sides);
}

function frameTime(shapes) {
  return sidesOf(({ start, advance, stop }) => {
    const targets = makeTargets(shapes);
    const tweens = targets.map(({ target, ends }) => start(target, ends));
    advance(FRAME);
    const figure = timeEach(FRAMES, () => advance(FRAME));
    assertHalfWay(targets);
    // A tween that ends takes other paths through the code than one that is stopped.
    advance(DURATION);
    tweens.forEach(stop);
    return figure;
  });
}

export const oneShape = {
  title: 'one frame of 10,000 two-property tweens on plain objects of one shape',
  unit: 'ms',
  target: { peer: 'gsap', ratio: 3 },
  sides: frameTime(POINT),
};

export const shapes = {
  title: 'the same over five shapes with different property names',
  unit: 'ms',
  target: { peer: 'gsap', ratio: 2 },
  sides: frameTime(FIVE_SHAPES),
};

export const heap = {
  title: 'heap for each running two-property tween, with its arguments',
  unit: 'B',
  target: { peer: 'tween.js', ratio: 1 },
  sides: sidesOf(({ start, advance, stop }) => {
    const targets = makeTargets(POINT);
    const before = heapUsed();
    const tweens = targets.map(({ target }) => start(target, { x: 100, y: 200 }));
    advance(DURATION / 2);
    const figure = (heapUsed() - before) / COUNT;
    assertHalfWay(targets);
    tweens.forEach(stop);
    return figure;
  }),
};

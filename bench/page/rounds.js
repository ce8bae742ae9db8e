// The rounds that run in a page. Each checks its result, lets its tweens end, and gives milliseconds.
import { CURVES } from './curves.js';
import { FRAME, makeBoxes } from './past.js';

const THREE_EASINGS = ['outQuad', 'inOutCubic', 'inOutSine'];

/** The margins allow for a library that counts its start from up to a frame earlier. */
function check(value, expected, margin) {
  if (!(Math.abs(value - expected) <= margin)) throw new Error(`${value} is not ${expected}.`);
}

const nextFrame = () => new Promise(requestAnimationFrame);

/** Work that a library puts off to a microtask is part of its frame. */
async function timed(action) {
  const began = performance.now();
  await action();
  return performance.now() - began;
}

async function frames({ tween, advance }) {
  const FRAMES = 60;
  // No two neighbours are at the same point of the same easing.
  const planOf = (index) => [2000 + (index % 97), THREE_EASINGS[index % 3]];
  const points = Array.from({ length: 10_000 }, () => ({ x: 0, y: 0 }));
  for (const [index, point] of points.entries()) tween(point, { x: 100, y: 200 }, ...planOf(index));
  advance(0);
  advance(FRAME);
  const total = await timed(() => {
    for (let frame = 0; frame < FRAMES; frame++) advance(FRAME);
  });
  for (const [index, { y }] of points.entries()) {
    const [duration, ease] = planOf(index);
    check(y, 200 * CURVES[ease](((FRAMES + 1) * FRAME) / duration), 5);
  }
  advance(2000);
  return total / FRAMES;
}

async function particles({ tween, advance }) {
  const FRAMES = 60;
  const all = [];
  const play = async (count) => {
    for (let frame = 0; frame < count; frame++) {
      for (let index = 0; index < 200; index++) {
        const particle = { x: 0, y: 0, alpha: 1 };
        tween(
          particle,
          { x: index, y: 50, alpha: 0 },
          350 + (index % 101),
          THREE_EASINGS[index % 3],
        );
        if (index === frame) all.push(particle);
      }
      advance(FRAME);
      await undefined;
    }
  };
  // By then as many end on each frame as begin.
  await play(30);
  const total = await timed(() => play(FRAMES));
  advance(FRAME);
  advance(500);
  for (const { y, alpha } of all) check(y + alpha, 50, 0);
  return total / FRAMES;
}

const MOVE = { x: 100, y: 200, rotate: 90, opacity: 0 };

function checkBox({ fadesInRealTime }, box, progress) {
  const { left, width } = box.getBoundingClientRect();
  check(left + width / 2 - 2, 100 * progress, 4);
  if (!fadesInRealTime) check(getComputedStyle(box).opacity, 1 - progress, 0.04);
}

/** Has the browser work out styles and layout. */
const layOut = () => document.body.offsetHeight;

async function starts(driver) {
  const boxes = makeBoxes(1000);
  await nextFrame();
  await nextFrame();
  const total = await timed(async () => {
    for (const box of boxes) driver.tween(box, MOVE, 500, 'outQuad');
    await undefined;
    driver.advance(FRAME);
    await undefined;
    layOut();
  });
  driver.advance(FRAME);
  driver.advance(1000);
  await undefined;
  checkBox(driver, boxes[999], 1);
  return total;
}

async function elements(driver) {
  const FRAMES = 12;
  const boxes = makeBoxes(1000);
  for (const box of boxes) driver.tween(box, MOVE, 2 * (FRAMES + 1) * FRAME, 'outQuad');
  driver.advance(0);
  driver.advance(FRAME);
  // The first layout, which gives each box a layer, belongs to `starts`.
  await nextFrame();
  layOut();
  let total = 0;
  for (let frame = 0; frame < FRAMES; frame++) {
    await nextFrame();
    total += await timed(async () => {
      driver.advance(FRAME);
      await undefined;
      layOut();
    });
  }
  checkBox(driver, boxes[999], 0.75);
  driver.advance(1000);
  return total / FRAMES;
}

async function scrub({ timeline, seek, stop }) {
  const points = Array.from({ length: 500 }, () => ({ x: 0, y: 0 }));
  const whole = timeline(
    points.map((point, index) => [point, { x: 100, y: 200 }, 100, THREE_EASINGS[index % 3]]),
  );
  const total = await timed(() => {
    for (let step = 1; step <= 100; step++) seek(whole, step * 499);
    for (let step = 99; step >= 0; step--) seek(whole, step * 499 + 50);
  });
  check(points[0].x, 75, 0.5);
  check(points[250].x, 0, 0);
  seek(whole, 50_000);
  check(points[499].x, 100, 0);
  stop(whole);
  return total;
}

export const rounds = { frames, particles, starts, elements, scrub };

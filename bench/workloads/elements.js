import assert from 'node:assert/strict';
import { openBenchPage } from '../serve.js';

/** Runs in the page. Times the script of each frame, and lets the browser render between frames. */
async function round(side) {
  const FRAME = 1000 / 60;
  const FRAMES = 30;
  const duration = 2 * (FRAMES + 1) * FRAME;
  const boxes = Array.from({ length: 1000 }, () => document.createElement('div'));
  for (const box of boxes)
    box.style.cssText = 'position:absolute;width:4px;height:4px;background:red';
  document.body.replaceChildren(...boxes);

  let advance;
  if (side === 'cueline') {
    const { createManualClock, tween } = await import('/dist/src/index.js');
    const clock = createManualClock();
    for (const box of boxes)
      tween(box, { x: 100, y: 200, opacity: 0 }, { duration }).start({ clock });
    advance = (ms) => clock.advance(ms);
  } else {
    const { gsap } = await import('/node_modules/gsap/index.js');
    gsap.ticker.remove(gsap.updateRoot);
    let seconds = gsap.globalTimeline.time();
    for (const box of boxes)
      gsap.to(box, { x: 100, y: 200, opacity: 0, duration: duration / 1000 });
    advance = (ms) => {
      seconds += ms / 1000;
      gsap.updateRoot(seconds);
    };
  }

  const origin = boxes[999].offsetLeft;
  advance(FRAME);
  let total = 0;
  for (let frame = 0; frame < FRAMES; frame++) {
    await new Promise(requestAnimationFrame);
    const began = performance.now();
    advance(FRAME);
    // Work that a library puts off to a microtask is part of its frame.
    await undefined;
    total += performance.now() - began;
  }
  const x = boxes[999].getBoundingClientRect().left - origin;
  const opacity = Number(getComputedStyle(boxes[999]).opacity);
  advance(duration);
  return { figure: total / FRAMES, x, opacity };
}

const sideOf = (side) => async () => {
  const { page, close } = await openBenchPage();
  const play = async () => {
    const { figure, x, opacity } = await page.evaluate(round, side);
    assert.ok(
      Math.abs(x - 75) < 0.1 && Math.abs(opacity - 0.25) < 0.01,
      `x ${x}, opacity ${opacity}`,
    );
    return figure;
  };
  return Object.assign(play, { close });
};

export const elements = {
  title: "in Chromium, script time for a frame of 1,000 elements' transform and opacity",
  unit: 'ms',
  target: { peer: 'gsap', ratio: 1 },
  sides: { cueline: sideOf('cueline'), gsap: sideOf('gsap') },
};

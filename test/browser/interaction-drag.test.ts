import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { cannotRunIn, setUpBrowser } from './support/harness.js';

const open = setUpBrowser();
const NO_TOUCH = { webkit: 'Its driver has no touch input.' };

/** Runs in the page. Counts the document's listeners, and notes the pointer's events. */
function watchInput() {
  const live = new Set();
  for (const [method, action] of [
    ['addEventListener', 'add'],
    ['removeEventListener', 'delete'],
  ]) {
    document[method] = (type, listener, options) => {
      if (/^(pointer|click|selectstart|dragstart)/.test(type)) live[action](listener);
      EventTarget.prototype[method].call(document, type, listener, options);
    };
  }
  window.events = [];
  for (const type of ['pointerdown', 'pointermove', 'pointerup', 'pointercancel']) {
    addEventListener(type, (event) => events.push(event), true);
  }
  window.leftovers = () => {
    const { pointerId } = events.findLast(({ type }) => type === 'pointerdown');
    return live.size + Number(sheet.hasPointerCapture(pointerId));
  };
}

/** The sheet, open and at rest with its top at 100. `y()` is how far it is from there. */
async function openSheet(settings) {
  const page = await open('/test/browser/pages/stage.html', { before: watchInput, shared: true });
  await page.waitFor(() => 'show' in window);
  await page.evaluate(async (settings) => {
    await show('Sheet', {}, settings);
    send('open');
    await frame();
    clock.advance(3000);
    window.sheet = $('sheet');
    window.y = () => box('sheet').y - 100;
    events.length = 0;
  }, settings);
  return page;
}

const at = (y, x = 300) => ({ x, y });
const isAt = (place) => Math.abs(y() - place) < 0.6;

/** Flicks, and if the machine was so slow that the pointer rested, does it again. */
async function flick(pointer, settings) {
  for (let attempt = 0; attempt < 10; attempt++) {
    const page = await openSheet(settings);
    await page.drag(at(200), at(340), { pointer, steps: 4, pause: 0 });
    await page.waitFor(() => releases.length);
    const { rest, speeds } = await page.evaluate(() => {
      const moves = events.slice(
        events.findIndex(({ type }) => type === 'pointerdown'),
        -1,
      );
      const last = moves.at(-1);
      const speedFrom = (one) =>
        ((last.clientY - one.clientY) / (last.timeStamp - one.timeStamp)) * 1000;
      return {
        rest: events.at(-1).timeStamp - last.timeStamp,
        speeds: moves.slice(0, -1).map(speedFrom),
      };
    });
    if (rest < 100 && speeds.every((speed) => speed > 200 && speed < Infinity))
      return { page, speeds };
  }
  throw new Error('The driver could not make a flick.');
}

test.for(['mouse', 'touch'])(
  'a flick by %s leaves at its speed, and dismisses',
  async (pointer, context) => {
    if (pointer === 'touch') cannotRunIn(context, NO_TOUCH);
    const { page, speeds } = await flick(pointer);
    const { velocity, places } = await page.evaluate(async () => {
      const places = [y()];
      for (const time of [1, ...Array(49).fill(16)]) {
        clock.advance(time);
        places.push(y());
      }
      clock.advance(16);
      return { velocity: releases[0], places };
    });
    expect(speeds).toContainEqual(expect.closeTo(velocity, 0));
    expect(places[0]).toBeCloseTo(140, 0);
    expect(Math.abs(((places[1] - places[0]) * 1000) / velocity - 1)).toBeLessThan(0.25);
    expect(places.at(-1)).toBeCloseTo(320, 0);
    await page.waitFor(() => !$('sheet'));
    expect(await page.evaluate(() => [clock.pending, leftovers(), `${getSelection()}`])).toEqual([
      0,
      0,
      '',
    ]);
  },
);

test('it follows the pointer, stretches at its bound, and after a rest snaps back from 0 speed', async () => {
  const page = await openSheet();
  await page.mouse.down(at(200));
  for (const [to, place] of [
    [260, 60],
    [100, -20],
    [300, 100],
  ]) {
    await page.mouse.move(at(to, 380));
    await page.waitFor(isAt, place);
  }
  await sleep(200);
  await page.mouse.up();
  expect(await page.waitFor(() => releases.length && releases)).toEqual([0]);
  expect(await page.evaluate(() => [clock.advance(800), y(), box('sheet').x].slice(1))).toEqual([
    0, 0,
  ]);
});

test('it can be caught in flight, and dragged on from there', async () => {
  const page = await openSheet();
  await page.drag(at(200), at(400), { steps: 2, release: false });
  await sleep(200);
  await page.mouse.up();
  await page.waitFor(() => releases.length);
  const flying = await page.evaluate(() => [clock.advance(50), y()][1]);
  expect(flying).toBeGreaterThan(210);
  await page.mouse.down(at(500));
  await page.waitFor(() => events.filter(({ type }) => type === 'pointerdown').length === 2);
  expect(await page.evaluate(() => [clock.advance(2000), y()][1])).toBeCloseTo(flying, 1);
  await page.mouse.move(at(300));
  await page.waitFor(isAt, flying - 200);
  await page.mouse.up();
});

test('a button inside it clicks, but not at the end of a drag', async () => {
  const page = await openSheet();
  await page.click('#inside');
  await page.waitFor(() => clicks === 1);
  await page.drag('#inside', at(180, 25), { steps: 3 });
  await page.waitFor(() => releases.length === 1 && leftovers() === 0);
  await page.evaluate(() => clock.advance(100));
  await page.click('#inside');
  await page.waitFor(() => releases.length === 2);
  expect(await page.evaluate(() => frame().then(() => clicks))).toBe(2);
});

test('a finger scrolls the page along the other axis', async (context) => {
  cannotRunIn(context, { ...NO_TOUCH, firefox: 'Its driver’s touches do not scroll.' });
  const page = await openSheet();
  await page.drag(at(250, 600), at(256, 200), { pointer: 'touch' });
  await page.waitFor(() => scrollX > 100);
  expect(await page.evaluate(() => [y(), releases, leftovers()])).toEqual([0, [], 0]);
});

test.for(['touchCancel', 'touchStart'])(
  '%s in mid-drag ends it, and leaves nothing',
  async (type, context) => {
    const reason = 'Only Chromium’s driver can cancel a touch or add a finger.';
    cannotRunIn(context, { firefox: reason, webkit: reason });
    const page = await openSheet();
    const touch = (type, ...points) =>
      page.devTools('Input.dispatchTouchEvent', {
        type,
        touchPoints: points.map((point, id) => ({ ...point, id })),
      });
    await touch('touchStart', at(200));
    await touch('touchMove', at(260));
    await page.waitFor(isAt, 60);
    await touch(type, ...(type === 'touchStart' ? [at(260), at(300, 500)] : []));
    expect(await page.waitFor(() => releases.length && releases)).toEqual([0]);
    if (type === 'touchStart') await touch('touchEnd');
    await page.waitFor(() => leftovers() === 0);
    expect(await page.evaluate(() => [clock.advance(800), y()][1])).toBe(0);
  },
);

test('an unmount in mid-drag leaves no listener, capture or style', async () => {
  const page = await openSheet();
  await page.drag(at(200), at(260), { steps: 2, release: false });
  await page.waitFor(isAt, 60);
  expect(await page.evaluate(() => leftovers())).toBeGreaterThan(1);
  const after = await page.evaluate(() => [
    unmount(),
    leftovers(),
    sheet.style.touchAction,
    clock.pending,
  ]);
  await page.mouse.up();
  expect(after.slice(1)).toEqual([0, '', 0]);
});

test('in a scaled parent it stays under the pointer and within an element, and a stop lets go', async () => {
  const page = await openSheet();
  await page.evaluate(() => {
    unmount();
    const host = document.body.appendChild(document.createElement('div'));
    host.innerHTML = `<div id="room" style="width: 200px; height: 100px; scale: 2; transform-origin: 0 0">
      <div id="knob" style="width: 20px; height: 20px; translate: 50% 0"></div></div>`;
    window.sheet = $('knob');
    window.pull = cueline.drag($('knob'), { bounds: $('room') }).start({ clock });
  });
  await page.drag('#knob', at(500, 140), { steps: 2, release: false });
  await page.waitFor(() => box('knob').x === 120 && box('knob').y === 160);
  expect(await page.evaluate(() => [pull.stop(), leftovers()][1])).toBe(0);
  await page.mouse.move(at(20, 20));
  await page.mouse.up();
  expect(await page.evaluate(() => [box('knob').x, $('room').parentNode.remove()][0])).toBe(120);
});

test('under reduced motion it follows the pointer, and its glide jumps', async () => {
  const page = await openSheet({ reducedMotion: 'always' });
  await page.drag(at(200), at(260), { steps: 2, release: false });
  await page.waitFor(isAt, 60);
  await sleep(200);
  await page.mouse.up();
  await page.waitFor(isAt, 0);
});

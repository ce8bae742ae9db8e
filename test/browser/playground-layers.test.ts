import { expect, test } from 'vitest';
import { setUpPlayground, soon } from './support/playground.js';

const visit = setUpPlayground();

/** Where each lane's playhead stands, in milliseconds of the six-second piece. */
const playheads = (page) =>
  page.$$eval('.track', (tracks) =>
    tracks.map((track) => Math.round(track.style.getPropertyValue('--at') * 6000)),
  );

/** The picture is that of the last frame, so it may be up to one frame old. */
const near = (time, frame = 17) => expect.toSatisfy((at) => Math.abs(at - time) <= frame);

const allNear = (time, frame) => [near(time, frame), near(time, frame), near(time, frame)];

test('a click plays picture and sound together, and pause freezes both', async () => {
  const page = await visit('layers');
  expect(await page.loudness()).toBe(0);
  await page.press('Loop');
  await page.press('Play');
  expect(await page.read('state')).toBe('playing');

  // Ten frames in each of which the ball has moved and the speakers carry signal.
  await page.waitForFunction(() => {
    const { translate } = document.querySelector('[data-testid=ball]').style;
    const overlaps = translate !== window.before && window.loudness() > 0.01;
    window.before = translate;
    window.overlaps = (window.overlaps ?? 0) + Number(overlaps);
    return window.overlaps >= 10;
  });

  await page.press('Pause');
  await soon(page.loudness).toBe(0);
  const held = { x: await page.xOf('ball'), playheads: await playheads(page) };
  expect(new Set(held.playheads).size).toBe(1);
  const seen = await page.evaluate(async () => {
    const all = new Set();
    for (let frame = 0; frame < 40; frame++) {
      await new Promise(requestAnimationFrame);
      all.add(`${document.querySelector('[data-testid=ball]').style.translate} ${loudness()}`);
    }
    return all.size;
  });
  expect(seen).toBe(1);
  expect({ x: await page.xOf('ball'), playheads: await playheads(page) }).toEqual(held);

  await page.press('Resume');
  await soon(page.loudness).toBeGreaterThan(0.01);
  await soon(() => page.xOf('ball')).not.toBe(held.x);

  await page.press('Interrupt');
  await soon(() => page.read('state')).toBe('standby');
  await soon(page.loudness).toBe(0);
  expect(await page.xOf('ball')).toBe(0);
});

test('muting silences a layer, and the piece plays on', async () => {
  const page = await visit('layers');
  for (const name of ['Loop', 'Mute melody', 'Play']) await page.press(name);
  await soon(page.loudness).toBeGreaterThan(0.01);
  await page.press('Mute percussion');

  // Percussion has rests, so only a whole second of silence shows that it is muted.
  await page.waitForFunction(() => {
    if (window.loudness() > 0.0001 || !window.heardAt) window.heardAt = performance.now();
    return performance.now() - window.heardAt > 1000;
  });
  expect(await page.read('state')).toBe('playing');
  await page.press('Mute melody');
  await soon(page.loudness).toBeGreaterThan(0.01);
});

test('the lanes show each step, and the piece plays through in step', async () => {
  const page = await visit('layers', { stillClock: true });
  const steps = (name) => page.getByTestId(name).locator('li').allTextContents();
  expect((await steps('melody')).join(' ')).toBe('C4 E4 G4 A4 C5 D5 E5 D5 C5 A4 G4 E4 D4 G4 C4');
  expect(await steps('animation')).toHaveLength(15);
  expect((await steps('percussion')).slice(0, 4)).toEqual(['kick', 'hat', 'snare', 'hat']);

  await page.press('Play');
  await page.pass(1000);
  await soon(() => playheads(page)).toEqual(allNear(1000));
  expect(await page.locator('.cued').textContent()).toContain('playing: {');

  await page.getByLabel('2×').check();
  await page.pass(1000);
  await soon(() => playheads(page)).toEqual(allNear(3000, 34));
  await page.pass(1490);
  expect(await page.read('state')).toBe('playing');
  await page.pass(30);
  await soon(() => page.read('state')).toBe('standby');
});

test('a held layer falls behind, and a scrub brings it back in step', async () => {
  const page = await visit('layers', { stillClock: true });
  await page.press('Play');
  await page.pass(500);
  await page.press('Hold animation');
  await page.pass(1000);
  await soon(() => playheads(page)).toEqual([near(500), near(1500), near(1500)]);
  expect(await page.xOf('ball')).toBeCloseTo(96);

  await page.press('Hold animation');
  await page.getByRole('slider').fill('2250');
  await soon(() => playheads(page)).toEqual([2250, 2250, 2250]);
  expect(await page.xOf('ball')).toBeCloseTo(336);
  expect(await page.read('time')).toBe('2.25');
});

test('reverse plays back to the start, and loop goes round again', async () => {
  const page = await visit('layers', { stillClock: true });
  await page.press('Reverse');
  await page.pass(1000);
  await soon(() => playheads(page)).toEqual(allNear(5000));
  expect(await page.button('Reverse').getAttribute('aria-pressed')).toBe('true');

  await page.getByRole('slider').fill('750');
  await page.press('Resume');
  await page.pass(500);
  await soon(() => playheads(page)).toEqual(allNear(250));
  await page.pass(300);
  await soon(() => page.read('state')).toBe('standby');
  expect(await page.xOf('ball')).toBe(0);
  const lights = await page.$$eval('.theatre [style*=opacity]', (all) =>
    all.map(({ style }) => style.opacity),
  );
  expect(lights).toEqual(Array(11).fill('0'));

  await page.press('Loop');
  await page.getByRole('slider').fill('5800');
  await page.press('Resume');
  await page.pass(700);
  await soon(() => playheads(page)).toEqual(allNear(500));
});

test('with reduced motion the ball is only ever on a chime, and time is kept', async () => {
  const page = await visit('layers', { stillClock: true, reducedMotion: 'reduce' });
  await page.press('Play');
  await page.pass(130);
  expect(await page.xOf('ball')).toBe(96);
  await page.pass(500);
  expect(await page.xOf('ball')).toBe(144);
  await soon(() => playheads(page)).toEqual(allNear(630));
});

import { expect, test } from 'vitest';
import { setUpPlayground, soon } from './support/playground.js';

const visit = setUpPlayground();

const picture = (page) =>
  page.locator('canvas').evaluate((canvas) => {
    // Reading a copy spares the page Chromium's warning about repeated reads.
    const copy = new OffscreenCanvas(canvas.width, canvas.height).getContext('2d');
    copy.drawImage(canvas, 0, 0);
    const { data } = copy.getImageData(0, 0, canvas.width, canvas.height);
    const pixels = new Uint32Array(data.buffer);
    const lit = pixels.filter((pixel) => pixel !== pixels[0]).length;
    return { lit, hash: pixels.reduce((hash, pixel) => (hash * 31 + pixel) | 0, 0) };
  });

const frames = async (page) => Number((await page.read('frames')).replace(',', ''));

test('10,000 specks move, and React renders for none of the frames', async () => {
  const page = await visit('stress');
  expect(await page.getByLabel('10,000').isChecked()).toBe(true);
  await soon(() => frames(page)).toBeGreaterThan(0);
  const before = await frames(page);
  const renders = await page.read('renders');
  const first = await picture(page);
  expect(first.lit).toBeGreaterThan(20_000);

  await soon(() => frames(page)).toBeGreaterThan(before + 40);
  expect(await page.read('renders')).toBe(renders);
  expect(Number(await page.read('frameTime'))).toBeGreaterThan(0);

  await page.press('Pause');
  expect(Number(await page.read('renders'))).toBe(Number(renders) + 1);
  const paused = [await frames(page), await picture(page)];
  expect(paused[1].hash).not.toBe(first.hash);
  await page.evaluate(
    () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))),
  );
  expect([await frames(page), await picture(page)]).toEqual(paused);
});

test('with reduced motion the specks stand still until asked', async () => {
  const page = await visit('stress', { reducedMotion: 'reduce', stillClock: true });
  await page.getByLabel('1,000', { exact: true }).check();
  const still = await picture(page);
  expect(still.lit).toBeGreaterThan(5000);
  expect(still.lit).toBeLessThanOrEqual(9000);
  await page.pass(500);
  expect(await picture(page)).toEqual(still);

  await page.press('Play');
  await page.pass(600);
  expect((await picture(page)).hash).not.toBe(still.hash);
  // The still clock gives a frame every 16 ms, and the meter has to find just that.
  expect(await page.read('frameTime')).toBe('16.0');
});

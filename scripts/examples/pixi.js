import assert from 'node:assert/strict';

/** Stops the ticker as soon as it is made, so that frames come only from `play`. */
function holdTicker() {
  globalThis.__PIXI_APP_INIT__ = (app) => app.ticker.stop();
}

/** Runs Pixi's ticker for `time` milliseconds, and gives the places of the boat and the stars. */
const play = (page, time) =>
  page.evaluate((time) => {
    const { ticker, stage } = __PIXI_APP__;
    for (let left = time; left > 0; left -= 100) ticker.update(ticker.lastTime + 100);
    return {
      boat: stage.getChildByLabel('boat', true).x,
      stars: stage.getChildByLabel('stars', true).children.map(({ x, y }) => ({ x, y })),
    };
  }, time);

export async function drivePixi({ page, problems, screenshot }) {
  const click = (name) => page.getByRole('button', { name }).click();
  const status = () => page.getByRole('status').textContent();
  const reload = async () => {
    await page.reload();
    await page.getByText('Score').waitFor();
  };
  const pointAt = (x) => page.locator('canvas').hover({ position: { x, y: 200 } });

  await page.getByText('Score').waitFor();
  // With its own ticker and real frames, the opening brings the boat in.
  await page.waitForFunction(() => __PIXI_APP__.stage.getChildByLabel('boat', true).x > -60);

  await page.addInitScript(holdTicker);
  // Every star falls at x = 190.
  await page.addInitScript(() => Object.assign(Math, { random: () => 0.25 }));
  await page.evaluate(() => localStorage.setItem('starfall', '{"version":'));
  await reload();
  assert.match(problems.shift(), /The saved game could not be opened/);

  // Skip lands the opening, with no frame between.
  assert.deepEqual(await play(page, 500), { boat: -60, stars: [] });
  await click('Skip');
  assert.deepEqual(await play(page, 0), { boat: 320, stars: [{ x: 190, y: -20 }] });

  // The boat follows the pointer, and catches the first star.
  await pointAt(190);
  const falling = await play(page, 1200);
  assert.equal(Math.round(falling.boat), 190);
  assert.equal(Math.round(falling.stars[0].y), 69);
  await play(page, 1300);
  assert.equal(await status(), 'Score 1 · Lives 3 · Slow motions 2');
  await screenshot('playing');

  await click('Pause');
  const paused = await play(page, 0);
  await pointAt(500);
  assert.deepEqual(await play(page, 1000), paused);
  await screenshot('paused');
  await click('Resume');

  // The second star is 1.1 s from the boat, and takes over twice as long in slow motion.
  await click('Slow motion');
  await play(page, 2200);
  assert.equal(await status(), 'Score 1 · Lives 3 · Slow motions 1');
  await play(page, 1500);
  assert.equal(await status(), 'Score 2 · Lives 3 · Slow motions 1');

  // A reload keeps the score and opens paused, also from a pause.
  for (let reloads = 0; reloads < 2; reloads++) {
    await reload();
    assert.equal(await status(), 'Score 2 · Lives 3 · Slow motions 1');
    assert.deepEqual((await play(page, 500)).stars, []);
  }
  await click('Resume');

  // Three misses end the game, and leave no star behind.
  await page.keyboard.press('ArrowRight');
  assert.deepEqual(await play(page, 5200), { boat: 420, stars: [] });
  assert.equal(await status(), 'Score 2 · Lives 0 · Slow motions 1');
  await screenshot('over');
  await click('Play again');
  assert.equal(await status(), 'Score 0 · Lives 3 · Slow motions 2');
}

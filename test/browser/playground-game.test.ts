import { expect, test } from 'vitest';
import { setUpPlayground, soon } from './support/playground.js';

const visit = setUpPlayground();

/** Each side's turn takes 900 ms. A queued move starts on the next frame. */
const ROUND = 1850;

/** Keeps `window.ducking` at the level that the latest duck of the music has asked its bus for. */
const TAP_DUCKING = `import('/demo/audio.ts').then(({ audio }) => {
  const bus = audio.bus('music');
  const duck = bus.duck.bind(bus);
  bus.duck = (by, level, ...rest) => duck(by, (window.ducking = level), ...rest);
})`;

async function begin(...moves) {
  const page = await visit('game', { stillClock: true });
  await page.evaluate(TAP_DUCKING);
  await page.press('Begin');
  await page.press('Skip');
  await play(page, ...moves);
  return page;
}

async function play(page, ...moves) {
  for (const move of moves) await page.press(new RegExp(`^${move}`));
}

const health = async (page) => [await page.read('Knight health'), await page.read('Dragon health')];
const queued = (page) => page.getByLabel('Queued moves').locator('li').allTextContents();
const music = (page) => page.evaluate(() => window.ducking);
const dialogue = (page) => page.locator('.dialogue p').textContent();

test('the opening plays its dialogue, holds for the menu, and leads to the battle', async () => {
  const page = await visit('game', { stillClock: true });
  await page.press('Begin');
  await soon(() => dialogue(page)).toMatch(/^The knight That is my castle/);
  await page.keyboard.press('Escape');
  await page.pass(10_000);
  await page.press('Resume');
  await page.pass(2700);
  await soon(() => dialogue(page)).toMatch(/^The dragon/);
  await page.pass(5200);
  await soon(() => page.read('state')).toBe('battle.ready');
});

test('Skip has the focus, and puts the puppets where the opening would have', async () => {
  const page = await visit('game', { stillClock: true });
  await page.press('Begin');
  await page.pass(3500);
  expect(await page.xOf('knight')).toBe(70);
  await page.keyboard.press('Enter');
  await soon(() => page.read('state')).toBe('battle.ready');
  expect([await page.xOf('knight'), await health(page)]).toEqual([0, ['20', '30']]);
});

test('a knight who guards against the fire wins', async () => {
  const page = await begin('Strike', 'Strike', 'Guard', 'Strike', 'Strike', 'Strike');
  expect(await queued(page)).toEqual(['strike', 'strike', 'guard', 'strike', 'strike', 'strike']);
  await page.pass(4 * ROUND);
  await soon(() => health(page)).toEqual(['11', '10']);
  await page.pass(2 * ROUND);
  await soon(() => page.read('state')).toBe('won');
  expect(await health(page)).toEqual(['8', '0']);

  await page.press('Play again');
  expect(await health(page)).toEqual(['20', '30']);
  expect(await page.read('state')).toBe('battle.ready');
});

test('a knight who only strikes loses, and no save is left', async () => {
  const page = await begin(...Array(6).fill('Strike'));
  await page.pass(6 * ROUND);
  await soon(() => page.read('state')).toBe('lost');
  expect(await health(page)).toEqual(['0', '5']);
  await page.reload();
  await page.button('Begin').waitFor();
});

test('a blow moves, shakes and ducks the music, and the menu holds it mid-swing', async () => {
  const page = await begin('Strike');
  await page.pass(400);
  await page.keyboard.press('Escape');
  await page.getByRole('dialog', { name: 'Interval' }).waitFor();
  const x = await page.xOf('knight');
  expect(x).toBeGreaterThan(30);
  expect(await music(page)).toBe(0.2);

  await page.pass(3000);
  expect(await page.xOf('knight')).toBe(x);
  expect(await page.read('state')).toBe('battle.round.knight');
  expect(await health(page)).toEqual(['20', '30']);

  // The menu has the focus, and the blow was 50 ms from landing.
  await page.keyboard.press('Enter');
  await page.pass(40);
  expect(await health(page)).toEqual(['20', '30']);
  await page.pass(150);
  await soon(() => health(page)).toEqual(['20', '25']);
  expect(await page.xOf('set')).toBeGreaterThan(1);

  await page.pass(ROUND);
  await soon(() => page.read('state')).toBe('battle.ready');
  expect([await page.xOf('knight'), await page.xOf('set'), await music(page)]).toEqual([0, 0, 1]);
});

test('a new battle from mid-swing starts afresh, with the music at full', async () => {
  const page = await begin('Strike', 'Strike');
  await page.pass(500);
  await page.press('Pause');
  await page.press('New battle');
  await page.pass(ROUND);
  expect(await health(page)).toEqual(['20', '30']);
  expect([await page.xOf('knight'), await music(page), await queued(page)]).toEqual([0, 1, []]);
});

test('undo takes back a move that waits, and then those that were played', async () => {
  const page = await begin('Strike', 'Mend', 'Guard');
  await page.press('Undo');
  expect(await queued(page)).toEqual(['strike', 'mend']);
  await page.pass(2 * ROUND);
  await soon(() => queued(page)).toEqual([]);
  expect(await page.getByText('Round 3').count()).toBe(1);

  await page.press('Undo');
  expect(await page.getByText('Round 2').count()).toBe(1);
  expect(await health(page)).toEqual(['17', '25']);
  await page.press('Undo');
  expect(await health(page)).toEqual(['20', '30']);
  expect(await page.button('Undo').isDisabled()).toBe(true);
});

test('a reload goes back to the end of the last whole round', async () => {
  const page = await begin('Strike', 'Guard', 'Strike');
  await page.pass(2 * ROUND + 600);
  await soon(() => health(page)).toEqual(['17', '15']);

  await page.reload();
  await page.getByRole('dialog', { name: 'Your battle was saved' }).waitFor();
  expect(await health(page)).toEqual(['17', '25']);
  await page.press('Continue');
  await play(page, 'Strike');
  await page.pass(ROUND);
  await soon(() => health(page)).toEqual(['8', '15']);
});

test('a save that is cut short says so, and a fresh battle begins', async () => {
  const page = await begin('Strike');
  await page.pass(ROUND + 100);
  await soon(() => health(page)).toEqual(['17', '25']);
  await page.evaluate(() => {
    for (const [key, text] of Object.entries(localStorage)) localStorage[key] = text.slice(0, 30);
  });
  await page.reload();
  await page.getByRole('dialog', { name: 'Your save could not be read' }).waitFor();
  await page.press('Begin afresh');
  expect(await health(page)).toEqual(['20', '30']);
});

test('the music plays once the battle begins, and ends when the scene is left', async () => {
  const page = await visit('game');
  await page.press('Begin');
  await page.press('Skip');
  await soon(page.loudness).toBeGreaterThan(0.01);
  await page.getByRole('navigation').getByText('Flows').click();
  await soon(page.loudness).toBe(0);
});

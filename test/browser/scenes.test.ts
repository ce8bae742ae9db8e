// Each scene of the playground, as a visitor first meets it: on the real clock, with live audio.
import { expect, test } from 'vitest';
import { setUpBrowser } from './support/harness.js';
import { tapSpeakers } from './support/speakers.js';

const open = setUpBrowser({ sound: true });

/** Runs in the page. The middle of the button with this name, once there is one. */
function findButton(name) {
  const button = [...document.querySelectorAll('button')].find((each) =>
    (each.ariaLabel ?? each.textContent).startsWith(name),
  );
  button?.scrollIntoView({ block: 'center', behavior: 'instant' });
  const box = button?.getBoundingClientRect();
  return box && { x: box.x + box.width / 2, y: box.y + box.height / 2 };
}

async function visit(scene) {
  const viewport = { width: 1280, height: 900 };
  const page = await open(`/#/${scene}`, { viewport, before: tapSpeakers });
  await page.evaluate(() => {
    window.part = (id) => document.querySelector(`[data-testid="${id}"]`);
  });
  return { page, press: async (name) => page.click(await page.waitFor(findButton, name)) };
}

const shows = (text) => document.querySelector('.desk').textContent.includes(text);

const SCENES = {
  async layers({ page, press }) {
    await press('Loop');
    await press('Play');
    await page.waitFor(() => Number.parseFloat(part('ball').style.translate) > 0);
    await page.waitFor(() => loudness() > 0.01);
    await press('Pause');
    await page.waitFor(() => loudness() === 0);
  },
  async game({ page, press }) {
    await press('Begin');
    await press('Skip');
    await page.waitFor(() => loudness() > 0.01);
    await press('Strike');
    await page.waitFor(() => part('Dragon health').textContent === '25');
    await page.click('nav [href="#/flows"]');
    await page.waitFor(() => loudness() === 0);
  },
  async flows({ page, press }) {
    await press('Send five');
    await page.waitFor(shows, 'Five minutes, please.');
    await press('Upload');
    await page.waitFor(shows, 'Connection lost');
  },
  async foyer({ page, press }) {
    await press('Comedy');
    await page.waitFor(() => document.querySelectorAll('.bill li').length === 2);
    await page.waitFor(() => document.getAnimations().length === 0);
    await press('The Wrong Door');
    await page.waitFor(() => document.querySelector('.act-sheet')?.style.translate === '0px');
    const { x, y } = await page.waitFor(findButton, 'Close');
    await page.drag({ x: x + 100, y }, { x: x + 100, y: y + 180 });
    await page.waitFor(() => part('state').textContent === 'closed');
    await page.wheel('.story', { y: 2000 });
    await page.waitFor(() => Number.parseFloat(document.querySelector('.drape').style.scale) < 0.5);
  },
  async stress({ page, press }) {
    await page.waitFor(() => Number(part('frames')?.textContent.replace(',', '')) > 10);
    await press('Pause');
    await page.waitFor(findButton, 'Play');
  },
};

test.each(Object.keys(SCENES))('%s plays, and the console stays clean', async (scene) => {
  const visitor = await visit(scene);
  await SCENES[scene](visitor);
  const links = await visitor.page.evaluate(() =>
    [...document.querySelectorAll('nav a')].map(({ hash }) => hash.slice(2)),
  );
  expect(links, 'a new scene needs a test here').toEqual(Object.keys(SCENES));
});

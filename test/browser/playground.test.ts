import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { extname, join } from 'node:path';
import { build } from 'vite';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { seriousFindings, setUpPlayground, soon } from './support/playground.js';

const visit = setUpPlayground();

/** Takes each scene to a moment at which much of it shows. */
const SCENES = {
  async layers(page) {
    await page.getByRole('slider').fill('2400');
    await page.press('Mute melody');
  },
  async game(page) {
    for (const name of ['Begin', 'Skip', /^Strike/, /^Guard/]) await page.press(name);
    await page.keyboard.press('Escape');
  },
  async flows(page) {
    for (const name of ['Upload', 'Take the tour', 'Send five']) await page.press(name);
    await page.getByText('Connection lost').waitFor();
  },
  async foyer(page) {
    await page.getByRole('button', { name: 'The Overture', exact: true }).click();
    await page.waitForFunction(
      () => document.querySelector('.act-sheet').style.translate === '0px',
    );
  },
  async stress(page) {
    await page.press('Pause');
  },
};

const LOOKS = [
  ['light', 1280],
  ['dark', 1280],
  ['dark', 375],
  ['light', 375],
];

const paper = (page) => page.evaluate(() => getComputedStyle(document.body).backgroundColor);

describe.each(Object.keys(SCENES))('%s', (scene) => {
  test('has no serious axe finding, light or dark, wide or narrow', {
    timeout: 120_000,
  }, async () => {
    const page = await visit(scene);
    await SCENES[scene](page);
    await page.press('Inspector');
    // The inspector's pause keeps a fade from being judged half-way.
    const inspector = page.getByRole('region', { name: 'Cueline inspector' });
    await inspector.getByRole('button', { name: 'Pause' }).click();

    for (const [colorScheme, width] of LOOKS) {
      await page.emulateMedia({ colorScheme });
      await page.setViewportSize({ width, height: 900 });
      expect(await seriousFindings(page)).toEqual([]);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
    }
  });

  test('shows its real source, to the letter', async () => {
    const page = await visit(scene, { reducedMotion: 'reduce' });
    const files = await page.locator('.book button').allTextContents();
    expect(files.length).toBeGreaterThan(0);
    for (const file of files) {
      await page.press(file);
      const source = readFileSync(`demo/scenes/${scene}/${file}`, 'utf8');
      expect(await page.locator('pre').textContent()).toBe(source);
    }
  });
});

test('each scene has an address, and an unknown one shows the first', async () => {
  const page = await visit('no-such-scene');
  expect(await page.title()).toBe('Layers · Cueline');
  await page.getByRole('navigation').getByText('Game').click();
  await soon(() => page.title()).toBe('Game · Cueline');
  expect(page.url()).toMatch(/#\/game$/);
  expect(await page.locator('h1:focus').count()).toBe(1);
  await page.goBack();
  await soon(() => page.title()).toBe('Layers · Cueline');
});

test('the theme follows the system until one is chosen, and a choice is kept', async () => {
  const page = await visit('layers', { colorScheme: 'light' });
  const light = await paper(page);
  await page.emulateMedia({ colorScheme: 'dark' });
  expect(await paper(page)).not.toBe(light);
  await page.press('Use the light theme');
  await page.reload();
  await page.button('Use the dark theme').waitFor();
  expect(await paper(page)).toBe(light);
});

test('the keyboard reaches the controls, and shows where it is', async () => {
  const page = await visit('layers', { stillClock: true });
  const focused = () =>
    page.evaluate(() => {
      const { ariaLabel, textContent } = document.activeElement;
      const { outlineStyle } = getComputedStyle(document.activeElement);
      return { name: ariaLabel ?? textContent, outlineStyle };
    });
  async function tabTo(name) {
    for (let presses = 0; (await focused()).name !== name; presses++) {
      expect(presses).toBeLessThan(10);
      await page.keyboard.press('Tab');
      expect((await focused()).outlineStyle).toBe('solid');
    }
  }

  await tabTo('Play');
  await page.keyboard.press('Space');
  expect(await page.read('state')).toBe('playing');
  await tabTo('Position');
  await page.keyboard.press('End');
  expect(await page.read('time')).toBe('6.00');
  await page.keyboard.press('ArrowLeft');
  expect(await page.read('time')).toBe('5.94');
  await tabTo('Inspector');
  await tabTo('Source of use-piece.ts');
});

test('the playground imports the library by its public names alone', () => {
  const imports = readdirSync('demo', { recursive: true })
    .filter((file) => /\.tsx?$/.test(file))
    .flatMap((file) =>
      [...readFileSync(join('demo', file), 'utf8').matchAll(/ from '([\w./?-]+)';/g)].map(
        ([, name]) => (name.startsWith('.') ? join('demo', file, '..', name).slice(0, 4) : name),
      ),
    );
  expect([...new Set(imports)].sort()).toEqual([
    'cueline',
    'cueline/inspector',
    'cueline/react',
    'demo',
    'react',
    'react-dom/client',
  ]);
});

test('the built playground runs under a sub-path of a static host, and asks nothing else', async () => {
  const outDir = mkdtempSync(join(tmpdir(), 'cueline-playground-'));
  onTestFinished(() => rmSync(outDir, { recursive: true, force: true }));
  vi.stubEnv('NODE_ENV', 'production');
  await build({ logLevel: 'error', build: { outDir, emptyOutDir: true } }).finally(
    vi.unstubAllEnvs,
  );

  const base = '/shows/cueline/';
  const types = {
    '.html': 'text/html',
    '.js': 'text/javascript',
    '.css': 'text/css',
    '.svg': 'image/svg+xml',
  };
  const host = createServer(async ({ url }, response) => {
    const file = url.slice(base.length) || 'index.html';
    const body = url.startsWith(base) && (await readFile(join(outDir, file)).catch(() => {}));
    if (body) response.writeHead(200, { 'content-type': types[extname(file)] }).end(body);
    else response.writeHead(404).end();
  });
  await new Promise((listening) => host.listen(0, '127.0.0.1', listening));
  onTestFinished(() => void host.close());
  const home = `http://127.0.0.1:${host.address().port}${base}`;

  const page = await visit('layers');
  const requests = [];
  page.on('request', (request) => requests.push(request.url()));
  await page.goto(home);
  await page.press('Loop');
  await page.press('Play');
  await soon(() => page.xOf('ball')).toBeGreaterThan(0);
  await soon(page.loudness).toBeGreaterThan(0.01);

  for (const [scene, act] of Object.entries(SCENES)) {
    await page.goto(`${home}#/${scene}`);
    await page.reload();
    await act(page);
  }
  expect(requests.length).toBeGreaterThan(2);
  expect(requests.filter((url) => !url.startsWith(home))).toEqual([]);
});

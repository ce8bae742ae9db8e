import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { launchChromium } from '../chromium.js';
import { asHere, createProject, execute } from './project.js';

const TSC_FLAGS =
  '--noEmit --declaration --strict --target es2022 --module nodenext --jsx react-jsx'.split(' ');

/** Gives `use` a page in Chromium, and fails if the page reports an error. */
async function withPage(use) {
  const browser = await launchChromium();
  try {
    const page = await browser.newPage();
    const problems = [];
    page.on('pageerror', (error) => problems.push(error));
    page.on('console', (message) => message.type() === 'error' && problems.push(message.text()));
    await use(page);
    assert.deepEqual(problems, []);
  } finally {
    await browser.close();
  }
}

/** Clicks the fixture's chest, which must open and move 100 pixels. */
async function openChest(page) {
  const chest = page.locator('#chest');
  const before = await chest.boundingBox();
  await chest.click();
  await page.waitForSelector('#chest[data-state=open]');
  assert.equal(Math.round((await chest.boundingBox()).x - before.x), 100);
}

/** A React app compiles and builds, and works in Vite's dev server, which pre-bundles each entry. */
export async function checkVite({ outside, tarball }) {
  const tools = asHere(
    'react',
    'react-dom',
    '@types/react',
    '@types/react-dom',
    'vite',
    'typescript',
  );
  const folder = createProject(outside, {
    type: 'module',
    fixtures: ['app'],
    packages: [tarball, ...tools],
  });
  for (const entry of ['react/index.js', 'react/inspector/index.js']) {
    const code = readFileSync(join(folder, 'node_modules/cueline/dist', entry), 'utf8');
    assert.match(code, /^['"]use client['"]/);
  }
  execute(folder, 'npx', 'tsc', ...TSC_FLAGS, 'main.tsx');
  execute(folder, 'npx', 'vite', 'build', '--logLevel', 'error');

  const vite = await import(pathToFileURL(join(folder, 'node_modules/vite/dist/node/index.js')));
  const server = await vite.createServer({
    root: folder,
    logLevel: 'error',
    server: { host: '127.0.0.1' },
  });
  try {
    await server.listen();
    await withPage(async (page) => {
      await page.goto(server.resolvedUrls.local[0]);
      await openChest(page);
      assert.match(await page.getByLabel('Recent events').textContent(), /closed → opening/);
    });
  } finally {
    await server.close();
  }
}

/** A page with no bundler works with one request for Cueline. */
export async function checkScript({ outside, tarball }) {
  const folder = createProject(outside, { fixtures: ['page'], packages: [tarball] });
  await withPage(async (page) => {
    const requests = [];
    // The files are handed straight to the page, so no socket is used.
    await page.route('**', (route) => {
      const { pathname } = new URL(route.request().url());
      requests.push(pathname);
      return route.fulfill({ path: join(folder, pathname) });
    });
    await page.goto('http://localhost/index.html');
    await openChest(page);
    assert.deepEqual(requests, ['/index.html', '/node_modules/cueline/dist/cueline.min.js']);
  });
}

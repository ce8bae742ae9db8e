// Installs the package outside the checkout, from `npm pack` and from a git URL, and uses it as a
// user would: in plain Node without React, and in a Vite React app in Chromium.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { launchChromium } from './chromium.js';

const TIME_LIMIT = 600_000;
const APP_PACKAGES = [
  'react',
  'react-dom',
  '@types/react',
  '@types/react-dom',
  'vite',
  'typescript',
];
const TSC_FLAGS =
  '--noEmit --declaration --strict --target es2022 --module nodenext --jsx react-jsx'.split(' ');

const outside = mkdtempSync(join(tmpdir(), 'cueline-install-'));
const execute = (cwd, file, ...args) =>
  execFileSync(file, args, { cwd, stdio: 'inherit', timeout: TIME_LIMIT });
const versionHere = (name) =>
  JSON.parse(readFileSync(`node_modules/${name}/package.json`, 'utf8')).version;

function addFixture(folder, fixture, packages) {
  cpSync(`test/install/${fixture}`, folder, { recursive: true });
  execute(folder, 'npm', 'install', '--loglevel=error', ...packages);
}

/** Opens the app in its own Vite's dev server, whose pre-bundling must keep one copy of the core. */
async function clickThrough(folder) {
  const vite = await import(
    pathToFileURL(join(folder, 'node_modules/vite/dist/node/index.js')).href
  );
  const server = await vite.createServer({
    root: folder,
    logLevel: 'error',
    server: { host: '127.0.0.1' },
  });
  const browser = await launchChromium();
  try {
    await server.listen();
    const page = await browser.newPage();
    const problems = [];
    page.on('pageerror', (error) => problems.push(error));
    page.on('console', (message) => message.type() === 'error' && problems.push(message.text()));
    await page.goto(server.resolvedUrls.local[0]);
    const chest = page.locator('#chest');
    const before = await chest.boundingBox();
    await chest.click();
    await page.waitForSelector('#chest[data-state=open]');
    assert.equal(Math.round((await chest.boundingBox()).x - before.x), 100);
    assert.match(await page.getByLabel('Recent events').textContent(), /closed → opening/);
    assert.deepEqual(problems, []);
  } finally {
    await browser.close();
    await server.close();
  }
}

async function check(source) {
  const folder = mkdtempSync(join(outside, 'project-'));
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ private: true, type: 'module' }));
  addFixture(folder, 'node', [source]);
  execute(folder, 'node', 'main.js');
  for (const entry of ['react/index.js', 'react/inspector/index.js']) {
    assert.match(
      readFileSync(join(folder, 'node_modules/cueline/dist', entry), 'utf8'),
      /^['"]use client['"]/,
    );
  }

  addFixture(
    folder,
    'app',
    APP_PACKAGES.map((name) => `${name}@${versionHere(name)}`),
  );
  execute(folder, 'npx', 'tsc', ...TSC_FLAGS, 'main.tsx');
  execute(folder, 'npx', 'vite', 'build', '--logLevel', 'error');
  await clickThrough(folder);
  console.log(`Works when installed from ${source}`);
}

try {
  execute('.', 'npm', 'pack', '--loglevel=error', '--pack-destination', outside);
  const tarball = join(outside, readdirSync(outside)[0]);
  execute('.', 'npx', 'publint', '--strict', tarball);
  await check(tarball);
  await check(`git+${pathToFileURL(resolve('.')).href}`);
} finally {
  rmSync(outside, { recursive: true, force: true });
}

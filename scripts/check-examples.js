// Builds each example outside the checkout from the packed tarball, serves it as its README's user
// would, and drives it in Chromium. Names as arguments choose examples, and SCREENSHOTS names a
// folder for pictures of them.
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { launchChromium } from './chromium.js';
import { driveNext } from './examples/next.js';
import { drivePixi } from './examples/pixi.js';

const TIME_LIMIT = 600_000;
const LEFT_BY_USE = new Set(['node_modules', '.next', 'dist']);
const EXAMPLES = {
  next: { drive: driveNext, server: ['next', 'start', '--hostname', '127.0.0.1', '--port', '0'] },
  pixi: { drive: drivePixi, server: ['vite', 'preview', '--host', '127.0.0.1', '--port', '0'] },
};

const env = { ...process.env, NEXT_TELEMETRY_DISABLED: '1' };
const npm = (cwd, ...args) =>
  execFileSync('npm', [...args, '--loglevel=error'], {
    cwd,
    env,
    stdio: 'inherit',
    timeout: TIME_LIMIT,
  });

/** Calls `use` with the server's address, and ends the server afterwards. */
async function withServer(folder, [program, ...args], use) {
  const server = spawn(join(folder, 'node_modules/.bin', program), args, {
    cwd: folder,
    env,
    stdio: ['ignore', 'pipe', 'inherit'],
    timeout: TIME_LIMIT,
  });
  const ended = once(server, 'exit');
  const address = new Promise((resolve, reject) => {
    let output = '';
    server.stdout.on('data', (chunk) => {
      output += chunk;
      const found = stripVTControlCharacters(output).match(/http:\/\/127\.0\.0\.1:\d+(?=\D)/);
      if (found) resolve(found[0]);
    });
    ended.then(() => reject(new Error(`${program} ended before it listened:\n${output}`)), reject);
  });
  try {
    await use(await address);
  } finally {
    server.kill('SIGKILL');
    await ended;
  }
}

/** Drives one page, which must log no error or warning and ask no other origin for anything. */
async function visit(name, origin, folder) {
  const browser = await launchChromium(['--enable-unsafe-swiftshader']);
  try {
    const page = await browser.newPage({ viewport: { width: 800, height: 600 } });
    page.setDefaultTimeout(60_000);
    const problems = [];
    page.on('pageerror', (error) => problems.push(error.stack));
    page.on('console', (message) => {
      // The software renderer remarks on its own speed.
      if (message.text().includes('GL Driver Message')) return;
      if (['error', 'warning'].includes(message.type())) problems.push(message.text());
    });
    await page.route(
      (url) => url.origin !== origin,
      (route) => {
        problems.push(`A request for ${route.request().url()}`);
        return route.abort();
      },
    );
    const { SCREENSHOTS } = process.env;
    const screenshot = (moment) =>
      SCREENSHOTS && page.screenshot({ path: join(SCREENSHOTS, `${name}-${moment}.png`) });

    await page.goto(origin);
    await EXAMPLES[name].drive({ page, folder, problems, screenshot });
    assert.deepEqual(problems, []);
  } finally {
    await browser.close();
  }
}

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(EXAMPLES);
for (const name of names) {
  assert(Object.hasOwn(EXAMPLES, name), `No example "${name}". Use ${Object.keys(EXAMPLES)}.`);
}

const outside = mkdtempSync(join(tmpdir(), 'cueline-examples-'));
try {
  npm('.', 'pack', '--pack-destination', outside);
  const tarball = join(outside, readdirSync(outside)[0]);
  for (const name of names) {
    const folder = join(outside, name);
    cpSync(join('examples', name), folder, {
      recursive: true,
      filter: (path) => !LEFT_BY_USE.has(basename(path)),
    });
    npm(folder, 'pkg', 'set', `dependencies.cueline=file:${tarball}`);
    npm(folder, 'install', '--no-audit', '--no-fund', '--prefer-offline');
    npm(folder, 'run', 'build');
    await withServer(folder, EXAMPLES[name].server, (origin) => visit(name, origin, folder));
    console.log(`The example ${name} works.`);
  }
} finally {
  rmSync(outside, { recursive: true, force: true });
}

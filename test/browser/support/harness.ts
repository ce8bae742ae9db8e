import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { createServer } from 'vite';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { launchChromium } from '../../../scripts/chromium.js';

const touches = (path, folder) => path.startsWith(folder) || folder.startsWith(path);

/**
 * Serves the checkout and starts Chromium for one test file. `open(path, contextOptions)` gives a
 * page; the default is a blank one with the library as `window.cueline`. A test fails if its page
 * logs a warning or an error that it does not take out of `page.problems`. Changes in the folder
 * `watch` come as hot updates.
 */
export function setUpBrowser({ args = [], watch = '' } = {}) {
  const pages = [];
  let cacheDir;
  let server;
  let browser;

  beforeAll(async () => {
    browser = await launchChromium(args);
    cacheDir = mkdtempSync(join(tmpdir(), 'cueline-vite-'));
    server = await createServer({
      cacheDir,
      mode: 'development',
      logLevel: 'error',
      optimizeDeps: { noDiscovery: true, include: ['react', 'react-dom', 'react-dom/client'] },
      server: {
        host: '127.0.0.1',
        port: 20_000 + (process.pid % 20_000),
        watch: watch ? { ignored: (path) => !touches(path, resolve(watch)) } : null,
      },
    });
    await server.listen();
  });

  afterEach(async () => {
    const opened = pages.splice(0);
    const problems = opened.flatMap((page) => page.problems);
    await Promise.all(opened.map((page) => page.context().close()));
    expect(problems).toEqual([]);
  });

  afterAll(async () => {
    await browser?.close();
    await server?.close();
    if (cacheDir) rmSync(cacheDir, { recursive: true, force: true });
  });

  return async function open(path = '/test/browser/support/blank.html', contextOptions = {}) {
    const page = await (await browser.newContext(contextOptions)).newPage();
    pages.push(page);
    page.problems = [];
    page.on('pageerror', (error) => page.problems.push(String(error)));
    page.on('console', (message) => {
      if (['warning', 'error'].includes(message.type())) page.problems.push(message.text());
    });
    await page.goto(new URL(path, server.resolvedUrls.local[0]).href);
    return page;
  };
}

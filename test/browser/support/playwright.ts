import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { launchChromium } from '../../../scripts/chromium.js';
import { faults } from './faults.js';
import { startServer } from './server.js';

/**
 * Like `setUpBrowser`, but gives Playwright's pages, with its roles and its fake clock. Playwright
 * drives only its own builds of the other engines, so this is for Chromium alone.
 */
export function setUpPlaywright() {
  const pages = [];
  let server;
  let browser;

  beforeAll(async () => {
    browser = await launchChromium();
    server = await startServer();
  });

  afterEach(async () => {
    const opened = pages.splice(0);
    const problems = opened.flatMap((page) => page.problems);
    await Promise.all(opened.map((page) => page.context().close()));
    expect(faults(problems)).toEqual([]);
  });

  afterAll(async () => {
    await browser?.close();
    await server?.close();
  });

  return async function open(path, contextOptions, prepare) {
    const page = await (await browser.newContext(contextOptions)).newPage();
    pages.push(page);
    page.problems = [];
    page.on('pageerror', (error) => page.problems.push(String(error)));
    page.on('console', (message) => {
      if (['warning', 'error'].includes(message.type())) page.problems.push(message.text());
    });
    await prepare(page);
    await page.goto(server.urlOf(path));
    return page;
  };
}

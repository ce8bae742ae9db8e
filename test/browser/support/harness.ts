import { afterAll, afterEach, beforeAll, expect, inject } from 'vitest';
import { watchProblems } from '../../../scripts/browsers/in-page.js';
import { launch } from '../../../scripts/browsers/index.js';
import { faults } from './faults.js';
import { BLANK, startServer } from './server.js';

/** 'chromium', 'firefox' or 'webkit': the engine that this file is running in. */
export const engine = inject('engine');

/** Skips the test in the engines that `reasons` names. The reason is shown in the report. */
export function cannotRunIn({ skip }, reasons) {
  if (reasons[engine]) skip(reasons[engine]);
}

/** The path of a page that renders the export `component` of the file `module`. */
export const reactPage = (module, component, { strict = false } = {}) =>
  `/test/browser/pages/react.html?${new URLSearchParams({ module, component, strict })}`;

/**
 * Serves the checkout and starts the engine for one test file, and gives `open(path, options)`.
 * A test fails if its page throws or warns, unless it takes that out of `page.problems`.
 * docs/browsers.md lists the options.
 */
export function setUpBrowser({ watch, bundle, ...launchOptions } = {}) {
  const pages = [];
  const browsers = new Map();
  let server;
  let sharedPage;

  /** Settings hold for a whole browser, so each mix of them has its own. */
  function browserWith(settings) {
    const key = JSON.stringify(settings);
    if (!browsers.has(key)) browsers.set(key, launch(engine, { ...launchOptions, ...settings }));
    return browsers.get(key);
  }

  beforeAll(async () => {
    await Promise.all([
      browserWith({}),
      startServer({ watch, bundle }).then((started) => {
        server = started;
      }),
    ]);
  });

  afterEach(async () => {
    const opened = pages.splice(0);
    for (const page of opened) {
      await page.evaluate(() => localStorage.clear()).finally(() => page.close());
    }
    server.routes.clear();
    await sharedPage?.collectProblems();
    const problems = [...opened, sharedPage].flatMap((page) => page?.problems.splice(0) ?? []);
    expect(faults(problems)).toEqual([]);
  });

  afterAll(async () => {
    for (const { value } of await Promise.allSettled(browsers.values())) await value?.close();
    await server?.close();
  });

  return async function open(path = BLANK, options = {}) {
    if (options.shared && sharedPage) return sharedPage;
    const { before = [], headers = {}, routes = {}, viewport, prefs, reducedMotion } = options;
    const browser = await browserWith({
      ...(prefs && engine === 'firefox' && { prefs }),
      ...(reducedMotion && { reducedMotion }),
    });
    const script = [watchProblems, before].flat().map((action) => `(${action})();`);
    Object.assign(server.documents, { headers, script: script.join('\n') });
    for (const [route, handler] of Object.entries(routes)) server.routes.set(route, handler);
    const page = await browser.open(server.urlOf(path), { viewport });
    if (options.shared) sharedPage = page;
    else pages.push(page);
    return page;
  };
}

import puppeteer from 'puppeteer-core';
import { findProgram } from './programs.js';
import { puppeteerTab } from './puppeteer-tab.js';

/** Starts a headless Chromium, and gives the function that opens a tab in it. */
export async function start({ args = [], reducedMotion = false }, { env, cleanUp }) {
  const browser = await puppeteer.launch({
    executablePath: findProgram('Chromium'),
    env,
    pipe: true,
    protocolTimeout: 0,
    // A hidden tab is to be throttled as a user's is.
    ignoreDefaultArgs: [
      '--disable-background-timer-throttling',
      '--disable-backgrounding-occluded-windows',
      '--disable-renderer-backgrounding',
    ],
    args: [
      ...['--disable-gpu', '--disable-quic', '--disable-component-update'],
      '--autoplay-policy=document-user-activation-required',
      ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
      ...args,
    ],
  });
  cleanUp(() => browser.close());

  return async function newTab(viewport) {
    const page = await browser.newPage();
    const session = await page.createCDPSession();
    const notices = [];
    session.on('Log.entryAdded', ({ entry: { level, text } }) => {
      if (level === 'warning' || level === 'error') notices.push(text);
    });
    const setReducedMotion = (reduce) =>
      page.emulateMediaFeatures([
        { name: 'prefers-reduced-motion', value: reduce ? 'reduce' : 'no-preference' },
      ]);
    await Promise.all([
      session.send('Log.enable'),
      page.setViewport(viewport),
      setReducedMotion(reducedMotion),
    ]);
    return {
      ...puppeteerTab(page),
      notices,
      setReducedMotion,
      devTools: (method, parameters) => session.send(method, parameters),
      // Puppeteer's own `evaluate` counts as a user gesture.
      async evaluate(expression) {
        const { result, exceptionDetails } = await session.send('Runtime.evaluate', {
          expression,
          awaitPromise: true,
        });
        if (exceptionDetails) throw new Error(result.description);
        return result.value;
      },
    };
  };
}

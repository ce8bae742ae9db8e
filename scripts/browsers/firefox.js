import puppeteer from 'puppeteer-core';
import { findProgram } from './programs.js';
import { puppeteerTab } from './puppeteer-tab.js';

const REDUCED_MOTION = 'ui.prefersReducedMotion';

/** Starts a headless Firefox, and gives the function that opens a tab in it. */
export async function start({ prefs = {}, reducedMotion = false }, { env, cleanUp }) {
  const browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath: findProgram('Firefox'),
    // Without this, a release build ignores the preference that keeps it from fetching settings.
    env: { ...env, MOZ_REMOTE_SETTINGS_DEVTOOLS: '1' },
    timeout: 90_000,
    protocolTimeout: 0,
    // Lets `setReducedMotion` change a preference while the browser runs.
    args: ['--remote-allow-system-access'],
    extraPrefsFirefox: {
      'media.autoplay.default': 1,
      'media.autoplay.block-webaudio': true,
      'dom.w3c_touch_events.enabled': 1,
      'services.settings.server': 'data:,#remote-settings-dummy/v1',
      'network.captive-portal-service.enabled': false,
      'network.connectivity-service.enabled': false,
      // One process for all tabs, which is kept: starting one costs more than most tests do.
      'fission.autostart': false,
      'dom.ipc.processCount': 1,
      'dom.ipc.keepProcessesAlive.web': 1,
      'dom.ipc.processPrelaunch.enabled': false,
      [REDUCED_MOTION]: Number(reducedMotion),
      ...prefs,
    },
  });
  cleanUp(() => browser.close());

  // Puppeteer's own `evaluate` counts as a user gesture, so this speaks WebDriver BiDi itself.
  const send = async (method, parameters) =>
    (await browser.connection.send(method, parameters)).result;
  async function evaluate(context, expression) {
    const { result, exceptionDetails } = await send('script.evaluate', {
      expression,
      target: { context },
      awaitPromise: true,
    });
    if (exceptionDetails) throw new Error(exceptionDetails.text);
    return result.value;
  }
  async function setReducedMotion(reduce) {
    const { contexts } = await send('browsingContext.getTree', { 'moz:scope': 'chrome' });
    const change = `Services.prefs.setIntPref('${REDUCED_MOTION}', ${Number(reduce)})`;
    await evaluate(contexts[0].context, change);
  }

  return async function newTab(viewport) {
    const page = await browser.newPage();
    await page.setViewport(viewport);
    let changed = false;
    return {
      ...puppeteerTab(page),
      evaluate: (expression) => evaluate(page.mainFrame()._id, expression),
      setReducedMotion(reduce) {
        changed = true;
        return setReducedMotion(reduce);
      },
      async close() {
        await page.close();
        if (changed) await setReducedMotion(reducedMotion);
      },
    };
  };
}

import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Page } from './page.js';
import { startProgram } from './programs.js';

// Loaded on demand, as Puppeteer is slow to import.
const DRIVERS = {
  chromium: () => import('./chromium.js'),
  firefox: () => import('./firefox.js'),
  webkit: () => import('./webkit.js'),
};

export const ENGINES = Object.keys(DRIVERS);

function checkEngine(name) {
  if (ENGINES.includes(name)) return name;
  throw new Error(`There is no engine "${name}". The engines are ${ENGINES.join(', ')}.`);
}

/** The engines that the variable ENGINE names, with commas between them, or else all. */
export function chosenEngines() {
  const { ENGINE } = process.env;
  return ENGINE ? ENGINE.split(',').map((name) => checkEngine(name.trim().toLowerCase())) : ENGINES;
}

/** Starts a sound server that plays to nowhere. Without a device, a live context may never run. */
async function startSoundServer({ env, cleanUp }) {
  const socket = join(env.HOME, 'sound');
  const args = [
    ...['-n', '--daemonize=no', '--exit-idle-time=-1', '--use-pid-file=no', '--disable-shm'],
    ...['-L', 'module-null-sink rate=48000 norewinds=1'],
    ...['-L', `module-native-protocol-unix auth-anonymous=1 socket=${socket}`],
  ];
  await startProgram('PulseAudio', args, { env, cleanUp, ready: () => existsSync(socket) });
  return `unix:${socket}`;
}

/**
 * Starts a browser with a profile of its own. docs/browsers.md describes the options and the page.
 *
 * @example
 * const browser = await launch('firefox');
 * const page = await browser.open('http://127.0.0.1:5173/');
 * console.log(await page.evaluate((a, b) => a + b, 1, 2));
 * await browser.close();
 */
export async function launch(engine, options = {}) {
  const { start } = await DRIVERS[checkEngine(engine)]();
  const cleanUps = [];
  const cleanUp = (step) => cleanUps.push(step);
  async function close() {
    const step = cleanUps.pop();
    if (!step) return;
    try {
      await step();
    } finally {
      await close();
    }
  }

  // A short path, because sockets are made in it.
  const home = mkdtempSync(join(tmpdir(), 'cue-'));
  cleanUp(() => rmSync(home, { recursive: true, force: true, maxRetries: 5 }));
  const env = { ...process.env };
  try {
    if (process.platform === 'linux') {
      Object.assign(env, {
        HOME: home,
        XDG_CONFIG_HOME: join(home, '.config'),
        XDG_RUNTIME_DIR: home,
        DBUS_SESSION_BUS_ADDRESS: 'disabled:',
      });
      if (options.sound) env.PULSE_SERVER = await startSoundServer({ env, cleanUp });
    }
    const newTab = await start(options, { env, cleanUp });
    return {
      engine,
      close,
      async open(url, { viewport = { width: 800, height: 600 } } = {}) {
        const page = new Page(engine, await newTab(viewport));
        await page.goto(url);
        return page;
      },
    };
  } catch (error) {
    await close();
    throw error;
  }
}

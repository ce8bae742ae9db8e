import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { findProgram, startProgram } from './programs.js';

/** WebDriver's codes for the keys that are not characters. */
const KEYS = {
  Backspace: '\uE003',
  Tab: '\uE004',
  Enter: '\uE006',
  Shift: '\uE008',
  Control: '\uE009',
  Alt: '\uE00A',
  Escape: '\uE00C',
  Space: '\uE00D',
  PageUp: '\uE00E',
  PageDown: '\uE00F',
  End: '\uE010',
  Home: '\uE011',
  ArrowLeft: '\uE012',
  ArrowUp: '\uE013',
  ArrowRight: '\uE014',
  ArrowDown: '\uE015',
  Delete: '\uE017',
};

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** Starts a display, the driver and MiniBrowser. Gives `send(method, path, body)` for the session. */
async function startSession({ env, cleanUp }) {
  const binary = findProgram('MiniBrowser');
  const screen = ['-displayfd', '1', '-nolisten', 'tcp', '-screen', '0', '1920x1200x24'];
  const display = await startProgram('Xvfb', screen, {
    env,
    cleanUp,
    ready: (output) => /^(\d+)\n/m.exec(output)?.[1],
  });

  const port = await freePort();
  async function request(method, path, body = method === 'POST' ? {} : undefined) {
    const url = `http://127.0.0.1:${port}${path}`;
    const response = await fetch(url, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit: ${value.error}. ${value.message}`);
    return value;
  }
  await startProgram('WebKitWebDriver', ['--host=127.0.0.1', `--port=${port}`], {
    env: {
      ...env,
      DISPLAY: `:${display}`,
      GDK_BACKEND: 'x11',
      NO_AT_BRIDGE: '1',
      WEBKIT_DISABLE_COMPOSITING_MODE: '1',
    },
    cleanUp,
    ready: () => request('GET', '/status').catch(() => false),
  });

  const args = ['--automation', '--autoplay-policy=allow-without-sound'];
  const { sessionId } = await request('POST', '/session', {
    capabilities: {
      alwaysMatch: { timeouts: { script: 600_000 }, 'webkitgtk:browserOptions': { binary, args } },
    },
  });
  return (method, path, body) => request(method, `/session/${sessionId}${path}`, body);
}

/** Starts WebKitGTK's MiniBrowser, and gives the function that opens a window in it. */
export async function start({ reducedMotion = false }, { env, cleanUp }) {
  findProgram('WebKitWebDriver');
  for (const toolkit of ['gtk-3.0', 'gtk-4.0']) {
    const folder = join(env.XDG_CONFIG_HOME, toolkit);
    mkdirSync(folder, { recursive: true });
    const settings = `[Settings]\ngtk-enable-animations=${!reducedMotion}\n`;
    writeFileSync(join(folder, 'settings.ini'), settings);
  }
  const send = await startSession({ env, cleanUp });
  // The first window stays open, because the session ends with its last one.
  const first = await send('GET', '/window');
  let current = first;
  async function switchTo(handle) {
    if (current !== handle) await send('POST', '/window', { handle });
    current = handle;
  }

  return async function newTab(viewport) {
    await switchTo(first);
    const { handle } = await send('POST', '/window/new', { type: 'window' });
    async function command(method, path, body) {
      await switchTo(handle);
      return send(method, path, body);
    }
    const act = (type, action) =>
      command('POST', '/actions', { actions: [{ type, id: type, actions: [action] }] });
    const evaluate = (expression) =>
      command('POST', '/execute/sync', { script: `return ${expression}`, args: [] });

    async function resize({ width, height }) {
      const [sides, bars] = await evaluate('[outerWidth - innerWidth, outerHeight - innerHeight]');
      await command('POST', '/window/rect', { width: width + sides, height: height + bars });
    }

    async function navigate(path, body) {
      await command('POST', path, body);
      // The driver can answer before the page's modules have run.
      while ((await evaluate('document.readyState')) !== 'complete') await sleep(5);
    }

    await resize(viewport);
    return {
      evaluate,
      resize,
      goto: (url) => navigate('/url', { url }),
      reload: () => navigate('/refresh'),
      screenshot: async () => Buffer.from(await command('GET', '/screenshot'), 'base64'),
      async close() {
        await command('DELETE', '/actions');
        await command('DELETE', '/window');
      },
      key: {
        down: (key) => act('key', { type: 'keyDown', value: KEYS[key] ?? key }),
        up: (key) => act('key', { type: 'keyUp', value: KEYS[key] ?? key }),
      },
      mouse: {
        move: ({ x, y }) => act('pointer', { type: 'pointerMove', x, y, duration: 0 }),
        down: () => act('pointer', { type: 'pointerDown', button: 0 }),
        up: () => act('pointer', { type: 'pointerUp', button: 0 }),
      },
      wheel: (point, { x, y }) => act('wheel', { type: 'scroll', ...point, deltaX: x, deltaY: y }),
    };
  };
}

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

/** What the engines need: the names it goes by, the variable that overrides them, its Debian package. */
const PROGRAMS = {
  Chromium: {
    names: ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome.exe'],
    variable: 'CHROMIUM_PATH',
    debian: 'chromium',
  },
  Firefox: {
    names: ['firefox', 'firefox-esr', 'firefox.exe'],
    variable: 'FIREFOX_PATH',
    debian: 'firefox-esr',
  },
  WebKitWebDriver: {
    names: ['WebKitWebDriver'],
    variable: 'WEBKIT_DRIVER_PATH',
    debian: 'webkit2gtk-driver',
  },
  MiniBrowser: {
    names: [
      'webkit2gtk-4.1/MiniBrowser',
      'webkit2gtk-4.0/MiniBrowser',
      'webkitgtk-6.0/MiniBrowser',
    ],
    folders: [
      '/usr/lib/x86_64-linux-gnu',
      '/usr/lib/aarch64-linux-gnu',
      '/usr/libexec',
      '/usr/lib',
    ],
    variable: 'MINIBROWSER_PATH',
    debian: 'webkit2gtk-driver',
  },
  Xvfb: { names: ['Xvfb'], variable: 'XVFB_PATH', debian: 'xvfb' },
  PulseAudio: { names: ['pulseaudio'], variable: 'PULSEAUDIO_PATH', debian: 'pulseaudio' },
};

/** The path of one of `PROGRAMS`. Throws, and says how to get it, if it is not installed. */
export function findProgram(program) {
  const { names, variable, debian, folders } = PROGRAMS[program];
  const setting = process.env[variable];
  if (setting && existsSync(setting)) return setting;
  if (setting) throw new Error(`${variable} is "${setting}", but there is no such file.`);
  const places = folders ?? (process.env.PATH ?? '').split(delimiter);
  const found = names.flatMap((name) => places.map((place) => join(place, name))).find(existsSync);
  if (found) return found;
  throw new Error(
    `${program} was not found. Install it (on Debian: ${debian}), or set ${variable} to its executable.`,
  );
}

/**
 * Starts one of `PROGRAMS`, and gives the first truthy answer of `ready(output)`. The program and
 * its children end with `cleanUp`, or with this process.
 */
export async function startProgram(program, args, { env, cleanUp, ready }) {
  const child = spawn(findProgram(program), args, { env, detached: true });
  const exited = once(child, 'exit');
  let output = '';
  for (const stream of [child.stdout, child.stderr]) {
    stream.on('data', (text) => {
      output = (output + text).slice(-4000);
    });
  }
  const kill = () => {
    try {
      process.kill(-child.pid);
    } catch {
      // The whole group has ended already.
    }
  };
  process.once('exit', kill);
  cleanUp(async () => {
    process.off('exit', kill);
    kill();
    await exited;
  });

  for (const deadline = Date.now() + 60_000; Date.now() < deadline; await sleep(20)) {
    const answer = await ready(output);
    if (answer) return answer;
    if (child.exitCode !== null || child.signalCode !== null) break;
  }
  throw new Error(`${program} did not start.\n${output}`);
}

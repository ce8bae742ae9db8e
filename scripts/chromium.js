import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';

const NAMES = [
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome.exe',
];

function findChromium() {
  const setting = process.env.CHROMIUM_PATH;
  if (setting && existsSync(setting)) return setting;
  if (setting) throw new Error(`CHROMIUM_PATH is "${setting}", but there is no such file.`);
  const folders = (process.env.PATH ?? '').split(delimiter);
  const found = NAMES.flatMap((name) => folders.map((folder) => join(folder, name))).find(
    existsSync,
  );
  if (found) return found;
  throw new Error('No Chromium on PATH. Install it, or set CHROMIUM_PATH to its executable.');
}

/** Starts a headless Chromium that makes no requests of its own. */
export function launchChromium(args = []) {
  return chromium.launch({
    executablePath: findChromium(),
    args: ['--disable-gpu', '--disable-quic', '--disable-background-networking', ...args],
  });
}

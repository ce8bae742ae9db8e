import { chromium } from 'playwright-core';
import { findProgram } from './browsers/programs.js';

/** Starts a headless Chromium that makes no requests of its own, as a Playwright browser. */
export function launchChromium(args = []) {
  return chromium.launch({
    executablePath: findProgram('Chromium'),
    args: ['--disable-gpu', '--disable-quic', '--disable-background-networking', ...args],
  });
}

import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { dist, ISOLATION as headers } from './library.js';

const ORIGIN = 'http://localhost';

/** An empty page in Chromium that can import `/dist/...` and `/node_modules/...`. No socket is used. */
export async function openBenchPage(args) {
  // Loaded late: merely importing Playwright changes how V8 stores `{ x, y }` for every workload.
  const { launchChromium } = await import('../scripts/chromium.js');
  const browser = await launchChromium(args);
  const page = await browser.newPage();
  await page.route('**/*', async (route) => {
    const { pathname } = new URL(route.request().url());
    if (!pathname.endsWith('.js')) {
      return route.fulfill({ headers, contentType: 'text/html', body: '<!doctype html><body>' });
    }
    const file = pathname.startsWith('/dist/')
      ? join(dist, pathname.slice(6))
      : join('.', pathname);
    return route.fulfill({ headers, contentType: 'text/javascript', body: await readFile(file) });
  });
  await page.goto(ORIGIN);
  return { page, close: () => browser.close() };
}

// Records the playground's first scene as docs/playground.gif, for the README. It needs ffmpeg.
// The page's time is stepped by hand, so the frames are even however slow the machine is.
import { execFileSync } from 'node:child_process';
import { createServer } from 'vite';
import { launchChromium } from './chromium.js';

// Four of the fake clock's 16 ms frames.
const STEP = 64;
const LENGTH = 6000;
// The stage, its controls and its lanes.
const CLIP = { x: 24, y: 166, width: 624, height: 556 };
const FILTERS =
  'scale=480:-1:flags=area,split[a][b];[a]palettegen=max_colors=80[p];' +
  '[b][p]paletteuse=dither=none:diff_mode=rectangle';

const server = await createServer({ logLevel: 'error', server: { host: '127.0.0.1' } });
const browser = await launchChromium();
const frames = [];
try {
  await server.listen();
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
  page.setDefaultTimeout(120_000);
  await page.clock.install({ time: 0 });
  await page.goto(server.resolvedUrls.local[0]);
  const play = page.getByRole('button', { name: 'Play', exact: true });
  await play.waitFor();
  await page.clock.pauseAt('1970-01-01T00:10:00Z');
  await play.click();
  await page.mouse.move(0, 0);
  for (let time = 0; time < LENGTH; time += STEP) {
    frames.push(await page.screenshot({ clip: CLIP }));
    await page.clock.runFor(STEP);
  }
} finally {
  await browser.close();
  await server.close();
}

const input = ['-f', 'image2pipe', '-framerate', `1000/${STEP}`, '-i', '-'];
execFileSync('ffmpeg', ['-v', 'error', '-y', ...input, '-vf', FILTERS, 'docs/playground.gif'], {
  input: Buffer.concat(frames),
});

import { createRequire } from 'node:module';
import { expect } from 'vitest';
import { faults } from './faults.js';
import { setUpPlaywright } from './playwright.js';
import { tapSpeakers } from './speakers.js';

const AXE = createRequire(import.meta.url).resolve('axe-core/axe.min.js');

/** `expect.poll`, with the patience that a busy machine needs. */
export const soon = (read) => expect.poll(read, { timeout: 20_000 });

/**
 * Gives `visit(scene, options)`, which opens the playground. With `stillClock`, time passes in the
 * page only by `page.pass(ms)`, so what a test sees does not depend on the machine's load.
 */
export function setUpPlayground() {
  const open = setUpPlaywright();
  return async function visit(scene, { stillClock = false, ...options } = {}) {
    const settings = { viewport: { width: 1280, height: 900 }, ...options };
    const page = await open(`/#/${scene}`, settings, async (blank) => {
      await blank.addInitScript(tapSpeakers);
      if (stillClock) await blank.clock.pauseAt(Date.now() + 60_000);
    });
    expect(faults(page.problems)).toEqual([]);
    await page.getByRole('heading', { level: 1 }).waitFor();

    const button = (name) => page.getByRole('button', { name, exact: true });
    return Object.assign(page, {
      button,
      press: (name) => button(name).click(),
      read: (id) => page.getByTestId(id).textContent(),
      pass: (time) => page.clock.runFor(time),
      loudness: () => page.evaluate(() => window.loudness()),
      /** How far a tween has moved an element to the right. */
      xOf: (id) =>
        page.getByTestId(id).evaluate(({ style }) => Number.parseFloat(style.translate) || 0),
    });
  };
}

/** What axe-core finds serious or critical on the page as it stands. */
export async function seriousFindings(page) {
  await page.addScriptTag({ path: AXE });
  // Describing each element that passes would take axe longer than the checks do.
  const { violations, passes } = await page.evaluate(() =>
    window.axe.run({ resultTypes: ['violations'] }),
  );
  expect(passes.map(({ id }) => id)).toContain('color-contrast');
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
}

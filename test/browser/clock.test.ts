import { expect, test } from 'vitest';
import { setUpBrowser } from './support/harness.js';

const open = setUpBrowser();

test('a wait asks for no frame, and onUpdate gets one call for each', async () => {
  const page = await open();
  const result = await page.evaluate(async () => {
    const { AbstractCommand, run, serial, wait } = window.cueline;
    const request = window.requestAnimationFrame;
    let frames = 0;
    window.requestAnimationFrame = (callback) =>
      request((time) => {
        frames++;
        callback(time);
      });
    const [began, , ended] = await run(serial([({ now }) => now, wait(100), ({ now }) => now]));
    const framesWhileWaiting = frames;
    let updates = 0;
    class Count extends AbstractCommand {
      onUpdate() {
        if (++updates === 10) this.complete();
      }
    }
    await run(new Count());
    await run(wait(100));
    return { waited: ended - began, framesWhileWaiting, frames };
  });
  expect(result.waited).toBeCloseTo(100, 6);
  expect(result.framesWhileWaiting).toBe(0);
  expect(result.frames).toBeGreaterThan(0);
  expect(result.frames).toBeLessThanOrEqual(10);
});

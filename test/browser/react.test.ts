import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { afterAll, describe, expect, test } from 'vitest';
import { reactPage, setUpBrowser } from './support/harness.js';

mkdirSync('.scratch', { recursive: true });
const scratch = mkdtempSync('.scratch/hot-');
const open = setUpBrowser({ watch: scratch });
afterAll(() => rmSync(scratch, { recursive: true }));

/** The box's opacity in each of its first ten frames, read where nothing can follow before paint. */
function watchPaints() {
  window.paints = [];
  // A resize observer runs after every frame callback and its microtasks, just before the paint.
  const observer = new ResizeObserver(() => {
    const box = document.getElementById('box');
    if (box) window.paints.push(Number(getComputedStyle(box).opacity));
  });
  const onFrame = () => {
    observer.disconnect();
    observer.observe(document.body ?? document.documentElement);
    if (window.paints.length < 10) requestAnimationFrame(onFrame);
  };
  requestAnimationFrame(onFrame);
}

async function brightestPaint(component, strict) {
  const path = reactPage('/test/browser/pages/entrances.tsx', component, { strict });
  const page = await open(path, { before: watchPaints });
  if (component === 'OnClick') await page.click('button');
  await page.waitFor(() => window.paints.length >= 10);
  return page.evaluate(() => Math.max(...window.paints));
}

const door = (states) => `
import { useStateMachine } from 'cueline/react';
export function Door() {
  const { state, send, machine } = useStateMachine({ initial: 'closed', states: ${JSON.stringify(states)} });
  window.machine = machine;
  return <button type="button" data-edition="${Object.keys(states)}" onClick={() => send('next')}>{state}</button>;
}`;

test('the check on painted frames sees a flash', async () => {
  expect(await brightestPaint('Flashing', false)).toBe(1);
});

describe.each([false, true])('StrictMode: %s', (strict) => {
  test.each(['OnClick', 'OnDeadline', 'OnFrame', 'OnMount', 'OnPresence'])(
    'an element that is mounted and animated %s never paints its end state',
    async (component) => {
      expect(await brightestPaint(component, strict)).toBeLessThan(0.1);
    },
  );

  test('after a hot update the hook and its machine agree, and the next event works', async () => {
    const file = `${scratch}/door-${strict}.tsx`;
    const closed = { on: { next: 'open' } };
    writeFileSync(file, door({ closed, open: {} }));
    const page = await open(reactPage(`/${file}`, 'Door', { strict }));
    const update = async (states) => {
      writeFileSync(file, door(states));
      await page.waitFor(
        (edition) => document.querySelector('button').dataset.edition === edition,
        Object.keys(states).join(),
      );
    };
    const both = () =>
      page.evaluate(() => [document.querySelector('button').textContent, window.machine.state]);

    await page.click('button');
    await update({ closed, open: { on: { next: 'locked' } }, locked: {} });
    expect(await both()).toEqual(['open', 'open']);
    await page.click('button');
    expect(await both()).toEqual(['locked', 'locked']);

    await update({ closed, open: {} });
    expect(await both()).toEqual(['closed', 'closed']);
    await page.click('button');
    expect(await both()).toEqual(['open', 'open']);
  });
});

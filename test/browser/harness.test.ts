// The other tests rely on these: input is real, and a page's faults are seen.
import { expect, test } from 'vitest';
import { launch } from '../../scripts/browsers/index.js';
import { cannotRunIn, engine, setUpBrowser } from './support/harness.js';

const open = setUpBrowser();

function recordInput() {
  window.seen = [];
  for (const name of ['pointerdown', 'pointerup', 'keydown', 'wheel']) {
    addEventListener(name, ({ type, isTrusted, pointerType, key, clientX }) => {
      if (isTrusted) seen.push([type, pointerType ?? key, clientX].join(' ').trim());
    });
  }
}

test('the engine is the one that is named, and evaluating is no gesture', async () => {
  const page = await open(undefined, { viewport: { width: 640, height: 480 } });
  const agent = { chromium: /Chrome/, firefox: /Firefox/, webkit: /Version\/.*Safari/ }[engine];
  expect(await page.evaluate('navigator.userAgent')).toMatch(agent);
  expect(await page.evaluate('navigator.userActivation.hasBeenActive')).toBe(false);
  expect(await page.evaluate('[innerWidth, innerHeight]')).toEqual([640, 480]);
});

test('values cross both ways, and an error comes back', async () => {
  const page = await open();
  const values = [undefined, null, Number.NaN, -Infinity, -0, { a: ['"\n`', undefined] }];
  expect(await page.evaluate(async (...all) => all, ...values)).toStrictEqual(values);
  await expect(page.evaluate(() => Promise.reject(new Error('No.')))).rejects.toThrow('No.');
});

test('warnings, errors and lost rejections are problems, from before the first script', async () => {
  const page = await open(undefined, { before: () => console.warn('early') });
  await page.evaluate(() => {
    const textContent = `console.error('logged'); Promise.reject('lost'); throw 'thrown'`;
    document.head.append(Object.assign(document.createElement('script'), { textContent }));
  });
  await page.reload();
  expect(page.problems.splice(0)).toEqual(['early', 'logged', 'thrown', 'lost', 'early']);
});

test('headers are sent, and a breach of the content policy is a problem', async () => {
  const headers = { 'content-security-policy': "default-src 'self'; img-src data:" };
  const page = await open(undefined, { headers });
  await page.evaluate(async () => {
    document.body.innerHTML = '<p style="color: red"></p>';
    await new Promise((resolve) => addEventListener('securitypolicyviolation', resolve));
  });
  expect(await page.evaluate('typeof cueline.tween')).toBe('function');
  expect(page.problems.splice(0).join()).toMatch(/style-src\S* refused inline/);
});

test('the mouse, the keys and the wheel are trusted', async () => {
  const page = await open(undefined, { before: recordInput });
  await page.addStyle('body { height: 3000px }');
  await page.drag({ x: 10, y: 10 }, { x: 90, y: 10 });
  await page.press('Escape');
  await page.wheel({ x: 50, y: 50 }, { y: 200 });
  await page.waitFor(() => scrollY === 200 && seen.length > 3);
  expect(await page.evaluate('seen.slice(0, 4)')).toEqual([
    'pointerdown mouse 10',
    'pointerup mouse 90',
    'keydown Escape',
    'wheel  50',
  ]);
});

test('a finger is trusted', async (context) => {
  cannotRunIn(context, { webkit: "WebKitGTK's driver has no touch input" });
  const page = await open(undefined, { before: recordInput });
  await page.addStyle('html { touch-action: none }');
  await page.drag({ x: 10, y: 10 }, { x: 90, y: 10 }, { pointer: 'touch' });
  await page.waitFor(() => seen.length === 2);
  expect(await page.evaluate('seen')).toEqual(['pointerdown touch 10', 'pointerup touch 90']);
});

test('a missing engine is a failure that says what to install', async ({ onTestFinished }) => {
  const { env } = process;
  onTestFinished(() => void Object.assign(process, { env }));
  process.env = { PATH: '' };
  await expect(launch(engine)).rejects.toThrow(/was not found\. Install it \(on Debian: \S+\)/);
});

import { expect, test } from 'vitest';
import { setUpPlayground, soon } from './support/playground.js';

const visit = setUpPlayground();
const flows = () => visit('flows', { stillClock: true });

const toasts = (page) => page.locator('.toasts li').allTextContents();
const attempts = (page) => page.locator('.attempts b').allTextContents();
const tips = (page) => page.locator('.tip span').allTextContents();

test('three toasts show at a time, and each fades before it goes', async () => {
  const page = await flows();
  await page.press('Send five');
  await page.pass(600);
  await soon(() => toasts(page)).toHaveLength(3);
  expect(await page.read('waiting')).toBe('2');

  await page.press('Dismiss: Five minutes, please.');
  await page.mouse.move(0, 0);
  await page.pass(120);
  const opacity = await page
    .locator('.toasts li:last-child')
    .evaluate(({ style }) => +style.opacity);
  expect(opacity).toBeGreaterThan(0);
  expect(opacity).toBeLessThan(1);
  await page.pass(400);
  await soon(() => toasts(page)).toEqual([
    'Half an hour, please.',
    'Quarter of an hour, please.',
    'Beginners to the stage.',
  ]);

  await page.pass(9000);
  await soon(() => toasts(page)).toEqual([]);
  expect(await page.read('waiting')).toBe('0');
});

test('a toast stays for as long as the pointer is on it', async () => {
  const page = await flows();
  await page.press('Send a call');
  await page.pass(300);
  await page.locator('.toasts li').hover();
  await page.pass(6000);
  expect(await toasts(page)).toHaveLength(1);
  await page.mouse.move(0, 0);
  await page.pass(4500);
  await soon(() => toasts(page)).toEqual([]);
});

test('an upload outlasts a dropped connection and a timeout', async () => {
  const page = await flows();
  await page.press('Upload');
  await page.pass(800);
  await soon(() => attempts(page)).toEqual(['Connection lost', '–', '–']);
  await page.pass(4600);
  await soon(() => attempts(page)).toEqual(['Connection lost', 'Timed out', 'Sent']);
  expect(await page.read('state')).toBe('sent');
  expect(await toasts(page)).toEqual(['The script is uploaded.']);
});

test('an upload gives up after three attempts, and can be tried again', async () => {
  const page = await flows();
  await page.getByLabel('Down').check();
  await page.press('Upload');
  await page.pass(2000);
  await soon(() => page.read('state')).toBe('failed');
  expect(await attempts(page)).toEqual(Array(3).fill('Connection lost'));

  await page.getByLabel('Good').check();
  await page.press('Upload');
  await page.pass(1250);
  await soon(() => attempts(page)).toEqual(['Sent', '–', '–']);
});

test.each([
  ['in an attempt', 1500, ['Connection lost', 'Cancelled', '–']],
  ['between attempts', 800, ['Connection lost', '–', '–']],
])('after a cancel %s, nothing more happens', async (_, time, rows) => {
  const page = await flows();
  await page.press('Upload');
  await page.pass(time);
  await page.press('Cancel');
  const html = await page.locator('.attempts').innerHTML();
  await page.pass(6000);
  expect(await page.read('state')).toBe('cancelled');
  expect(await attempts(page)).toEqual(rows);
  expect(await page.locator('.attempts').innerHTML()).toBe(html);
});

test('the tour waits for each click in turn, and can be taken by keyboard', async () => {
  const page = await flows();
  await page.press('Take the tour');
  await page.pass(5000);
  expect(await tips(page)).toEqual(['1 of 3']);
  for (const next of [['2 of 3'], ['3 of 3'], []]) {
    await page.keyboard.press('Enter');
    await page.pass(300);
    await soon(() => tips(page)).toEqual(next);
  }
  expect(await page.read('state')).toBe('sending');
  await page.pass(5000);
  await soon(() => toasts(page)).toHaveLength(3);
  await page.pass(4000);
  await soon(() => toasts(page)).toContain('That’s the tour. Bravo!');
});

test('the tour ignores other clicks, and Escape ends it for good', async () => {
  const page = await flows();
  await page.press('Take the tour');
  await page.press('Send five');
  await page.pass(300);
  expect(await tips(page)).toEqual(['1 of 3']);
  await page.keyboard.press('Escape');
  await page.press('Send a call');
  await page.pass(300);
  await soon(() => tips(page)).toEqual([]);
  expect(await page.button('Take the tour').count()).toBe(1);
});

import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** The compiler tests each cached value against this symbol, in the chunk that holds the shop. */
function assertCompiled(folder) {
  const chunks = join(folder, '.next/static/chunks');
  const shop = readdirSync(chunks, { recursive: true })
    .filter((name) => name.endsWith('.js'))
    .map((name) => readFileSync(join(chunks, name), 'utf8'))
    .find((code) => code.includes('Enjoy the show'));
  assert(shop.includes('react.memo_cache_sentinel'), 'The React Compiler has not run.');
}

/**
 * Does `action` with the page's time standing still, lets 100 ms pass, and gives what `read` finds
 * then. So a slow machine cannot miss the middle of a movement.
 */
async function midway(page, action, read) {
  await page.clock.pauseAt(await page.evaluate(() => Date.now() + 30_000));
  await action();
  await page.clock.runFor(100);
  const found = await read();
  await page.clock.runFor(1000);
  await page.clock.resume();
  return found;
}

const opacityOf = (locator) => locator.evaluate((node) => Number(getComputedStyle(node).opacity));
const assertBetween = (value, low, high, what) =>
  assert(low < value && value < high, `${what} is ${value}, not between ${low} and ${high}.`);

export async function driveNext({ page, folder, problems, screenshot }) {
  const button = (name) => page.getByRole('button', { name });
  const rows = page.locator('li');
  const dialog = page.getByRole('dialog');
  const says = (text) => dialog.getByText(text).waitFor();
  const topOf = async (locator) => (await locator.boundingBox()).y;
  const payments = [];
  page.on('request', (request) => request.method() === 'PUT' && payments.push(request.url()));

  assertCompiled(folder);
  assert.match(await (await page.request.get(page.url())).text(), /<b>The Tempest<\/b>/);
  await page.clock.install();
  await page.reload();
  // The machine's first save shows that the page has hydrated.
  await page.waitForFunction(() => sessionStorage.getItem('checkout'));

  // Rows fade in, fade out before they go, and close up.
  const add = () => button(/^The Tempest/).click();
  assertBetween(await midway(page, add, () => opacityOf(rows)), 0, 1, 'A new row’s opacity');
  assert(await button(/^The Tempest/).isDisabled());
  await button(/^The Seagull/).click();
  await button(/^Antigone/).click();
  await page.clock.runFor(1000);
  await screenshot('basket');
  const [first, second] = [await topOf(rows.nth(0)), await topOf(rows.nth(1))];
  const [leaving, shifted] = await midway(
    page,
    () => button('Remove The Tempest').click(),
    async () => {
      const opacity = await opacityOf(rows.filter({ hasText: 'The Tempest' }));
      await page.clock.runFor(130);
      await rows.nth(2).waitFor({ state: 'detached' });
      await page.clock.runFor(50);
      return [opacity, await topOf(rows.first())];
    },
  );
  assertBetween(leaving, 0, 1, 'A leaving row’s opacity');
  assertBetween(shifted, first, second, 'The next row’s top');
  assert.equal(await topOf(rows.first()), first);

  // The dialog is modal, plays its exit on Escape, and gives the focus back.
  const dialogOpacity = () => opacityOf(dialog);
  const open = () => button('Check out').click();
  assertBetween(await midway(page, open, dialogOpacity), 0, 1, 'The opening dialog’s opacity');
  assert(await dialog.evaluate((node) => node.matches(':modal')));
  await screenshot('dialog');
  const dismiss = () => page.keyboard.press('Escape');
  assertBetween(await midway(page, dismiss, dialogOpacity), 0, 1, 'The closing dialog’s opacity');
  await dialog.waitFor({ state: 'detached' });
  assert.equal(await page.evaluate(() => document.activeElement.textContent), 'Check out');

  // A reload keeps the basket and the open dialog.
  await open();
  await page.reload();
  await says('Pay £33');
  assert.deepEqual(await rows.allTextContents(), ['The SeagullRemove', 'AntigoneRemove']);

  // A payment that the server refuses can be tried again.
  await page.route('**/api/orders/*', (route) => route.fulfill({ status: 503 }), { times: 1 });
  await button('Pay').click();
  await says('did not go through');
  assert.match(problems.shift(), /503/);

  // The server takes this one, and the page reloads before it has the answer.
  const taken = new Promise((resolve) => {
    page.route('**/api/orders/*', (route) => resolve(route.fetch()), { times: 1 });
  });
  await button('Pay').click();
  await taken;
  await dismiss();
  await says('Paying…');
  await page.reload();
  await says('Paid.');
  assert.equal(payments.length, 2, 'The reload paid again.');

  await button('Close').click();
  await rows.first().waitFor({ state: 'detached' });
  await page.getByText('Basket: £0').waitFor();
}

import { expect, test } from 'vitest';
import { cannotRunIn, setUpBrowser } from './support/harness.js';

const open = setUpBrowser();

async function stage() {
  const page = await open('/test/browser/pages/stage.html', { shared: true });
  await page.waitFor(() => 'show' in window);
  return page;
}

const inPage = async (action, ...args) => (await stage()).evaluate(action, ...args);

/** Layout positions are whole pixels. */
const near = (numbers) => numbers.map((number) => expect.closeTo(number, -0.4));

test.each([
  ['a plain', {}, false],
  ['a scrolled', { height: 100, overflow: 'auto' }, false],
  ['a transformed', { transform: 'rotate(20deg)', scale: '0.6', transformOrigin: '0 0' }, true],
])(
  'a list in %s parent changes at random, and no row jumps or is stranded',
  async (_, style, grows) => {
    const result = await inPage(
      async (style, grows) => {
        let seed = 7;
        const random = (count) => {
          seed = (seed * 16807) % 2147483647;
          return seed % count;
        };
        let items = [...'abcdef'];
        await show('List', { items, style, grows });
        $('parent').scrollTop = 60;
        const sample = () =>
          new Map([...$('parent').children].map(({ id }) => [id, box(id).middle]));
        const distance = (before, after) =>
          Math.max(0, ...[...after].map(([id, y]) => Math.abs(y - (before.get(id) ?? y))));
        let [jump, step] = [0, 0];
        let painted = sample();
        for (let count = 0; count < 90; count++) {
          clock.advance(16);
          // Time has moved the rows. What React then does to them must not show at all.
          const before = sample();
          step = Math.max(step, distance(painted, before));
          if (count < 60 && count % 3 === 0) {
            const key = 'abcdefghi'[random(9)];
            const others = items.filter((item) => item !== key);
            const removes = items.length > Math.max(4, others.length) && random(2);
            items = removes ? others : others.toSpliced(random(others.length + 1), 0, key);
            await update({ items });
          }
          await frame();
          painted = sample();
          jump = Math.max(jump, distance(before, painted));
        }
        const rows = [...$('parent').children].map((row) => row.textContent + row.style.cssText);
        return { jump, step, rows, items, left: document.getAnimations().length + clock.pending };
      },
      style,
      grows,
    );
    expect(result.jump).toBeLessThan(1.5);
    // No way is longer than the list, and a frame is 8% of the time.
    expect(result.step).toBeLessThan(9 * 30 * 0.08 + 3);
    expect(result.step).toBeGreaterThan(3);
    expect([result.rows, result.left]).toEqual([result.items, 0]);
  },
);

test('a mere scroll moves nothing, and rows stay put when a removal takes scrolling away', async () => {
  const result = await inPage(async () => {
    const style = { height: 90, overflow: 'auto', overflowAnchor: 'none' };
    await show('List', { items: [...'abcdef'], style, settings: { exit: undefined } });
    $('parent').scrollTop = 90;
    await update();
    await frame();
    const moved = document.getAnimations().length;
    const before = box('row-f').y;
    await update({ items: [...'bcdef'] });
    await frame();
    return [moved, box('row-f').y - before, $('parent').scrollTop];
  });
  expect(result).toEqual([0, 0, 60]);
});

test('500 rows force a few layouts', async (context) => {
  const reason = 'Only Chromium counts layouts.';
  cannotRunIn(context, { firefox: reason, webkit: reason });
  const page = await stage();
  await page.devTools('Performance.enable');
  const counts = async () => {
    const { metrics } = await page.devTools('Performance.getMetrics');
    return ['LayoutCount', 'RecalcStyleCount'].map(
      (name) => metrics.find((m) => m.name === name).value,
    );
  };
  await page.evaluate(() => {
    window.keys = Array.from({ length: 500 }, (_, key) => `k${key}`);
  });
  const changes = {
    List: () => update({ items: keys.toReversed() }),
    Memoised: () => update({ items: keys.toReversed() }),
    flip: () => {
      const list = $('root');
      cueline
        .flip(list.children, () => list.append(...[...list.children].reverse()))
        .start({ clock });
    },
  };
  for (const [name, change] of Object.entries(changes)) {
    await page.evaluate((name) => show(name === 'flip' ? 'Memoised' : name, { items: keys }), name);
    const before = await counts();
    await page.evaluate(change);
    const after = await counts();
    expect(await page.evaluate(() => document.getAnimations().length), name).toBe(500);
    expect(Math.max(after[0] - before[0], after[1] - before[1]), name).toBeLessThan(8);
  }
});

test.each([1, 0.5])(
  'an underline slides and grows between tabs by its id, at scale %d',
  async (scale) => {
    const seen = await inPage(async (scale) => {
      const line = () => [box('line').x / scale, box('line').width / scale];
      await frame();
      await show('Tabs', { chosen: 0, style: { scale, transformOrigin: '0 0' } });
      clock.advance(200);
      const seen = [];
      for (const [chosen, time] of [
        [1, 0],
        [1, 100],
        [2, 0],
        [2, 100],
        [2, 100],
      ]) {
        await update({ chosen });
        clock.advance(time);
        await frame();
        seen.push(line());
      }
      return [...seen, [$('line').getAnimations().length]];
    }, scale);
    expect(seen).toEqual([[0, 60], [30, 100], [30, 100], [115, 95], [200, 90], [0]].map(near));
  },
);

test('a card that grows does not distort its text, and text that moves within it moves once', async () => {
  const seen = await inPage(async () => {
    await show('Card', { top: 0, inner: 0, width: 100 });
    await update({ top: 100, inner: 40, width: 300 });
    await frame();
    return [0, 100, 100].map((time) => {
      clock.advance(time);
      return [box('card').y, box('card').width, box('text').y, box('text').width];
    });
  });
  expect(seen).toEqual(
    [
      [0, 300, 0, 80],
      [50, 300, 70, 80],
      [100, 300, 140, 80],
    ].map(near),
  );
});

test('memoised rows move when they are reordered, though they do not render', async () => {
  const [first, start, halfway, second] = await inPage(async () => {
    await show('Memoised', { items: ['a', 'b'] });
    const places = [box('a').y, box('b').y];
    await update({ items: ['b', 'a'] });
    await frame();
    const start = box('a').y;
    clock.advance(100);
    return [places[0], start, box('a').y, places[1]];
  });
  expect([start, halfway]).toEqual(near([first, (first + second) / 2]));
});

test('under reduced motion rows jump, and under a pause they wait in their old places', async () => {
  const seen = await inPage(async () => {
    const seen = [];
    for (const settings of [{ reducedMotion: 'always' }, { paused: true }]) {
      await show('List', { items: [...'ab'] }, settings);
      await update({ items: [...'ba'] });
      await frame();
      clock.advance(50);
      seen.push(box('row-a').y);
    }
    return seen;
  });
  expect(seen).toEqual(near([30, 0]));
});

test('flip moves between parents, goes on from a stopped flip, seeks, and lands on a stop', async () => {
  const seen = await inPage(async () => {
    await show('Memoised', { items: [] });
    const host = document.body.appendChild(document.createElement('div'));
    host.innerHTML = `<div id="near"><p id="one" style="transform: rotate(180deg)">One</p></div>
      <div id="far" style="margin: 0 100px; scale: 2; transform-origin: 0 0; width: 200px"></div>`;
    const middle = () => box('one').x + box('one').width / 2;
    const moveTo = (id) =>
      cueline
        .flip($('one'), () => $(id).append($('one')), { duration: 100, ease: 'linear' })
        .start({ clock });
    const there = moveTo('far');
    const seen = [middle()];
    clock.advance(50);
    seen.push(middle());
    there.seek(25);
    seen.push(middle());
    there.stop();
    const back = moveTo('near');
    await frame();
    seen.push(middle());
    back.stop();
    await frame();
    seen.push(middle(), document.getAnimations().length);
    host.remove();
    return seen;
  });
  expect(seen).toEqual(near([100, 200, 150, 150, 100, 0]));
});

test.each(['useProgress', 'Inspector'])(
  '%s does not make a transition start over',
  async (beside) => {
    const page = await stage();
    await page.evaluate(async (beside) => {
      await show('Transition', { beside }, { clock: undefined });
      begin();
    }, beside);
    await page.waitFor(() => !!document.querySelector('[data-round="1"]'));
    // StrictMode renders twice. One pass more is allowed for an update that was due already.
    expect(await page.evaluate(() => passes.filter(Boolean).length)).toBeLessThanOrEqual(4);
    await page.evaluate(() => unmount());
  },
);

test('a motion of transform that ends during a flip leaves none of the flip behind', async () => {
  const page = await open();
  const top = await page.evaluate(() => {
    const { animate, createManualClock, flip } = window.cueline;
    const clock = createManualClock();
    document.body.innerHTML = '<div style="height: 100px">a</div>'.repeat(2);
    const [row, other] = document.body.children;
    animate(row, { transform: ['scale(0.5)', 'scale(1)'] }, { duration: 200 }).start({ clock });
    flip(row, () => other.after(row), { duration: 1000, ease: 'linear' }).start({ clock });
    clock.advance(500);
    clock.advance(500);
    return row.getBoundingClientRect().top - other.getBoundingClientRect().top;
  });
  expect(top).toBe(100);
});

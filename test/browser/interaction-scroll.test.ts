import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { expect, test } from 'vitest';
import { Story } from './pages/reveal.js';
import { setUpBrowser } from './support/harness.js';

const open = setUpBrowser();

/** Runs in the page. Counts the frames that the library asks for. */
function countFrames() {
  const request = requestAnimationFrame;
  window.asked = 0;
  window.requestAnimationFrame = (callback) => {
    asked++;
    return request(callback);
  };
  window.idleFrames = async (count) => {
    const before = asked;
    for (let frame = 0; frame < count; frame++) await new Promise(request);
    return asked - before;
  };
}

async function showHero(props) {
  const page = await open('/test/browser/pages/stage.html', { before: countFrames });
  await page.waitFor(() => 'show' in window);
  await page.evaluate(async (props) => {
    await show('Hero', props, { clock: undefined });
    window.scroller = props.boxed ? $('parent') : document.scrollingElement;
    /** Whether the hero shows how far it is from entering the view to leaving it. */
    window.follows = () => {
      const view = scroller.clientHeight;
      const share = (scroller.scrollTop + view - $('above').offsetHeight) / (view + 200);
      return Math.abs($('hero').style.opacity - Math.max(0, Math.min(1, share))) < 0.003;
    };
  }, props);
  return page;
}

test.each([false, true])(
  'a hero follows the wheel both ways, and is idle between (in a container: %s)',
  async (boxed) => {
    const page = await showHero({ boxed });
    const wheel = async (y, reached, limit) => {
      await page.wheel({ x: 200, y: 200 }, { y });
      await page.waitFor(`(${reached})(scroller.scrollTop, ${limit}) && follows()`);
      await page.waitFor(async () => (await idleFrames(8)) === 0);
      return page.evaluate(() => follows() && Number($('hero').style.opacity));
    };
    const past = (top, limit) => top > limit;
    const before = (top, limit) => top < limit;
    const middle = await wheel(500, past, 310);
    expect([middle > 0, middle < 1]).toEqual([true, true]);
    expect(await wheel(5000, past, 800)).toBe(1);
    await page.evaluate(() => scroller.scrollTo(0, 500));
    await page.waitFor(() => follows());

    await page.evaluate(() => {
      scroller.style.overflowAnchor = 'none';
      $('above').style.height = '700px';
    });
    await page.waitFor(() => follows());
    await page.resize({ width: 700, height: 450 });
    await page.waitFor(() => innerHeight < 500 && follows());
    expect(await wheel(-5000, before, 1)).toBe(0);
  },
);

test('start, end and smooth, and the whole range of a container from right to left', async () => {
  const page = await showHero({ options: { start: 'top 100px', end: '50% top', smooth: 200 } });
  const seen = await page.evaluate(async () => {
    scrollTo(0, 650);
    const seen = [];
    while (seen.at(-1) !== 0.75)
      seen.push(await frame().then(() => Number($('hero').style.opacity)));
    return seen;
  });
  expect(seen).toEqual(seen.toSorted());
  expect(seen.some((opacity) => opacity > 0 && opacity < 0.75)).toBe(true);

  await page.evaluate(() => {
    unmount();
    $('root').innerHTML = `<div id="strip" dir="rtl" style="width: 200px; overflow: auto">
      <div style="width: 1200px; height: 50px"></div></div>`;
    window.dot = { x: 0 };
    const move = cueline.tween(dot, { x: 100 }, { ease: 'linear' });
    cueline.scrub(move, { container: $('strip'), axis: 'x' }).start();
    $('strip').scrollLeft = -250;
  });
  expect(await page.waitFor(() => dot.x)).toBe(25);
});

test('waitForVisible goes by amount and margin, also for what is taller than the view', async () => {
  const page = await open();
  await page.evaluate(() => {
    document.body.style.margin = 0;
    document.body.innerHTML = `<div style="height: ${innerHeight + 100}px"></div>
      <div id="tall" style="height: ${innerHeight * 4}px"></div>`;
    const options = {
      margin: { margin: '0 0 150px' },
      any: {},
      half: { amount: 0.5 },
      all: { amount: 1 },
    };
    window.done = [];
    for (const [name, option] of Object.entries(options)) {
      cueline
        .waitForVisible(tall, option)
        .start()
        .finished.then(() => done.push(name));
    }
  });
  const names = ['margin', 'any', 'half', 'all'];
  for (const [index, share] of [-1, 0.3, 0.7, 1.5].entries()) {
    await page.evaluate((share) => scrollTo(0, 100 + innerHeight * share), share);
    expect(await page.waitFor((index) => done.length > index && done, index)).toEqual(
      names.slice(0, index + 1),
    );
  }
});

test('what is only just taller than the view can fill it, however slowly it comes', async () => {
  const page = await open();
  const status = await page.evaluate(async () => {
    const block = (share) => `<div style="height: ${Math.round(innerHeight * share)}px"></div>`;
    document.body.style.margin = 0;
    document.body.innerHTML = block(1) + block(1.025) + block(1);
    window.waiting = cueline.waitForVisible(document.body.children[1], { amount: 1 }).start();
    scrollTo(0, innerHeight * 0.978);
    for (let frame = 0; frame < 5; frame++) await new Promise(requestAnimationFrame);
    const { status } = waiting;
    scrollTo(0, innerHeight + 5);
    return status;
  });
  expect(status).toBe('running');
  await page.waitFor(() => waiting.status === 'completed');
});

/** Runs in the page. Each reveal's opacity just before each paint. */
function watchPaints() {
  window.paints = [[], []];
  const observer = new ResizeObserver(() => {
    for (const [index, one] of document.querySelectorAll('.reveal').entries()) {
      paints[index].push(Number(getComputedStyle(one).opacity));
    }
  });
  requestAnimationFrame(function onFrame() {
    observer.disconnect();
    observer.observe(document.documentElement);
    requestAnimationFrame(onFrame);
  });
}

function serve(fromServer, script) {
  const hide = '<style>@media (scripting: enabled) { .reveal { opacity: 0 } }</style>';
  const html = `<!doctype html><html lang="en"><head><meta charset="utf-8"><title>Story</title>
    <link rel="icon" href="data:,">${fromServer ? hide : ''}${script}</head>
    <body><div id="root">${fromServer ? renderToString(createElement(Story)) : ''}</div></body></html>`;
  return (_, response) => response.writeHead(200, { 'content-type': 'text/html' }).end(html);
}

test.each([true, false])(
  'a reveal never flashes (rendered on a server: %s)',
  async (fromServer) => {
    const script = `<script src="/first.js"></script><script type="module">
    // Vite's hot updates expect these of every page.
    Object.assign(window, { $RefreshReg$() {}, $RefreshSig$: () => (type) => type });
    const { start } = await import('/test/browser/pages/reveal.ts');
    setTimeout(start, 100, ${fromServer});</script>`;
    const page = await open('/story', {
      before: watchPaints,
      routes: { '/story': serve(fromServer, script) },
    });
    await page.waitFor(() => paints[0].at(-1) === 1);
    expect(await page.evaluate(() => Math.max(...paints[1]))).toBe(0);
    await page.wheel({ x: 200, y: 200 }, { y: 2000 });
    for (const opacities of await page.waitFor(() => paints[1].at(-1) === 1 && paints)) {
      expect([opacities[0], opacities]).toEqual([0, opacities.toSorted((a, b) => a - b)]);
    }
  },
);

test('with no script, a reveal can be read', async () => {
  const page = await open(undefined, { routes: { '/story': serve(true, '') } });
  const opacities = await page.evaluate(async () => {
    document.body.innerHTML = '<iframe sandbox="allow-same-origin" src="/story"></iframe>';
    const frame = document.body.firstChild;
    await new Promise((resolve) => frame.addEventListener('load', resolve));
    return [...frame.contentDocument.querySelectorAll('.reveal')].map(
      (one) => getComputedStyle(one).opacity,
    );
  });
  expect(opacities).toEqual(['1', '1']);
});

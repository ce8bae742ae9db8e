import { describe, expect, test } from 'vitest';
import { cannotRunIn } from '../support/harness.js';
import { setUpStage } from './stage.js';

const stage = setUpStage();

describe('tween', () => {
  test.each([
    ['', 'lineHeight', 2, '32px'],
    ['', 'lineHeight', '40px', '32px'],
    ['line-height: 20px', 'lineHeight', 2, '30px'],
    ['line-height: 1', 'lineHeight', '40px', '30px'],
    ['z-index: 1', 'zIndex', 4, '3'],
    ['order: 1', 'order', 4, '3'],
  ])('from "%s", %s to %j is %s half-way', async (style, key, end, expected) => {
    const page = await stage('div { font-size: 20px }');
    const halfWay = await page.evaluate(
      ([style, key, end]) => {
        const element = box(`<div style="${style}"></div>`);
        window.cueline.tween(element, { [key]: end }, linear(100)).start({ clock });
        clock.advance(50);
        return getComputedStyle(element)[key];
      },
      [style, key, end],
    );
    expect(halfWay).toBe(expected);
  });

  test('a part of an inline shorthand that holds var() keeps its value', async () => {
    const page = await stage(':root { --red: #f00; --gap: 8px }');
    const seen = await page.evaluate(() => {
      const element = box('<div style="background: var(--red); padding: var(--gap)"></div>');
      const values = { backgroundColor: '#00f', paddingTop: 0 };
      window.cueline.tween(element, values, { ...linear(100), clear: true }).start({ clock });
      return [20, 80].map((time) => {
        clock.advance(time);
        const { backgroundColor, paddingTop, paddingLeft } = getComputedStyle(element);
        return [backgroundColor, paddingTop, paddingLeft].join(' ');
      });
    });
    expect(seen).toEqual(['rgb(204, 0, 51) 6.4px 8px', 'rgb(255, 0, 0) 8px 8px']);
  });

  test('a spring keeps its speed whatever the units of the two ends', async () => {
    const page = await stage('body { width: 800px; font-size: 16px }');
    const ends = [
      ['400px', '100px'],
      ['25em', '100px'],
      ['50%', '100px'],
      ['400px', '12.5%'],
      ['25em', '12.5%'],
    ];
    const widths = await page.evaluate(
      (ends) =>
        ends.map((pair) => {
          const element = box('<div style="width: 100px"></div>');
          for (const width of pair) {
            window.cueline.spring(element, { width }).start({ clock });
            clock.advance(60);
          }
          return element.getBoundingClientRect().width;
        }),
      ends,
    );
    expect(widths).toEqual(ends.map(() => expect.closeTo(widths[0], 1)));
  });

  test("CSS easing text agrees with the browser's own progress", async () => {
    const page = await stage();
    const easings = [
      ...['linear', 'ease', 'ease-in', 'ease-out', 'ease-in-out', 'step-start', 'step-end'],
      ...['1, 0, 0, 1', '0, 1, 1, 0', '.68, -0.6, .32, 1.6', '0, 0, 0, 0'].map(
        (points) => `cubic-bezier(${points})`,
      ),
      ...['', ', start', ', jump-end', ', jump-both', ', jump-none'].map(
        (jump) => `steps(7${jump})`,
      ),
      ...[
        '0, 0.25, 1',
        '0, .5 25% 75%, 1',
        '0, 1 60%, 0.2 40%, 0.7, 1',
        '0 20%, 1 80%',
        '1, 0 150%, 3',
        '0 50%, 1 50%',
        '0 -50%, 2, 1',
        '0, 1 100%, 2',
      ].map((stops) => `linear(${stops})`),
    ];
    const wrong = await page.evaluate((easings) => {
      const { tween } = window.cueline;
      return easings.filter((ease) => {
        const animation = box().animate(null, { duration: 1000, easing: ease, fill: 'both' });
        const point = { x: 0 };
        tween(point, { x: 1 }, { duration: 1000, ease }).start({ clock });
        let error = 0;
        for (let time = 0; time <= 1000; time += 5) {
          animation.currentTime = time;
          error = Math.max(
            error,
            Math.abs(point.x - animation.effect.getComputedTiming().progress),
          );
          clock.advance(5);
        }
        return !(error < 0.001);
      });
    }, easings);
    expect(wrong).toEqual([]);
  });

  test('colours as people type them agree with the browser, and end as typed', async () => {
    const page = await stage(':root { --brand: #08f } div { color: rgb(10, 20, 30) }');
    const colours = [
      '#F00',
      '#ff000080',
      'RED',
      'rgb(255 0 0 / 50%)',
      'hsl(200 80% 40%)',
      'hsl(-40, 80%, 40%)',
      'oklch(0.7 0.1 200)',
      'oklch(50% 15% 0.5turn / 0.5)',
      'transparent',
      'var(--brand)',
      'RebeccaPurple',
      'lab(50 20 -30)',
      'hwb(90 10% 10%)',
      'currentColor',
    ];
    const results = await page.evaluate((colours) => {
      const canvas = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true });
      const pixel = (element) => {
        canvas.fillStyle = '#fff';
        canvas.fillRect(0, 0, 1, 1);
        canvas.fillStyle = getComputedStyle(element).backgroundColor;
        canvas.fillRect(0, 0, 1, 1);
        return [...canvas.getImageData(0, 0, 1, 1).data];
      };
      return colours.map((colour) => {
        const element = box('<div style="background-color: #246"></div>');
        const mixed = pixel(
          box(`<div style="background-color: color-mix(in srgb, #246, ${colour})"></div>`),
        );
        window.cueline.tween(element, { 'background-color': colour }, linear(100)).start({ clock });
        clock.advance(50);
        const error = Math.max(
          ...pixel(element).map((channel, index) => Math.abs(channel - mixed[index])),
        );
        clock.advance(50);
        const typed = box(`<div style="background-color: ${colour}"></div>`);
        return [colour, error <= 2, element.style.cssText === typed.style.cssText];
      });
    }, colours);
    expect(results).toEqual(colours.map((colour) => [colour, true, true]));
  });

  test('lengths and compound values start from the style sheet', async () => {
    const page = await stage(`
      :root { --far: 60px }
      div { width: 100px; font-size: 20px; line-height: 20px; padding: 4px; box-shadow: 0 0 4px #000 }
      div { transform: translateX(10px); position: relative }`);
    const cases = [
      ['width', '50%', '150px'],
      ['width', ' 10PX ', '55px'],
      ['width', '.5em', '55px'],
      ['width', '+=10%', '120px'],
      ['width', 'var(--far)', '80px'],
      ['width', 'calc(2 * 100px)', '150px'],
      ['lineHeight', 2, '30px'],
      ['letterSpacing', 4, '2px'],
      ['left', -10, '-5px'],
      ['padding', '0 8px', '2px 6px'],
      ['boxShadow', '2px 2px 8px 2px white', 'rgb(128, 128, 128) 1px 1px 6px 1px'],
      ['filter', 'blur(4px)', 'blur(2px)'],
      ['rotate', '0.25turn', '45deg'],
      ['transform', 'translateX(30px)', 'matrix(1, 0, 0, 1, 20, 0)'],
      ['transform', 'none', 'matrix(1, 0, 0, 1, 5, 0)'],
    ];
    const results = await page.evaluate(
      (cases) =>
        cases.map(([key, value]) => {
          const element = box();
          window.cueline.tween(element, { [key]: value }, linear(100)).start({ clock });
          clock.advance(50);
          return [key, value, getComputedStyle(element)[key]];
        }),
      cases,
    );
    expect(results).toEqual(cases);
  });

  test('height goes to auto and back, and a seek gives it back to the style sheet', async () => {
    const page = await stage('div { height: 0; overflow: hidden } p { height: 80px; margin: 0 }');
    const seen = await page.evaluate(() => {
      const { serial, tween } = window.cueline;
      const panel = box('<div><p></p></div>');
      const series = serial([
        tween(panel, { height: 'auto' }, linear(100)),
        tween(panel, { height: 20 }, linear(100)),
      ]).start({ clock });
      const look = () => [panel.offsetHeight, panel.style.height];
      const seen = [50, 50, 50].map((step) => [clock.advance(step), look()][1]);
      return [...seen, [series.seek(0), look()][1]];
    });
    expect(seen).toEqual([
      [40, '40px'],
      [80, 'auto'],
      [50, '50px'],
      [0, ''],
    ]);
  });

  test('x, y, scale and rotate keep the transform and the other axis of a style sheet', async () => {
    const page = await stage(
      'div { width: 20px; height: 10px; transform: translate(5px, 5px); translate: 0 30px }',
    );
    const boxes = await page.evaluate(() =>
      [{ x: 100 }, { x: [10, '100%'] }, { scale: 3 }, { rotate: 180 }].map((values) => {
        document.body.replaceChildren();
        const element = box();
        window.cueline.tween(element, values, linear(100)).start({ clock });
        clock.advance(50);
        const { x, y, width } = element.getBoundingClientRect();
        return [x, y, width].map(Math.round);
      }),
    );
    expect(boxes).toEqual([
      [55, 35, 20],
      [20, 35, 20],
      [0, 35, 40],
      [0, 30, 10],
    ]);
  });

  test('SVG geometry, paths and paint move', async () => {
    const page = await stage(':root { --brand: #00f }');
    const result = await page.evaluate(() => {
      const svg = box('<svg><circle r="10" fill="tomato"/><path d="M0 0L10 10"/></svg>');
      const [circle, path] = svg.children;
      const { tween } = window.cueline;
      tween(
        circle,
        { r: 30, cx: 40, fill: 'var(--brand)', strokeDashoffset: 8 },
        linear(100),
      ).start({ clock });
      tween(path, { d: 'M0 0L30 50' }, linear(100)).start({ clock });
      clock.advance(50);
      const { fill, strokeDashoffset } = getComputedStyle(circle);
      return [
        circle.getBBox().x,
        circle.getBBox().width,
        fill,
        strokeDashoffset,
        path.getBBox().height,
      ];
    });
    expect(result).toEqual([0, 40, 'rgb(128, 50, 163)', '4px', 30]);
  });

  test('1,000 separate starts, and 1,000 in mid-step, force a few layouts in all', async (context) => {
    const reason = 'only Chromium counts its layouts';
    cannotRunIn(context, { firefox: reason, webkit: reason });
    const page = await stage('div { height: 2px; width: 10px } p { height: 6px; margin: 0 }');
    await page.devTools('Performance.enable');
    const counts = async () => {
      const { metrics } = await page.devTools('Performance.getMetrics');
      return ['LayoutCount', 'RecalcStyleCount'].map(
        (name) => metrics.find((metric) => metric.name === name).value,
      );
    };
    const before = await counts();
    const result = await page.evaluate(() => {
      const { serial, tween } = window.cueline;
      const rows = Array.from({ length: 1000 }, () => box('<div><p></p></div>'));
      const play = (row) =>
        serial([
          tween(row, { marginLeft: 1 }, { duration: 0 }),
          tween(row, { width: '50%', height: 'auto', x: 10, marginTop: [5, 0] }, linear(100)),
          tween(row, { paddingLeft: 20, height: 0 }, linear(100)),
        ]).start({ clock });
      for (const row of rows) play(row).stop();
      for (const row of rows) play(row);
      clock.advance(150);
      return [rows[999].offsetWidth, rows[999].offsetHeight];
    });
    const after = await counts();
    expect(result).toEqual([210, 3]);
    expect(Math.max(after[0] - before[0], after[1] - before[1])).toBeLessThan(15);
  });

  test('to read where an element stands forces no layout', async (context) => {
    const reason = 'only Chromium counts its layouts';
    cannotRunIn(context, { firefox: reason, webkit: reason });
    const page = await stage('div { translate: 10px 25% }');
    await page.devTools('Performance.enable');
    const layouts = async () => {
      const { metrics } = await page.devTools('Performance.getMetrics');
      return metrics.find(({ name }) => name === 'LayoutCount').value;
    };
    await page.evaluate(() => document.body.offsetHeight);
    const before = await layouts();
    const seen = await page.evaluate(() =>
      Array.from({ length: 20 }, () => {
        const element = box('<div></div>');
        window.cueline.tween(element, { x: 30 }, linear(100)).start({ clock });
        clock.advance(50);
        return element.style.translate;
      }),
    );
    expect(seen).toEqual(Array(20).fill('20px 25%'));
    expect((await layouts()) - before).toBeLessThan(3);
  });

  test('start values are on the element before the next paint, also from inside a frame', async () => {
    const page = await stage();
    const seen = await page.evaluate(async () => {
      const element = box();
      requestAnimationFrame(() => {
        window.cueline.tween(element, { x: [50, 0], opacity: [0, 1] }, { delay: '1 min' }).start();
      });
      await frame();
      return element.style.cssText;
    });
    expect(seen).toMatch(/opacity: 0;/);
    expect(seen).toMatch(/translate: 50px;/);
  });
});

describe('animate', () => {
  test('stopped half-way it never shows its start again, and finished it keeps its end', async () => {
    const page = await stage();
    const result = await page.evaluate(async () => {
      const { animate, createClock, parallel, run, serial, wait } = window.cueline;
      const [stopped, finished] = [box(), box()];
      const keyframes = [{ transform: 'translateX(0)' }, { transform: 'translateX(200px)' }];
      const slide = animate(stopped, keyframes, { duration: 200 });
      const lefts = [];
      const look = () =>
        lefts.push([stopped, finished].map((each) => each.getBoundingClientRect().left));
      await run(
        parallel([
          slide,
          serial([wait(100), () => slide.stop()]),
          animate(finished, keyframes, { duration: 50 }),
        ]),
        { clock: createClock() },
      );
      for (look(); lefts.length < 4; look()) await frame();
      return { lefts, animations: document.getAnimations().length };
    });
    expect(result).toEqual({ lefts: Array(4).fill([expect.closeTo(100, 3), 200]), animations: 0 });
  });

  test('played back to a start that it took from the element, it leaves no style', async () => {
    const page = await stage();
    const styles = await page.evaluate(() =>
      [{ opacity: 0 }, [{ opacity: 0.5, offset: 0 }]].map((keyframes) => {
        const element = box();
        const fade = window.cueline.animate(element, keyframes).start({ clock });
        clock.advance(100);
        fade.reverse();
        clock.advance(100);
        return element.style.opacity;
      }),
    );
    expect(styles).toEqual(['', '0.5']);
  });

  test.each([false, true])('shows its start before its turn, with clear: %s', async (clear) => {
    const page = await stage();
    const result = await page.evaluate(async (clear) => {
      const { animate, serial, wait } = window.cueline;
      const element = box();
      const fade = animate(element, { opacity: [0, 0.5] }, { showStart: true, clear });
      const scene = serial([wait(50), fade]).start();
      const before = getComputedStyle(element).opacity;
      await scene.finished;
      return [before, getComputedStyle(element).opacity, document.getAnimations().length];
    }, clear);
    expect(result).toEqual(['0', clear ? '1' : '0.5', 0]);
  });

  test('runs in the browser with no frames, and follows pause, scale, seek and reverse', async () => {
    const page = await stage();
    const result = await page.evaluate(async () => {
      const { animate, createClock, serial } = window.cueline;
      const clock = createClock();
      const element = box();
      const series = serial([
        animate(element, { translate: '1000px' }, { duration: '1000s' }),
      ]).start({ clock });
      const states = [];
      const look = () => {
        const [{ playState, playbackRate }] = element.getAnimations();
        states.push([
          playState,
          playbackRate,
          Math.round(element.getBoundingClientRect().left / 100),
        ]);
      };
      await frame();
      await frame();
      const { pending } = clock;
      look();
      for (const change of [
        () => series.pause(),
        () => series.seek('400s'),
        () => series.resume(),
        () => Object.assign(series, { timeScale: 0.5 }),
        () => Object.assign(clock, { timeScale: 0.5 }),
        () => clock.pause(),
        () => clock.resume(),
        () => series.reverse(),
      ]) {
        change();
        await frame();
        look();
      }
      series.stop();
      return { pending, states, left: clock.pending + document.getAnimations().length };
    });
    expect(result).toEqual({
      pending: 1,
      left: 0,
      states: [
        ['running', 1, 0],
        ['paused', 1, 0],
        ['paused', 1, 4],
        ['running', 1, 4],
        ['running', 0.5, 4],
        ['running', 0.25, 4],
        ['paused', 1, 4],
        ['running', 0.25, 4],
        ['running', -0.25, 4],
      ],
    });
  });

  test('settles on time with no finish event, cancelled or out of the document', async () => {
    const page = await stage();
    const result = await page.evaluate(async () => {
      const { animate, parallel, run, serial } = window.cueline;
      const elements = [box(), box()];
      const sabotage = () => {
        elements[0].getAnimations()[0].cancel();
        elements[1].remove();
      };
      const now = ({ now }) => now;
      const [began, , ended] = await run(
        serial([
          now,
          parallel([animate(elements, { opacity: 0.5 }, { duration: 80 }), sabotage]),
          now,
        ]),
      );
      return [ended - began, ...elements.map(({ style }) => style.opacity)];
    });
    expect(result).toEqual([expect.closeTo(80, 6), '0.5', '0.5']);
  });

  test('on a manual clock: offsets, easings, stagger, yoyo, and takeovers both ways', async () => {
    const page = await stage('div { width: 0; height: 0 }');
    const result = await page.evaluate(() => {
      const { animate, easeInQuad, tween } = window.cueline;
      const [a, b, c, d, e] = [box(), box(), box(), box(), box()];
      animate(
        a,
        [{ width: '0px' }, { height: '10px' }, { width: '60px', offset: 0.75 }, { width: '0px' }],
        { duration: 100 },
      ).start({ clock });
      animate(b, { width: '100px' }, { duration: 100, ease: easeInQuad }).start({ clock });
      animate(c, { width: '100px' }, { duration: 40, loop: 2, yoyo: true }).start({ clock });
      animate([box(), d], { width: ['30px', '0px'] }, { stagger: 60 }).start({ clock });
      tween(e, { height: 100 }, linear(100)).start({ clock });
      animate(e, { width: '100px' }, { duration: 100 }).start({ clock });
      clock.advance(40);
      tween(e, { width: 0 }, linear(20)).start({ clock });
      animate(e, { height: '0px' }, { duration: 20 }).start({ clock });
      clock.advance(10);
      const middle = [...[a, b, c, d, e].map((each) => each.offsetWidth), e.offsetHeight];
      clock.advance(500);
      return [
        middle,
        [c.offsetWidth, e.offsetWidth, e.offsetHeight, document.getAnimations().length],
      ];
    });
    expect(result).toEqual([
      [40, 25, 75, 30, 20, 20],
      [0, 0, 0, 0],
    ]);
  });

  test('keyframes that the browser refuses are named at the call', async () => {
    const page = await stage();
    const code = await page.evaluate(() => {
      try {
        window.cueline.animate(box(), [
          { opacity: 0, offset: 1 },
          { opacity: 1, offset: 0 },
        ]);
      } catch (error) {
        return error.code;
      }
    });
    expect(code).toBe('invalid-value');
  });
});

describe("the user's reduced-motion setting", () => {
  function startMoving() {
    const { animate, parallel, tween } = window.cueline;
    const options = { duration: '100 hours' };
    parallel([
      tween(box(), { x: [0, 1, 200], opacity: 0 }, options),
      animate(box(), { translate: ['0px', '1px', '200px'], opacity: 0 }, options),
    ]).start();
  }
  const allAt = (left) =>
    [...document.querySelectorAll('div')].every(
      (each) =>
        Math.round(each.getBoundingClientRect().left) === left &&
        getComputedStyle(each).opacity > 0.9,
    );

  test('applies to movement alone', async () => {
    const page = await stage('', { reducedMotion: true });
    await page.evaluate(startMoving);
    expect(await page.waitFor(allAt, 200)).toBe(true);
  });

  test('applies live when it changes', async (context) => {
    cannotRunIn(context, { webkit: 'WebKitGTK takes a change only from a desktop session' });
    const page = await stage();
    await page.evaluate(startMoving);
    await page.setReducedMotion(true);
    expect(await page.waitFor(allAt, 200)).toBe(true);
    await page.setReducedMotion(false);
    expect(await page.waitFor(allAt, 0)).toBe(true);
  });
});

import { describe, expect, test } from 'vitest';
import { cannotRunIn } from '../support/harness.js';
import { setUpStage } from './stage.js';

const stage = setUpStage();

describe('styles', () => {
  test('what only the browser can blend, half-way, stopped there, and at the end', async () => {
    const page = await stage();
    const cases = [
      ['clip-path: inset(0 0 0 0)', 'clipPath', 'inset(0 100% 0 0)', /^inset\(0px 50% 0px 0px\)$/],
      ['box-shadow: 0 0 2px red', 'boxShadow', '0 0 4px red, 0 8px blue', /3px 0px, .* 0px 4px/],
      ['filter: blur(4px)', 'filter', 'blur(0) brightness(2)', /^blur\(2px\) brightness\(1.5\)$/],
      ['transform: rotate(0deg)', 'transform', 'rotate(360deg)', /^matrix\(-1, /],
      [
        '',
        'transform',
        'perspective(800px) rotateY(60deg)',
        /^matrix3d\(0.866\d*, 0, -0.5, 0.00031/,
      ],
      ['', 'filter', 'grayscale(1)', /^grayscale\(0.5\)$/],
      ['flex: 1', 'flex', 3, /^2 1 0%$/],
    ];
    const results = await page.evaluate(
      (cases) =>
        cases.map(([rule, key, end], index) => {
          const [stopped, finished] = [0, 1].map(() => box(`<div class="c${index}"></div>`));
          box(`<style>.c${index} { ${rule} }</style>`);
          const [move] = [stopped, finished].map((element) =>
            cueline.tween(element, { [key]: end }, linear(100)).start({ clock }),
          );
          clock.advance(50);
          const seen = [getComputedStyle(stopped)[key]];
          move.stop();
          clock.advance(50);
          const typed = box();
          typed.style[key] = end;
          const endsAsTyped = finished.style.cssText === typed.style.cssText;
          return [
            ...seen,
            getComputedStyle(stopped)[key],
            endsAsTyped,
            document.getAnimations().length,
          ];
        }),
      cases.map((each) => each.slice(0, 3)),
    );
    expect(results).toEqual(
      cases.map(([, , , half]) => [
        expect.stringMatching(half),
        expect.stringMatching(half),
        true,
        0,
      ]),
    );
  });

  test('a value that the browser blends is paused, sought, taken over and played back', async () => {
    const page = await stage('div { filter: blur(8px) }');
    const seen = await page.evaluate(() => {
      const { serial, tween, wait } = cueline;
      const element = box();
      const seen = [];
      const look = () => seen.push(getComputedStyle(element).filter);
      const series = serial([
        wait(10),
        tween(element, { filter: 'blur(0) brightness(3)' }, linear(100)),
      ]);
      series.start({ clock });
      clock.advance(60);
      series.pause();
      look();
      series.seek(35);
      look();
      series.resume();
      series.reverse();
      clock.advance(35);
      seen.push(element.style.cssText, document.getAnimations().length);
      series.start({ clock });
      clock.advance(60);
      tween(element, { filter: 'blur(0) brightness(0)' }, linear(100)).start({ clock });
      clock.advance(50);
      look();
      return [...seen, document.getAnimations().length];
    });
    expect(seen).toEqual([
      'blur(4px) brightness(2)',
      'blur(6px) brightness(1.5)',
      '',
      0,
      'blur(2px) brightness(1)',
      0,
    ]);
  });

  test.each(['never', 'always'])(
    'a fade stays visible until its end, with reduced motion %s',
    async (reducedMotion) => {
      const page = await stage();
      const seen = await page.evaluate((reducedMotion) => {
        const element = box();
        cueline
          .tween(element, { opacity: 0, visibility: 'hidden' }, linear(100))
          .start({ clock, reducedMotion });
        return [99, 1].map(
          (step) => [clock.advance(step), getComputedStyle(element).visibility][1],
        );
      }, reducedMotion);
      expect(seen).toEqual(['visible', 'hidden']);
    },
  );

  test('an overshoot stays in the legal range', async () => {
    const page = await stage();
    const result = await page.evaluate(() => {
      const { easeOutBack, spring, tween } = cueline;
      const [panel, audio] = [box('<div style="height: 400px"></div>'), box('<audio></audio>')];
      const point = { height: 400 };
      spring([panel, point], { height: 0 }, { duration: 600, bounce: 0.4 }).start({ clock });
      const fade = tween(audio, { volume: [0, 1] }, { ease: easeOutBack }).start({ clock });
      const past = new Set();
      for (let frame = 0; frame < 40; frame++) {
        clock.advance(16);
        if (point.height < 0) past.add(panel.style.height);
      }
      return [[...past], fade.status, audio.volume];
    });
    expect(result).toEqual([['0px'], 'completed', 1]);
  });

  test('auto is measured with the other properties at their ends', async () => {
    const page = await stage(
      'div { box-sizing: border-box; overflow: hidden } p { height: 100px; margin: 0 }',
    );
    const heights = await page.evaluate(() =>
      [
        { height: [0, 'auto'], padding: [0, 20] },
        { padding: 20, height: [0, 'auto'] },
        { padding: [20, 0], height: 0 },
      ].map((values) => {
        const panel = box('<div><p></p></div>');
        cueline.tween(panel, values, linear(100)).start({ clock });
        clock.advance(50);
        return panel.offsetHeight;
      }),
    );
    expect(heights).toEqual([70, 70, 70]);
  });

  test('scrolling arrives under scroll-behavior: smooth', async () => {
    const page = await stage(
      'div { height: 50px; overflow: auto; scroll-behavior: smooth } p { height: 900px }',
    );
    const seen = await page.evaluate(() => {
      const list = box('<div><p></p></div>');
      cueline.tween(list, { scrollTop: 400 }, linear(100)).start({ clock });
      return [50, 50].map((step) => [clock.advance(step), list.scrollTop][1]);
    });
    expect(seen).toEqual([200, 400]);
  });

  test('relative keyframes move an element that a sheet centres, and clear gives it back', async () => {
    const page = await stage(
      'div { position: absolute; top: 100px; height: 40px; translate: -50% -50% }',
    );
    const seen = await page.evaluate(() => {
      const dialog = box();
      cueline
        .tween(dialog, { y: ['+=20', '+=0'] }, linear(100, { delay: 50, clear: true }))
        .start({ clock });
      const tops = [25, 75, 50].map(
        (step) => [clock.advance(step), dialog.getBoundingClientRect().top][1],
      );
      return [...tops, dialog.outerHTML];
    });
    expect(seen).toEqual([100, 90, 80, '<div></div>']);
  });

  test('clear puts back longhands, attributes and what animate has left', async () => {
    const page = await stage();
    const html = '<svg style="padding-top: 5px; opacity: 0.5;"><circle r="5"></circle></svg>';
    const after = await page.evaluate((html) => {
      const { animate, spring, tween } = cueline;
      const svg = box(html);
      tween(svg, { padding: [0, 20], x: 5, y: 9 }, { clear: true, loop: 2 }).start({ clock });
      spring(svg.firstChild, { r: 9, cx: 4, fill: 'red' }, { clear: true }).start({ clock });
      animate(svg, { opacity: [0, 1], rotate: '4deg' }, { clear: true, delay: 20 }).start({
        clock,
      });
      clock.advance(5000);
      return [[...svg.style].sort(), svg.style.paddingTop, svg.style.opacity, svg.innerHTML];
    }, html);
    expect(after).toEqual([['opacity', 'padding-top'], '5px', '0.5', '<circle r="5"></circle>']);
  });

  test('a stop leaves the styles that the user has assigned', async () => {
    const page = await stage();
    const styles = await page.evaluate(() => {
      const { animate, parallel, serial, tween, wait } = cueline;
      const element = box();
      const assign = () => {
        Object.assign(element.style, {
          opacity: 0.9,
          translate: '7px 8px',
          filter: 'sepia(1)',
          color: 'red',
        });
        all.stop();
      };
      const all = parallel([
        tween(
          element,
          { opacity: 0, x: 100, filter: ['blur(1px)', 'invert(1)'], width: [0, 100] },
          linear(100),
        ),
        animate(element, { color: 'blue' }),
        serial([wait(60), assign]),
      ]).start({ clock });
      clock.advance(50);
      clock.advance(50);
      return ['opacity', 'translate', 'filter', 'color', 'width'].map((key) => element.style[key]);
    });
    expect(styles).toEqual(['0.9', '7px 8px', 'sepia(1)', 'red', '60px']);
  });
});

describe('SVG', () => {
  test('a value goes where it shows', async () => {
    const page = await stage('.icon { width: 24px } .icon rect { fill: #000 }');
    const result = await page.evaluate(() => {
      const { tween } = cueline;
      const [icon, plain] = ['class="icon"', 'width="24"'].map((text) =>
        box(`<svg ${text}><rect width="9" height="9" fill="red"/></svg>`),
      );
      tween([icon, plain], { width: 48 }, linear(100)).start({ clock });
      tween(icon.firstChild, { fill: '#fff' }, linear(100)).start({ clock });
      tween(plain.firstChild, { transform: 'translate(0 -100)' }, linear(100)).start({ clock });
      clock.advance(50);
      const seen = [
        ...[icon, plain].map((each) => each.getBoundingClientRect().width),
        plain.getAttribute('width'),
        getComputedStyle(icon.firstChild).fill,
        plain.firstChild.getAttribute('transform'),
      ];
      tween(icon, { width: 0 }, linear(100)).start({ clock });
      clock.advance(50);
      return [...seen, icon.getBoundingClientRect().width];
    });
    expect(result).toEqual([36, 36, '36', 'rgb(128, 128, 128)', 'translate(0 -50)', 18]);
  });

  test('a path stays valid when its flags or its commands differ', async () => {
    const page = await stage();
    const shortest = await page.evaluate(() =>
      [
        ['M10 50A40 40 0 0 1 90 50', 'M10 50A40 40 0 1 0 50 90'],
        ['M10 50a40 40 0 0180 0', 'M10 50a40 40 0 1040 40'],
        ['M0 0L90 90', 'M0 0C10 90 90 10 90 90'],
      ].map(([from, to]) => {
        const path = box(`<svg><path d="${from}"/></svg>`).firstChild;
        cueline.tween(path, { d: to }, linear(100)).start({ clock });
        return Math.min(
          ...[10, 20, 20, 20, 30].map((step) => [clock.advance(step), path.getTotalLength()][1]),
        );
      }),
    );
    expect(shortest.map((length) => length > 60)).toEqual([true, true, true]);
  });

  test('attributes that a Web Animation pads or switches do the same', async () => {
    const page = await stage();
    const seen = await page.evaluate(() => {
      const line = box('<svg><path stroke-dasharray="4" stroke-linecap="butt"/></svg>').firstChild;
      const values = { strokeDasharray: '8 12', strokeLinecap: 'round' };
      cueline.tween(line, values, linear(100)).start({ clock });
      return [25, 50].map((step) => {
        clock.advance(step);
        return Object.keys(values).map((key) => getComputedStyle(line)[key]);
      });
    });
    expect(seen).toEqual([
      ['5px, 6px', 'butt'],
      ['7px, 10px', 'round'],
    ]);
  });
});

describe('what is left behind', () => {
  test('under a content security policy, a fade-in ends visible', async () => {
    const page = await stage('', {
      headers: { 'content-security-policy': "default-src 'self'; img-src data:" },
    });
    const opacities = await page.evaluate(() => {
      const [finished, stopped] = [box(), box()];
      const [, fade] = [finished, stopped].map((element) => {
        element.style.opacity = 0;
        return cueline.animate(element, { opacity: 1 }, { duration: 100 }).start({ clock });
      });
      clock.advance(50);
      fade.stop();
      clock.advance(50);
      return [finished.style.opacity, stopped.style.opacity];
    });
    expect(opacities).toEqual(['1', '0.5']);
  });

  test('an element that is hidden or detached when it is stopped keeps where it was', async () => {
    const page = await stage('p { width: 100px }');
    const styles = await page.evaluate(() =>
      [
        (element) => (element.hidden = true),
        (element) => (element.parentNode.hidden = true),
        (element) => element.remove(),
      ].map((hide) => {
        const element = box('<div><p></p></div>').firstChild;
        const keyframes = { opacity: [0, 1], transform: ['rotate(0deg)', 'rotate(1000deg)'] };
        const move = cueline.animate(element, keyframes, { duration: 100 }).start({ clock });
        clock.advance(90);
        hide(element);
        move.stop();
        return [
          element.style.opacity,
          element.style.transform,
          document.querySelectorAll('div:not(body > *)').length,
        ];
      }),
    );
    expect(styles).toEqual(Array(3).fill(['0.9', 'rotate(900deg)', 0]));
  });

  test('named colours are exact where a canvas is scrambled', async (context) => {
    const reason = "the setting is Firefox's";
    cannotRunIn(context, { chromium: reason, webkit: reason });
    const page = await stage('', { prefs: { 'privacy.resistFingerprinting': true } });
    const colour = await page.evaluate(() => {
      const paint = { colour: 'tomato' };
      cueline.tween(paint, { colour: 'navy' }, linear(100)).start({ clock });
      clock.advance(50);
      return paint.colour;
    });
    expect(colour).toBe('rgb(128, 50, 100)');
  });
});

// @vitest-environment jsdom
import { animate, serial, spring, tween, wait } from 'cueline';
import { describe, expect, test, vi } from 'vitest';
import { lifecycle } from '../../src/kernel/hooks.js';
import { retime } from '../../src/kernel/timing/retime.js';
import { awaitingRefs, bindRefs } from '../../src/motion/refs.js';
import { recorder, thrownBy } from '../support/recorder.js';

const linear = (duration, options = {}) => ({ duration, ease: 'linear', ...options });

function make(html = '<div></div>') {
  document.body.innerHTML = html;
  return document.querySelector('circle, div');
}

describe('styles', () => {
  test.each([
    ['', { opacity: 0 }, 'opacity: 0.5;'],
    ['', { x: 100, y: '50%' }, 'translate: 50px 25%;'],
    ['', { rotate: '0.25turn', scale: 2 }, 'rotate: 0.125turn; scale: 1.5;'],
    ['scale: 2', { scaleY: 0 }, 'scale: 2 1;'],
    ['translate: 1px 2px 3px', { x: '+=10' }, 'translate: 6px 2px 3px;'],
    ['transform: skewX(5deg)', { x: 10 }, 'transform: skewX(5deg); translate: 5px 0px;'],
    ['width: 10px', { width: ' 20PX ' }, 'width: 15px;'],
    ['', { backgroundColor: 'RED' }, 'background-color: rgba(255, 0, 0, 0.5);'],
    ['color: black', { color: 'tomato' }, 'color: rgb(128, 50, 36);'],
    ['--gap: 1em', { '--gap': 3, '--myShare': 1 }, '--gap: 2em; --myShare: 0.5;'],
    ['padding: 2px', { padding: '4px 8px' }, 'padding: 3px 5px;'],
  ])('from "%s", %j is half-way at "%s"', (style, values, expected) => {
    const { clock } = recorder();
    const box = make(`<div style="${style}"></div>`);
    tween(box, values, linear(100)).start({ clock });
    clock.advance(50);
    expect(box.style.cssText).toBe(expected);
  });

  test('both spellings are one property, and x and y are two', () => {
    const { clock } = recorder();
    const box = make();
    tween(box, { marginTop: 100, x: 100, y: 100 }, linear(100)).start({ clock });
    serial([wait(40), tween(box, { 'margin-top': 0, x: 0 }, linear(20))]).start({ clock });
    clock.advance(50);
    expect([box.style.marginTop, box.style.translate]).toEqual(['20px', '20px 50px']);
  });

  test('a given start is shown at once, and one that needs a read before the task ends', async () => {
    const { clock } = recorder();
    const box = make();
    tween(box, { opacity: [0, 1], y: [20, 0] }).start({ clock });
    expect(box.style.opacity).toBe('0');
    await undefined;
    expect(box.style.translate).toBe('0px 20px');
  });

  test('a fade that is stopped and started again in one task, as under StrictMode, ends at 1', () => {
    const { clock } = recorder();
    const box = make();
    const fade = () => tween(box, { opacity: [0, 1] }).start({ clock });
    fade().stop();
    fade();
    clock.advance(300);
    expect(box.style.opacity).toBe('1');
  });

  test('a 0 ms tween sets any value, and a seek takes it off again', () => {
    const { clock } = recorder();
    const box = make();
    const series = serial([
      wait(10),
      tween(box, { display: 'none', x: 5 }, { duration: 0 }),
      tween(box, { opacity: 0 }),
    ]).start({ clock });
    clock.advance(400);
    expect(box.style.cssText).toBe('display: none; translate: 5px 0px; opacity: 0;');
    series.seek(5);
    expect(box.style.cssText).toBe('translate: 0px 0px;');
  });

  test('SVG attributes, any attribute, and fields of the element', () => {
    const { clock } = recorder();
    const dot = make(
      '<svg viewBox="0 0 10 10"><circle r="10" stroke-width="2" fill="#000"/></svg>',
    );
    tween(
      dot,
      { r: 20, cx: 10, strokeWidth: 4, fill: '#fff', 'attr:x': 8, x: 8 },
      linear(100),
    ).start({ clock });
    tween(dot.parentNode, { viewBox: '0 0 30 30' }, linear(100)).start({ clock });
    clock.advance(50);
    expect(Object.fromEntries([...dot.attributes].map(({ name, value }) => [name, value]))).toEqual(
      {
        r: '15',
        cx: '5',
        'stroke-width': '3',
        fill: 'rgb(128, 128, 128)',
        x: '4',
        style: 'translate: 4px 0px;',
      },
    );
    expect(dot.parentNode.getAttribute('viewBox')).toBe('0 0 20 20');
    const list = make();
    tween(list, { scrollTop: 50 }, linear(100)).start({ clock });
    clock.advance(50);
    expect(list.scrollTop).toBe(25);
  });

  test('an unknown property is refused at the call, and a bad value fails with both ends', () => {
    const { clock, options, errors } = recorder();
    const box = make('<div style="width: 10px"></div>');
    expect(thrownBy(() => tween(box, { colour: 'red' })).message).toContain('"colour"');
    tween(box, { width: 'banana' }).start(options);
    clock.advance(10);
    expect(errors[0].message).toContain('"width" from "10px" to "banana"');
    expect([errors.length, box.style.width, clock.pending]).toEqual([1, '10px', 0]);
  });

  test('animate keeps its time and leaves its end where there are no Web Animations', () => {
    const { clock } = recorder();
    const box = make();
    const fade = animate(box, [{ opacity: 0 }, { opacity: 0.8 }], { duration: 100 }).start({
      clock,
    });
    clock.advance(99);
    expect([fade.status, box.style.opacity]).toEqual(['running', '0']);
    clock.advance(1);
    expect([fade.status, box.style.opacity, clock.pending]).toEqual(['completed', '0.8', 0]);
    expect(thrownBy(() => animate({}, { opacity: 1 })).code).toBe('invalid-target');
    expect(thrownBy(() => animate(box, { opacity: Number.NaN })).code).toBe('invalid-value');
    expect(thrownBy(() => animate(box, { opacity: 1 }, { iterations: 2 })).message).toContain(
      'loop',
    );
  });
});

describe('refs', () => {
  test('one that is filled later binds at that commit, and keeps its logical start', () => {
    const { clock } = recorder();
    const ref = { current: null };
    tween(ref, { opacity: [0, 1] }, linear(100)).start({ clock });
    clock.advance(25);
    ref.current = make();
    bindRefs();
    expect([ref.current.style.opacity, awaitingRefs.size]).toEqual(['0.25', 0]);
  });

  test('with no commit to hear of, it binds on the next frame or at its end', () => {
    const { clock } = recorder();
    const refs = [{ current: null }, { current: undefined }];
    tween(refs, { x: 100 }, linear(100)).start({ clock });
    refs[0].current = { x: 0 };
    clock.advance(50);
    expect(refs[0].current.x).toBe(50);
    refs[1].current = { x: 0 };
    clock.advance(50);
    expect(refs[1].current.x).toBe(100);
  });

  test('one that is never filled keeps its time, writes nothing and leaves nothing', async () => {
    const { clock, log, mark } = recorder();
    const ref = { current: null };
    serial([tween(ref, { x: 1 }), mark('end')]).start({ clock });
    tween(ref, { x: 1 }).start({ clock }).stop();
    await clock.advanceAsync(1000);
    expect([log, ref, awaitingRefs.size]).toEqual([['end@300'], { current: null }, 0]);
  });

  test('a 0 ms tween waits for the coming commit, and the next tween starts from it', () => {
    const { clock } = recorder();
    const ref = { current: null };
    bindRefs();
    serial([
      tween(ref, { opacity: 0 }, { duration: 0 }),
      tween(ref, { opacity: 1 }, linear(100)),
    ]).start({ clock });
    ref.current = make();
    bindRefs();
    clock.advance(25);
    expect([ref.current.style.opacity, awaitingRefs.size]).toEqual(['0.25', 0]);
  });

  test('one that comes to hold another element is followed, and the first is left as it was', () => {
    const { clock } = recorder();
    const [first, second] = [make(), make()];
    const ref = { current: first };
    tween(ref, { opacity: [0, 1] }, linear(100)).start({ clock });
    clock.advance(25);
    ref.current = second;
    clock.advance(25);
    expect([first.style.opacity, second.style.opacity]).toEqual(['', '0.5']);
  });

  test('one that comes to hold another object is followed on the next frame', () => {
    const { clock } = recorder();
    const [first, second] = [{ x: 0 }, { x: '0px' }];
    const ref = { current: first };
    tween(ref, { x: 100 }, linear(100)).start({ clock });
    for (const step of [10, 15]) clock.advance(step);
    ref.current = second;
    clock.advance(25);
    expect([first.x, second.x]).toEqual([0, '50px']);
  });

  test('one that holds a list is refused', () => {
    expect(thrownBy(() => tween({ current: [] }, { opacity: 1 })).code).toBe('invalid-target');
  });

  test('an object with a number called current is no ref', () => {
    const { clock } = recorder();
    const score = { current: 0 };
    tween(score, { current: 10 }).start({ clock });
    clock.advance(300);
    expect(score.current).toBe(10);
  });
});

describe('reduced motion', () => {
  test('movement jumps, while time, opacity, colour, objects and essential movement stay', () => {
    const { clock, log, mark } = recorder();
    const box = make('<div style="color: #000"></div>');
    const point = { x: 0 };
    const options = { clock, reducedMotion: 'always' };
    serial([
      tween(box, { x: [0, 1, 2], opacity: 0, color: '#fff' }, linear(100)),
      wait('3s'),
      mark('read'),
    ]).start(options);
    tween(box, { y: 10 }, linear(100, { essential: true })).start(options);
    tween(point, { x: 10 }, linear(100)).start(options);
    spring(box, { scale: 2 }).start(options);
    clock.advance(50);
    const { translate, opacity, color, scale } = box.style;
    expect([translate, scale, opacity, color, point.x]).toEqual([
      '2px 5px',
      '2',
      '0.5',
      'rgb(128, 128, 128)',
      5,
    ]);
    clock.advance(4000);
    expect(log).toEqual(['read@3100']);
  });

  test('an endless loop keeps its pace', () => {
    const { clock } = recorder();
    const box = make();
    const spin = tween(box, { rotate: [0, 360] }, linear(100, { loop: -1 }));
    spin.start({ clock, reducedMotion: 'always' });
    clock.advance(1025);
    expect([spin.progress, box.style.rotate]).toEqual([0.25, '360deg']);
  });

  test("follows the user's setting live, and an inherited one over that", () => {
    const { clock } = recorder();
    const query = { matches: false };
    vi.stubGlobal('matchMedia', () => query);
    const box = make();
    const root = serial([tween(box, { x: 100 }, linear(100))]).start({ clock });
    clock.advance(10);
    expect(box.style.translate).toBe('10px 0px');
    query.matches = true;
    clock.advance(10);
    expect(box.style.translate).toBe('100px 0px');
    root[lifecycle].options = { clock, reducedMotion: 'never' };
    retime(root[lifecycle]);
    expect(box.style.translate).toBe('20px 0px');
  });
});

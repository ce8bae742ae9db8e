// @vitest-environment jsdom
import { animate, createScope, serial, spring, timeline, tween, wait } from 'cueline';
import { describe, expect, test, vi } from 'vitest';
import { properties } from '../../src/kernel/hooks.js';
import { Grip, isMoving, readNumber } from '../../src/motion/tracks/grip.js';
import { recorder, thrownBy } from '../support/recorder.js';

const linear = (duration, options = {}) => ({ duration, ease: 'linear', ...options });
const points = (count) => Array.from({ length: count }, () => ({ x: 0 }));

function make(style = '') {
  document.body.innerHTML = `<div${style && ` style="${style}"`}></div>`;
  return document.body.firstChild;
}

describe('a function as a value', () => {
  test('is asked once for each target when the tween starts, and not again in a lap or a seek', () => {
    const { clock } = recorder();
    const dots = points(2);
    let offset = 0;
    const x = vi.fn((_, index) => [index + offset, 100 * (index + 1) + offset++]);
    const move = tween(dots, { x }, linear(100, { delay: 10, stagger: 10, loop: 2 }));
    expect(x).not.toHaveBeenCalled();
    move.start({ clock });
    expect(dots).toEqual([{ x: 0 }, { x: 2 }]);
    clock.advance(230);
    move.seek(120);
    expect([dots, x.mock.calls.length]).toEqual([[{ x: 0 }, { x: 2 }], 2]);
    move.seek(230);
    expect(dots).toEqual([{ x: 100 }, { x: 201 }]);
    move.start({ clock });
    expect(x.mock.calls.slice(2)).toEqual([
      [dots[0], 0],
      [dots[1], 1],
    ]);
  });

  test('may stand at any depth, gets what a ref holds, and may leave a target out', () => {
    const { clock } = recorder();
    const [a, b] = [1, 2].map((size) => ({ size, at: { x: 0 } }));
    spring([{ current: a }, b], { at: { x: ({ size }) => (size > 1 ? undefined : 7) } }).start({
      clock,
    });
    clock.advance(5000);
    expect([a.at.x, b.at.x]).toEqual([7, 0]);
  });

  test.each([() => Number.NaN, () => () => 1, async () => 1])(
    'fails the tween if it gives no value: %s',
    (x) => {
      const { options, errors } = recorder();
      tween({ x: 0 }, { x }).start(options);
      expect(errors).toMatchObject([{ code: 'invalid-value' }]);
    },
  );
});

describe('relative keyframes', () => {
  test.each([{}, { delay: 50 }, { showStart: true }, { delay: 50, showStart: true }])(
    'all count from the start, with %j',
    (options) => {
      const { clock } = recorder();
      const point = { x: 0.123456789 };
      const series = serial([
        wait(50),
        tween(point, { x: ['+=20', '-=10', '+=0'] }, linear(100, options)),
      ]);
      series.start({ clock });
      clock.advance(100 + (options.delay ?? 0));
      expect(point.x).toBeCloseTo(-9.876543211, 4);
      series.seek(10);
      series.seek(1000);
      expect(point.x).toBe(0.123456789);
    },
  );

  test('do not add up when a run is stopped and started at once', () => {
    const { clock } = recorder();
    const box = make('translate: 0 5px');
    const rise = () => tween(box, { y: ['+=20', '+=0'] }).start({ clock });
    rise().stop();
    rise();
    clock.advance(300);
    expect(box.style.translate).toBe('0 5px');
  });
});

describe('stagger', () => {
  test.each([
    [5, { each: 10 }, [0, 10, 20, 30, 40]],
    [5, { each: '10ms', from: 'end' }, [40, 30, 20, 10, 0]],
    [5, { each: 10, from: 'center' }, [20, 10, 0, 10, 20]],
    [4, { each: 10, from: 'center' }, [10, 0, 0, 10]],
    [4, { each: 10, from: 1 }, [10, 0, 10, 20]],
    [6, { each: 10, grid: [3, 2] }, [0, 10, 20, 10, 14, 22]],
    [9, { each: 10, grid: [3, 3], from: 'center' }, [14, 10, 14, 10, 0, 10, 14, 10, 14]],
    [6, { each: 10, grid: [3, 2], from: 4 }, [14, 10, 14, 10, 0, 10]],
  ])('of %i by %j starts them at %j', (count, stagger, starts) => {
    const { clock } = recorder();
    const dots = points(count);
    const move = tween(dots, { x: 100 }, linear(100, { stagger, onUpdate: () => {} })).start({
      clock,
    });
    clock.advance(50);
    expect(dots.map(({ x }) => Math.round(50 - x))).toEqual(starts);
    expect(Math.round(move.totalDuration)).toBe(100 + Math.max(...starts));
  });
});

test.each([
  [0, 10, 1, 3, 10],
  [0, 1, 0.1, 0.3, 1],
  [0, 104, 5, 35, 105],
  ['0px', '10.4px', 1, '3px', '10px'],
  ['0 #000', '10 #fff', 2, '4 rgb(84, 84, 84)', '10 rgb(255, 255, 255)'],
])('from %j to %j, rounded to %d, passes %j and ends as %j', (x, end, round, third, last) => {
  const { clock } = recorder();
  const point = { x };
  tween(point, { x: end }, linear(100, { round })).start({ clock });
  expect([33, 67].map((step) => [clock.advance(step), point.x][1])).toEqual([third, last]);
});

describe('clear', () => {
  test.each([tween, spring, animate])('puts back what was there: %o', (motion) => {
    const { clock } = recorder();
    const box = make('opacity: 0.5;');
    const move = motion(
      box,
      { opacity: [0, 1], width: ['0px', '9px'] },
      { clear: true, delay: 10, loop: 2 },
    );
    move.start({ clock });
    clock.advance(5000);
    expect(box.style.cssText).toBe('opacity: 0.5;');
    move.seek(5);
    expect(box.style.cssText).toBe('opacity: 0; width: 0px;');
    box.style.cssText = 'opacity: 0.5;';
    move.resume();
    clock.advance(5000);
    box.style.opacity = 0.7;
    move.start({ clock });
    clock.advance(5000);
    expect(box.style.cssText).toBe('opacity: 0.7;');
  });

  test('leaves no trace of x and y, forward or backward', () => {
    const { clock } = recorder();
    const box = make();
    const move = tween(box, { x: 5, y: [9, 3], scale: 2 }, { clear: true }).start({ clock });
    clock.advance(300);
    expect(box.outerHTML).toBe('<div></div>');
    move.reverse();
    clock.advance(100);
    expect(box.style.scale).not.toBe('');
    clock.advance(200);
    expect(box.outerHTML).toBe('<div></div>');
  });

  describe.each([tween, spring, animate])('after one that was cut short: %o', (motion) => {
    function setUp() {
      const { clock } = recorder();
      const box = make('color: red;');
      const slide = motion === animate ? { translate: ['9px', '0px'] } : { y: [9, 0] };
      const enter = () => motion(box, { opacity: [0, 1], ...slide }, { clear: true, delay: 20 });
      return { clock, box, enter: () => enter().start({ clock }) };
    }

    test.each([0, 10, 50])('by a stop or a takeover at %i ms, puts back the first', (time) => {
      const { clock, box, enter } = setUp();
      const first = enter();
      clock.advance(time);
      first.stop();
      for (const pause of [time, 5000]) {
        enter();
        clock.advance(pause);
      }
      expect(box.style.cssText).toBe('color: red;');
    });

    test('also if that had yet to read its styles', () => {
      const { clock, box, enter } = setUp();
      const fade = tween(box, { opacity: 0.2 }, { clear: true }).start({ clock });
      enter();
      clock.advance(50);
      fade.start();
      clock.advance(5000);
      expect(box.style.cssText).toBe('color: red;');
    });

    test('puts back a value that the page has set since', () => {
      const { clock, box, enter } = setUp();
      const first = enter();
      clock.advance(50);
      first.stop();
      box.style.opacity = 0.75;
      enter();
      clock.advance(5000);
      expect(box.style.cssText).toBe('color: red; opacity: 0.75;');
    });
  });

  test('does nothing on a stop, to a property that was taken over, or to an object', () => {
    const { clock } = recorder();
    const [box, point] = [make(), { opacity: 1 }];
    const fade = tween(box, { width: [0, 100] }, linear(100, { clear: true })).start({ clock });
    tween([box, point], { opacity: 0 }, linear(100, { clear: true })).start({ clock });
    clock.advance(50);
    fade.stop();
    tween(box, { opacity: 0.8 }, { duration: 10 }).start({ clock });
    clock.advance(50);
    expect([box.style.cssText, point.opacity]).toEqual(['width: 50px; opacity: 0.8;', 0]);
  });
});

describe('showStart', () => {
  const reveal = (target, options = {}) =>
    tween(target, { opacity: [0, 1], x: 10 }, linear(100, { showStart: true, ...options }));

  test('shows from as soon as the root starts, and after any seek to before its turn', () => {
    const { clock } = recorder();
    const target = { opacity: 0.7, x: 3 };
    const intro = timeline([wait(100), serial([wait(100), reveal(target)])]);
    expect(target.opacity).toBe(0.7);
    intro.seek(50);
    expect(target).toEqual({ opacity: 0, x: 3 });
    intro.start({ clock });
    clock.advance(300);
    expect(target).toEqual({ opacity: 1, x: 10 });
    intro.seek(150);
    expect(target).toEqual({ opacity: 0, x: 3 });
    intro.seek(250);
    expect([target.opacity, clock.pending]).toEqual([0.5, 0]);
  });

  test('shows from while a pause holds its own start back', () => {
    const { clock, options } = recorder();
    const [scope, target] = [createScope(options), { opacity: 0.7, x: 3 }];
    scope.pause();
    scope.spawn(reveal(target));
    expect(target).toEqual({ opacity: 0, x: 3 });
    scope.resume();
    clock.advance(50);
    expect(target).toEqual({ opacity: 0.5, x: 6.5 });
  });

  test('of two on one property, the earlier shows', () => {
    const point = { x: 0 };
    const step = (from) => tween(point, { x: [from, 0] }, { showStart: true });
    serial([wait(10), step(1), step(2)]).start(recorder().options);
    expect(point.x).toBe(1);
  });

  test('works on elements, with animate, and with clear', async () => {
    const { clock } = recorder();
    const box = make();
    const options = { showStart: true, clear: true };
    serial([
      wait(10),
      tween(box, { y: [9, 0] }, options),
      animate(box, { opacity: [0, 1] }, options),
    ]).start({ clock });
    expect([box.style.translate, box.style.opacity]).toEqual(['0px 9px', '0']);
    await clock.advanceAsync(1000);
    expect(box.outerHTML).toBe('<div></div>');
  });

  describe.each([tween, animate])('with clear (%#)', (move) => {
    function setUp() {
      const { clock } = recorder();
      const box = make('color: red');
      const options = linear(100, { showStart: true, clear: true });
      const scene = serial([wait(50), move(box, { opacity: [0, 1] }, options), wait(50)]);
      return { clock, box, scene: scene.start({ clock }) };
    }

    test('leaves no style after a scrub past its end and back before its start', async () => {
      const { clock, box, scene } = setUp();
      for (const time of [200, 10, 160, 10]) scene.seek(time);
      expect(box.style.opacity).toBe('0');
      scene.resume();
      await clock.advanceAsync(1000);
      expect(box.style.cssText).toBe('color: red;');
    });

    test.each([100, 170])('shows from again when it is played back from %i ms', async (time) => {
      const { clock, box, scene } = setUp();
      await clock.advanceAsync(time);
      scene.reverse();
      await clock.advanceAsync(time - 20);
      expect(box.style.opacity).toBe('0');
      scene.reverse();
      await clock.advanceAsync(1000);
      expect(box.style.cssText).toBe('color: red;');
    });
  });
});

describe("a spring's velocity", () => {
  const speedOf = (read, clock) => {
    const before = read();
    clock.advance(0.01);
    return (read() - before) / 1e-5;
  };

  test.each([
    [{ y: 0 }, { y: 0 }, { y: 1200, x: 5 }, (target) => target.y],
    [{ y: 0 }, { y: [50, 0] }, { y: 1200 }, (target) => target.y],
    [{ at: { y: 0 } }, { at: { y: 9 } }, { 'at.y': 1200 }, (target) => target.at.y],
  ])('is its speed at the start: %#', (target, values, velocity, read) => {
    const { clock } = recorder();
    spring(target, values, { velocity }).start({ clock });
    expect(speedOf(() => read(target), clock)).toBeCloseTo(1200, -1);
  });

  test('is in pixels on an element, and survives a seek', () => {
    const { clock } = recorder();
    const box = make();
    const move = spring(box, { y: 0 }, { velocity: { y: 1200 } }).start({ clock });
    clock.advance(50);
    const { translate } = box.style;
    expect(Number.parseFloat(translate.split(' ')[1])).toBeCloseTo(31.3, 0);
    move.seek(300);
    move.seek(50);
    expect(box.style.translate).toBe(translate);
  });
});

test.each([
  { round: 0 },
  { clear: 'all' },
  { showStart: 1 },
  { stagger: { each: 1, from: 'middle' } },
  { stagger: { each: 1, from: -1 } },
  { stagger: { each: 1, grid: [2] } },
  { stagger: { each: 1, grid: [0, 2] } },
  { stagger: { amount: 100 } },
  { velocity: 5 },
  { velocity: { x: '5' } },
])('%j is refused', (options) => {
  expect(thrownBy(() => spring([], { x: 1 }, options)).code).toBe('invalid-argument');
});

test('a motion names the properties that it moves', () => {
  const values = { x: 1, opacity: 0, y: undefined };
  const motions = [
    tween({}, values),
    spring([{}], values),
    animate(make(), { opacity: 0 }, { loop: 2 }),
  ];
  expect(motions.map((motion) => motion[properties])).toEqual([
    ['x', 'opacity'],
    ['x', 'opacity'],
    ['opacity'],
  ]);
});

test('a grip takes a property over at its present value, and loses it to the next motion', () => {
  const { clock } = recorder();
  const box = make();
  const onLost = vi.fn();
  tween(box, { x: 100, y: 100 }, linear(100)).start({ clock });
  clock.advance(40);
  const grip = new Grip(box, 'x', onLost);
  grip.write(grip.start + 1);
  clock.advance(10);
  expect([box.style.translate, readNumber(box, 'y'), isMoving(box, 'x')]).toEqual([
    '41px 50px',
    50,
    true,
  ]);
  tween(box, { x: 1 }, linear(100)).start({ clock });
  grip.write(999);
  clock.advance(50);
  expect([box.style.translate, onLost.mock.calls.length]).toEqual(['21px 100px', 1]);
});

import {
  easeInOutCubic,
  easeInSine,
  easeOutBack,
  easeOutBounce,
  parallel,
  serial,
  tween,
  wait,
} from 'cueline';
import { describe, expect, test, vi } from 'vitest';
import { recorder, thrownBy } from '../support/recorder.js';

const linear = (duration, options = {}) => ({ duration, ease: 'linear', ...options });

describe('time', () => {
  test('eases out over 300 ms by default, and ends on the exact value', async () => {
    const { clock } = recorder();
    const point = { x: 0.1, y: 0 };
    const move = tween(point, { x: 0.3, y: 100 }).start({ clock });
    clock.advance(150);
    expect(point.y).toBe(75);
    clock.advance(150);
    expect([point, clock.pending]).toEqual([{ x: 0.3, y: 100 }, 0]);
    expect(await move.finished).toEqual({ status: 'completed', value: undefined });
  });

  test('an easing that misses 1 by rounding ends exactly, and one that returns ends where it says', () => {
    const { clock } = recorder();
    const point = { x: 0, y: 0 };
    tween(point, { x: 1 }, { ease: (t) => 1 - Math.cos((t * Math.PI) / 2) }).start({ clock });
    tween(point, { y: 1 }, { ease: 'linear(0, 1, 0)' }).start({ clock });
    clock.advance(300);
    expect(point).toEqual({ x: 1, y: 0 });
  });

  test('two serial tweens and one long tick leave the second half-way', () => {
    const { clock } = recorder();
    const point = { x: 0 };
    serial([tween(point, { x: 100 }, linear(1000)), tween(point, { x: 200 }, linear(1000))]).start({
      clock,
    });
    clock.advance(1500);
    expect(point.x).toBe(150);
  });

  test('a 0 ms tween writes its end value and settles', () => {
    const { clock } = recorder();
    const point = { x: 0 };
    expect(tween(point, { x: 5 }, { duration: 0 }).start({ clock }).status).toBe('completed');
    expect([point.x, clock.pending]).toEqual([5, 0]);
  });

  test('reads its start when it starts, and keeps the values that it was built with', () => {
    const { clock } = recorder();
    const point = { x: 0 };
    const values = { x: 100, y: undefined };
    const move = tween(point, values, linear(100));
    values.x = 7;
    point.x = 50;
    move.start({ clock });
    clock.advance(50);
    expect(point).toEqual({ x: 75 });
  });

  test.each(['stop', 'pause'])('%s between frames writes the value of that instant', (action) => {
    const { clock } = recorder();
    const point = { x: 0 };
    const move = tween(point, { x: 100 }, linear(1000));
    parallel([move, serial([wait(300), () => move[action]()])]).start({ clock });
    clock.advance(900);
    expect(point.x).toBe(30);
  });

  test('a clock paused between frames shows that instant', () => {
    const { clock } = recorder();
    const point = { x: 0 };
    parallel([
      tween(point, { x: 100 }, linear(1000)),
      serial([wait(300), () => clock.pause()]),
    ]).start({ clock });
    clock.advance(900);
    expect(point.x).toBe(30);
  });

  test('follows a scale that changes', () => {
    const { clock } = recorder();
    const point = { x: 0 };
    const move = tween(point, { x: 100 }, linear(1000)).start({ clock });
    clock.advance(200);
    move.timeScale = 4;
    clock.advance(100);
    expect(point.x).toBe(60);
  });

  test('moves more property names than there are store sites', () => {
    const { clock } = recorder();
    const filled = (value) =>
      Object.fromEntries(Array.from({ length: 40 }, (_, i) => [`p${i}`, value * i]));
    const targets = Array.from({ length: 600 }, () => filled(0));
    const move = tween(targets, filled(2), linear(100)).start({ clock });
    for (const step of [25, 25]) clock.advance(step);
    expect(targets[599]).toEqual(filled(1));
    move.stop();
  });
});

describe('lists, delay and loops', () => {
  test('a stagger shows given starts at once, and reads the others when their turn comes', () => {
    const { clock } = recorder();
    const dots = [0, 1, 2].map(() => ({ alpha: 1, x: 0 }));
    const show = tween(dots, { alpha: [0, 1], x: 100 }, linear(100, { stagger: 50, delay: 20 }));
    show.start({ clock });
    expect(dots.map(({ alpha }) => alpha)).toEqual([0, 0, 0]);
    dots[2].x = 60;
    clock.advance(145);
    expect(dots).toEqual([
      { alpha: 1, x: 100 },
      { alpha: 0.75, x: 75 },
      { alpha: 0.25, x: 70 },
    ]);
    expect(show.totalDuration).toBe(220);
  });

  test('a delay with nothing to show asks for no frame', () => {
    const { clock } = recorder();
    tween({ x: 0 }, { x: 1 }, { delay: '1s' }).start({ clock });
    expect(clock.pending).toBe(1);
  });

  test('takes any iterable, an empty one too, but not a vector', async () => {
    const { clock } = recorder();
    const [a, b, vector] = [{ x: 0 }, { x: 0 }, new Float32Array(2)];
    const both = tween(new Set([a, b]).values(), { x: 1 }).start({ clock });
    tween(vector, { 1: 4 }).start({ clock });
    expect(tween([], { x: 1 }).start({ clock }).status).toBe('completed');
    clock.advance(300);
    expect([a.x, b.x, vector[1]]).toEqual([1, 1, 4]);
    expect(await both.finished).toEqual({ status: 'completed', value: undefined });
  });

  test('loops add up relative values, wait for the delay once, and a yoyo comes back', () => {
    const { clock } = recorder();
    const point = { x: 0, y: 10 };
    tween(point, { x: '+=10' }, linear(100, { loop: 3, delay: 100 })).start({ clock });
    tween(point, { y: '-=10' }, linear(100, { loop: 4, yoyo: true })).start({ clock });
    clock.advance(375);
    expect(point).toEqual({ x: 27.5, y: 7.5 });
    clock.advance(25);
    expect([point, clock.pending]).toEqual([{ x: 30, y: 10 }, 0]);
  });

  test('onUpdate of a list comes once a frame, after all targets are written', () => {
    const { clock } = recorder();
    const dots = [{ x: 0 }, { x: 0 }];
    const seen = [];
    const onUpdate = (progress) => seen.push([progress, dots[0].x, dots[1].x]);
    const move = tween(dots, { x: 100 }, linear(100, { stagger: 100, onUpdate })).start({ clock });
    for (const step of [50, 100, 100]) clock.advance(step);
    expect(seen).toEqual([
      [0.25, 50, 0],
      [0.75, 100, 50],
      [1, 100, 100],
    ]);
    move.seek(50);
    expect(seen.at(-1)).toEqual([0.25, 50, 0]);
    tween(dots, { x: 7 }, { duration: 0, onUpdate }).start({ clock });
    expect(seen.at(-1)).toEqual([1, 7, 7]);
  });
});

describe('takeover', () => {
  test('the later tween goes on from that instant; the earlier keeps its time and other properties', () => {
    const { clock, log, mark } = recorder();
    const point = { x: 0, y: 0 };
    parallel([
      serial([
        tween(point, { x: 100, y: 100 }, linear(1000, { onInterrupt: mark('cut') })),
        mark('end'),
      ]),
      serial([wait(400), tween(point, { x: 0 }, linear(200))]),
    ]).start({ clock });
    clock.advance(500);
    expect(point).toEqual({ x: 20, y: 50 });
    clock.advance(500);
    expect([point, log]).toEqual([{ x: 0, y: 100 }, ['cut@400', 'end@1000']]);
  });

  test('onInterrupt comes once a run, on a stop too, and neither at the end nor in a seek', () => {
    const { clock } = recorder();
    const point = { x: 0, y: 0 };
    const onInterrupt = vi.fn();
    const first = tween(point, { x: 1, y: 1 }, { duration: 100, onInterrupt });
    parallel([serial([wait(100), tween(point, { x: 2 })]), first]).start({ clock });
    clock.advance(100);
    first.start({ clock });
    first.seek(50);
    expect(onInterrupt).toHaveBeenCalledTimes(0);
    tween(point, { x: 3, y: 3 }).start({ clock });
    first.stop();
    expect(onInterrupt).toHaveBeenCalledTimes(1);
    first.start().stop();
    expect(onInterrupt).toHaveBeenCalledTimes(2);
  });

  test('an onInterrupt that takes the property back wins it', () => {
    const { clock } = recorder();
    const point = { x: 0 };
    const onInterrupt = () => tween(point, { x: -10 }, linear(100)).start({ clock });
    tween(point, { x: 1 }, { onInterrupt }).start({ clock });
    tween(point, { x: 100 }, linear(1000)).start({ clock });
    clock.advance(500);
    expect(point.x).toBe(-10);
  });

  test('of 20,000 tweens on one target, the last of each property wins', () => {
    const { clock } = recorder();
    const values = new Float64Array(10_000);
    for (const end of [1, 2]) {
      for (const index of values.keys())
        tween(values, { [index]: end }, linear(100)).start({ clock });
    }
    clock.advance(50);
    expect(new Set(values)).toEqual(new Set([1]));
  });
});

describe('callbacks may do anything', () => {
  const throughSetter = (hook) => {
    let x = 0;
    return {
      y: 0,
      get x() {
        return x;
      },
      set x(value) {
        x = value;
        hook();
      },
    };
  };
  const sites = {
    onUpdate: (hook) => [{ x: 0, y: 0 }, { onUpdate: hook }],
    ease: (hook) => [{ x: 0, y: 0 }, { ease: (time) => [hook(), time][1] }],
    setter: (hook) => [throughSetter(hook), {}],
  };

  describe.each(Object.keys(sites))('%s', (site) => {
    function play(action, firstStep) {
      const { clock, options, errors } = recorder();
      let armed = false;
      const [point, extra] = sites[site](() => {
        if (!armed) return;
        armed = false;
        action(move);
      });
      const move = tween(point, { x: [0, 100], y: [0, 100] }, linear(100, extra)).start(options);
      armed = true;
      clock.advance(firstStep);
      return { clock, move, point, errors };
    }

    test('stops', () => {
      const { clock, move, point } = play((move) => move.stop(), 40);
      clock.advance(100);
      expect([move.status, point.x, point.y, clock.pending]).toEqual(['stopped', 40, 40, 0]);
    });

    test.each([40, 100])('restarts at %i ms', (at) => {
      const { clock, move, point } = play((move) => move.start(), at);
      expect([move.status, point.x, point.y]).toEqual(['running', 0, 0]);
      clock.advance(70);
      expect([point.x, point.y]).toEqual([70, 70]);
    });

    test.each([40, 100])('seeks at %i ms', (at) => {
      const { move, point } = play((move) => move.seek(10), at);
      expect([move.progress, point.x, point.y]).toEqual([0.1, 10, 10]);
    });

    test.each([40, 100])('throws at %i ms, which fails the tween once', (at) => {
      const error = new Error('no');
      const { clock, move, errors } = play(() => {
        throw error;
      }, at);
      expect([move.status, errors, clock.pending]).toEqual(['failed', [error], 0]);
    });
  });
});

describe('mistakes are named', () => {
  test.each([
    ['invalid-target', () => tween(null, { x: 1 })],
    ['invalid-target', () => tween('.card', { x: 1 })],
    ['invalid-target', () => tween([{}, null], { x: 1 })],
    ['invalid-value', () => tween({}, null)],
    ['invalid-value', () => tween({}, { x: Number.NaN })],
    ['invalid-value', () => tween({}, { x: 'NaNpx' })],
    ['invalid-value', () => tween({}, { x: [0, Infinity] })],
    ['invalid-value', () => tween({}, { x: [1] })],
    ['invalid-value', () => tween({}, { x: ['+=1', 2] })],
    ['invalid-value', () => tween({}, { x: ['red', '10px'] })],
    ['invalid-duration', () => tween({}, {}, { duration: -1 })],
    ['invalid-duration', () => tween({}, {}, { stagger: 'soon' })],
    ['invalid-easing', () => tween({}, {}, { ease: 'easeInQuad' })],
    ['invalid-argument', () => tween({}, {}, 400)],
    ['invalid-argument', () => tween({}, {}, { onUpdate: 'draw' })],
    ['invalid-argument', () => tween({}, {}, { loop: 1.5 })],
  ])('%s at the call: %s', (code, action) => {
    expect(thrownBy(action).code).toBe(code);
  });

  test.each([
    [undefined, 'undefined'],
    [Number.NaN, 'NaN'],
    ['red', '"red"'],
  ])('a start value of %s fails it, naming the property and both ends', (x, shown) => {
    const { options, errors, clock } = recorder();
    const point = { y: 0, x };
    tween(point, { y: 1, x: 10 }).start(options);
    clock.advance(100);
    expect(errors).toMatchObject([{ code: 'invalid-value' }]);
    expect(errors[0].message).toContain(`"x" from ${shown} to 10`);
    expect(point).toEqual({ y: 0, x });
  });

  test('NaN from an easing never reaches the target', () => {
    const { options, errors, clock } = recorder();
    const point = { x: 0 };
    tween(point, { x: 1 }, { ease: (t) => (t > 0 ? Number.NaN : easeInSine(t)) }).start(options);
    clock.advance(100);
    expect([point.x, errors[0].code]).toEqual([0, 'invalid-easing']);
  });

  test('names such as constructor and __proto__ are plain properties', () => {
    const { clock } = recorder();
    const target = JSON.parse('{ "__proto__": 0, "constructor": 0 }');
    tween(target, JSON.parse('{ "__proto__": 2, "constructor": 2 }'), linear(100)).start({ clock });
    clock.advance(50);
    expect(Object.values(target)).toEqual([1, 1]);
  });
});

describe('memory', () => {
  test('a target does not keep a settled tween alive', async () => {
    const { clock } = recorder();
    const point = { x: 0, y: 0 };
    const refs = [{ x: 1 }, { x: 2, y: 2 }].map(
      (ends) => new WeakRef(tween(point, ends).start({ clock })),
    );
    clock.advance(300);
    await clock.advanceAsync(0);
    globalThis.gc();
    expect([refs.map((ref) => ref.deref()), point.x]).toEqual([[undefined, undefined], 2]);
  });

  test('an endless loop keeps no history of its laps, yet can seek back to the first', () => {
    const { clock } = recorder();
    const point = { x: 0, y: 0 };
    const wiggle = tween(point, { y: '+=1' }, linear(1, { loop: 3, yoyo: true }));
    const loop = serial([tween(point, { x: '+=1' }, linear(1)), wiggle], { loop: -1 }).start({
      clock,
    });
    const heapAfter = (laps) => {
      clock.advance(4 * laps);
      globalThis.gc();
      return process.memoryUsage().heapUsed;
    };
    const before = heapAfter(5000);
    expect(heapAfter(20_000) - before).toBeLessThan(500_000);
    loop.seek(4.5);
    expect(point).toEqual({ x: 1.5, y: 1 });
  });
});

test('a crowd, which draws by a quicker way, shows what one tween shows', () => {
  const { clock } = recorder();
  const easings = [easeInSine, easeOutBack, easeInOutCubic, easeOutBounce];
  const points = Array.from({ length: 1200 }, () => ({ crowded: 0 }));
  const moves = points.map((point, index) =>
    tween(point, { crowded: 100 }, { duration: 100, ease: easings[index % 4] }).start({ clock }),
  );
  const expected = (time) => easings.map((ease) => expect.closeTo(100 * ease(time), 9));
  const lastFour = () => points.slice(-4).map(({ crowded }) => crowded);
  for (const step of [10, 20]) clock.advance(step);
  expect(lastFour()).toEqual(expected(0.3));
  for (const move of moves.slice(0, -4)) move.stop();
  clock.advance(40);
  expect(lastFour()).toEqual(expected(0.7));
});

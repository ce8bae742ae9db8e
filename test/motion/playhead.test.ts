import {
  at,
  call,
  createManualClock,
  layers,
  parallel,
  serial,
  timeline,
  tween,
  wait,
  waitForEvent,
} from 'cueline';
import { describe, expect, test } from 'vitest';
import { recorder, thrownBy } from '../support/recorder.js';

const linear = (duration, options?) => ({ duration, ease: 'linear', ...options });

/** Points that count how often they are written, which is what a seek's work comes to. */
function countedPoints(count) {
  const counter = { writes: 0 };
  const points = Array.from({ length: count }, () => {
    let x = 0;
    return {
      get x() {
        return x;
      },
      set x(value) {
        x = value;
        counter.writes++;
      },
    };
  });
  return { counter, points };
}

describe('the work of a seek', () => {
  test.each(['forward', 'reversed'])('is the same in 300 steps and in 3,000, %s', (way) => {
    const writesIn = (count) => {
      const { counter, points } = countedPoints(count);
      const steps = points.map((point, index) =>
        at(index * 10, tween(point, { x: 1 }, linear(30))),
      );
      const story = timeline(steps).start({ clock: createManualClock() });
      story.pause();
      if (way === 'reversed') story.reverse();
      story.seek(count * 9);
      counter.writes = 0;
      for (const offset of [25, -40, 5, 60]) story.seek(count * 9 + offset);
      return counter.writes;
    };
    expect(writesIn(3000)).toBe(writesIn(300));
  });

  test.each([
    ['a fixed pair', [0, 100], {}, 25],
    ['a yoyo', 100, { yoyo: true }, 25],
    ['a relative value', '+=100', {}, 50_000_025],
  ])('does not follow the laps of an endless loop of %s', (_, x, options, expected) => {
    const { counter, points } = countedPoints(1);
    const clock = createManualClock();
    const intro = tween(points[0], { x: 0 }, linear(200));
    const loop = serial([intro, tween(points[0], { x }, linear(200, { loop: -1, ...options }))]);
    loop.start({ clock }).seek(1e8 + 250);
    expect(points[0].x).toBeCloseTo(expected, 4);
    expect(counter.writes).toBeLessThan(1000);
    clock.advance(50);
    expect(points[0].x).toBeCloseTo(expected + 25, 4);
    loop.seek(200 + 400 * 1234 + 50);
    expect(points[0].x).toBeCloseTo(x === '+=100' ? 246_825 : 25, 4);
    expect(counter.writes).toBeLessThan(2000);
  });

  test('a loop is not passed across a tween beside it that takes its property', () => {
    const build = (point) =>
      parallel([
        tween(point, { x: '+=1' }, linear(10, { loop: -1 })),
        serial([wait(5005), tween(point, { x: -7 }, { duration: 0 })]),
      ]).start({ clock: createManualClock() });
    const point = { x: 0 };
    build(point).seek(10_000);
    expect(point.x).toBeCloseTo(-7 + 499, 6);
  });

  test('an edit between two seeks counts', () => {
    const point = { x: 0, y: 0 };
    const series = serial([tween(point, { x: 100 }, linear(100)), wait(100)]);
    series.start({ clock: createManualClock() }).seek(150);
    series.insert(tween(point, { y: 100 }, linear(100)), 0);
    series.seek(160);
    expect([point, series.totalDuration]).toEqual([{ x: 60, y: 100 }, 300]);
  });

  test('steps that a move back takes back are stopped, and those it returns to run again', () => {
    const [first, second] = [wait(100), wait(100)];
    const series = serial([first, second]).start({ clock: createManualClock() });
    series.seek(150);
    const heard = [];
    for (const step of [first, second]) step.subscribe((status) => heard.push(status));
    series.seek(50);
    expect([heard, first.progress]).toEqual([['stopped', 'running'], 0.5]);
  });
});

describe('setting progress', () => {
  test('seeks, clamped to the ends', () => {
    const point = { x: 0 };
    const move = serial([tween(point, { x: 100 }, linear(200))]);
    const seen = [0.25, 7, -1, Infinity].map((progress) => {
      move.progress = progress;
      return [point.x, move.progress, move.status];
    });
    expect(seen).toEqual([25, 100, 0, 100].map((x) => [x, x / 100, 'paused']));
  });

  test('stays within the lap of an endless loop', () => {
    const clock = createManualClock();
    const point = { x: 0 };
    const spin = tween(point, { x: '+=100' }, linear(100, { loop: -1, delay: 30 })).start({
      clock,
    });
    clock.advance(240);
    expect(spin.progress).toBeCloseTo(0.1);
    spin.progress = 0.5;
    expect(point.x).toBe(250);
  });

  test('is refused by name for no number, and for an unknown length', () => {
    const set = (command, progress) => thrownBy(() => Object.assign(command, { progress }));
    expect(set(wait(1), NaN).message).toContain('progress: NaN');
    expect(set(wait(1), '0.5').code).toBe('invalid-argument');
    expect(set(serial([wait(9), waitForEvent(new EventTarget(), 'go')]), 0.1).code).toBe(
      'unknown-length',
    );
  });
});

describe('reverse, after the run has left its plan', () => {
  function twoLayers() {
    const clock = createManualClock();
    const point = { x: 0, y: 0 };
    const player = layers({
      a: tween(point, { x: 1000 }, linear(1000)),
      b: tween(point, { y: 1000 }, linear(1000)),
    }).start({ clock });
    return { clock, point, player };
  }

  test('by a pause of one layer', () => {
    const { clock, point, player } = twoLayers();
    clock.advance(100);
    player.layer('b').pause();
    clock.advance(500);
    player.layer('b').resume();
    player.reverse();
    expect(point).toEqual({ x: 600, y: 100 });
    clock.advance(200);
    expect(point).toEqual({ x: 400, y: 0 });
    player.reverse();
    clock.advance(50);
    expect(point).toEqual({ x: 450, y: 50 });
    clock.advance(950);
    expect([point, player.status]).toEqual([{ x: 1000, y: 1000 }, 'completed']);
  });

  test('by a change of scale, and by a stop of one layer', () => {
    const { clock, point, player } = twoLayers();
    clock.advance(100);
    player.layer('a').timeScale = 4;
    player.layer('b').stop();
    clock.advance(100);
    player.reverse();
    expect(point).toEqual({ x: 500, y: 100 });
    clock.advance(50);
    expect(point).toEqual({ x: 300, y: 50 });
    clock.advance(150);
    expect([point, player.status]).toEqual([{ x: 0, y: 0 }, 'completed']);
  });

  test('by a jump, an insertion and a wait for a promise', async () => {
    const clock = createManualClock();
    const point = { x: 0, skipped: 0, added: 0 };
    const series = serial([
      tween(point, { x: 100 }, linear(100)),
      tween(point, { skipped: 1 }, linear(100)),
      call(() => wait(500).start({ clock }).finished).named('load'),
      tween(point, { x: 200 }, linear(100)),
    ]).start({ clock });
    clock.advance(60);
    series.jumpTo('load');
    series.insert(tween(point, { added: 1 }, linear(100)), 0);
    await clock.advanceAsync(540);
    expect(point).toEqual({ x: 116, skipped: 0, added: 0 });
    series.reverse();
    expect(point.x).toBe(116);
    await clock.advanceAsync(40 + 500 + 30);
    expect(point).toEqual({ x: 30, skipped: 0, added: 0 });
  });

  test('by a tween that a function step returned, and by a value that it set', () => {
    const clock = createManualClock();
    const point = { x: 0 };
    const series = serial([
      () => Object.assign(point, { x: 500 }),
      () => tween(point, { x: 600 }, linear(100)),
    ]).start({ clock });
    clock.advance(40);
    series.reverse();
    clock.advance(10);
    expect(point.x).toBe(530);
  });

  test('goes back over laps of which no record is kept', () => {
    const clock = createManualClock();
    const point = { turns: 0, glow: 0 };
    const lap = [
      tween(point, { turns: '+=1', glow: 1 }, linear(10)),
      tween(point, { glow: 0.5 }, linear(10)),
    ];
    const loop = serial(lap, { loop: -1 }).start({ clock });
    clock.advance(1005);
    loop.reverse();
    clock.advance(900);
    expect(point).toEqual({ turns: 5.5, glow: 0.75 });
    clock.advance(105);
    expect([point, loop.status]).toEqual([{ turns: 0, glow: 0 }, 'completed']);
  });

  test('a start at the instant at which a reversal reached 0 fires the first step', () => {
    const { clock, log, mark } = recorder();
    const series = serial([mark('first'), wait(100)]).start({ clock });
    clock.advance(50);
    series.reverse();
    clock.advance(50);
    series.start();
    expect(log).toEqual(['first@0', 'first@100', 'first@100']);
  });
});

test('timelines nested round a step of unknown length are measured once each', () => {
  const { clock } = recorder();
  let tree = serial([wait(10), waitForEvent(new EventTarget(), 'go')]);
  for (let level = 0; level < 998; level++) tree = timeline([wait(1), tree]);
  expect(tree.start({ clock }).totalDuration).toBeUndefined();
  tree.seek(1003);
  expect(thrownBy(() => tree.seek(1008)).message).toContain('waitForEvent');
});

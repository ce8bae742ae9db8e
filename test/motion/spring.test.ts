import { createManualClock, serial, spring, wait } from 'cueline';
import { describe, expect, test } from 'vitest';
import { thrownBy } from '../support/recorder.js';

/** Steps the equation of motion by a hundredth of a millisecond, with the midpoint rule. */
function integrator({ stiffness, damping, mass }) {
  const body = { x: 0, speed: 0 };
  const force = (x, speed, goal) => (stiffness * (goal - x) - damping * speed) / mass;
  return (goal, milliseconds) => {
    const dt = 1e-5;
    for (let step = 0; step < milliseconds * 100; step++) {
      const { x, speed } = body;
      const midSpeed = speed + (force(x, speed, goal) * dt) / 2;
      body.speed += force(x + (speed * dt) / 2, midSpeed, goal) * dt;
      body.x += midSpeed * dt;
    }
    return body.x;
  };
}

describe.each([
  ['under', { stiffness: 200, damping: 8, mass: 1 }],
  ['critically ', { stiffness: 200, damping: 40, mass: 2 }],
  ['barely over', { stiffness: 100, damping: 20 + 1e-12, mass: 1 }],
  ['over', { stiffness: 100, damping: 60, mass: 1 }],
])('%sdamped', (_, physics) => {
  test('agrees with a fine integration, and rests on its end', () => {
    const clock = createManualClock();
    const point = { x: 0 };
    const pull = integrator(physics);
    const move = spring(point, { x: 100 }, physics).start({ clock });
    while (move.status === 'running') {
      clock.advance(20);
      expect(Math.abs(point.x - pull(100, 20))).toBeLessThan(move.progress < 1 ? 1e-4 : 0.011);
    }
    expect(point.x).toBe(100);
  });

  test.each(['taken over', 'stopped first'])('keeps its velocity when %s', (way) => {
    const clock = createManualClock();
    const point = { x: 0 };
    const pull = integrator(physics);
    let move;
    for (const goal of [100, -40, 'here', 10]) {
      const x = goal === 'here' ? point.x : goal;
      if (way === 'stopped first') move?.stop();
      move = spring(point, { x }, physics).start({ clock });
      clock.advance(70);
      expect(point.x).toBeCloseTo(pull(x, 70), 3);
    }
  });
});

test('each number of a compound value keeps its own velocity', () => {
  const clock = createManualClock();
  const target = { x: 0, y: 0, both: '0px 0px' };
  for (const [x, y] of [
    [100, -20],
    [0, 50],
  ]) {
    spring(target, { x, y, both: `${x}px ${y}px` }).start({ clock });
    clock.advance(80);
  }
  expect(target.both.split(' ').map(Number.parseFloat)).toEqual([
    expect.closeTo(target.x, 3),
    expect.closeTo(target.y, 3),
  ]);
});

test('sets off from rest when the last spring stopped a while ago', () => {
  const clock = createManualClock();
  const point = { x: 0 };
  const first = spring(point, { x: 100 }).start({ clock });
  clock.advance(80);
  first.stop();
  const { x } = point;
  serial([wait(1), spring(point, { x })]).start({ clock });
  clock.advance(50);
  expect(point.x).toBe(x);
});

test('a seek keeps the velocity that it began with', () => {
  const clock = createManualClock();
  const point = { x: 0 };
  spring(point, { x: 100 }).start({ clock });
  clock.advance(80);
  const second = spring(point, { x: 0 }).start({ clock });
  clock.advance(40);
  const { x } = point;
  second.seek(300);
  second.seek(40);
  expect(point.x).toBeCloseTo(x, 9);
});

test.each([
  [0.6, true],
  [0, false],
  [-0.5, false],
])('with a bounce of %d it lasts its duration', (bounce, overshoots) => {
  const clock = createManualClock();
  const point = { x: 0 };
  const seen = [];
  const move = spring(
    point,
    { x: 100 },
    { duration: '0.5s', bounce, onUpdate: () => seen.push(point.x) },
  );
  move.start({ clock });
  for (let frame = 0; frame < 100; frame++) clock.advance(5);
  expect([move.status, move.totalDuration, Math.max(...seen) > 100]).toEqual([
    'completed',
    500,
    overshoots,
  ]);
  expect(seen.at(-2)).toBeCloseTo(100, 1);
});

test.each([
  { mass: 0 },
  { damping: 0 },
  { stiffness: Number.NaN },
  { bounce: 1 },
  { duration: 100, mass: 2 },
])('%j is refused', (options) => {
  expect(thrownBy(() => spring({}, { x: 1 }, options)).code).toBe('invalid-argument');
});

test('more than two keyframes are refused', () => {
  expect(thrownBy(() => spring({}, { x: [0, 1, 2] })).code).toBe('invalid-value');
});

test('a takeover keeps the speed of an angle in another unit', () => {
  const [inTurns, inDegrees] = ['1turn', '360deg'].map((first) => {
    const clock = createManualClock();
    const dial = { angle: '0deg' };
    for (const angle of [first, '10deg']) {
      spring(dial, { angle }).start({ clock });
      clock.advance(60);
    }
    return Number.parseFloat(dial.angle);
  });
  expect(inTurns).toBeCloseTo(inDegrees, 2);
});

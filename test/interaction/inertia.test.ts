import { createManualClock, inertia, inspect, serial, tween } from 'cueline';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { thrownBy } from '../support/recorder.js';
import { runs } from '../support/runs.js';

/** The value at each millisecond. */
function trace(from, glide, options) {
  const clock = createManualClock();
  const ball = { x: from };
  const command = inertia(ball, { x: glide }, options).start({ clock });
  const values = [ball.x];
  while (command.status === 'running') {
    clock.advance(1);
    values.push(ball.x);
  }
  return values;
}

test('it glides as far as it would go in a sixth of its duration, and says where it rests', async () => {
  const clock = createManualClock();
  const ball = { x: 10, y: 0 };
  const glide = inertia(ball, { x: { velocity: 1000 }, y: { velocity: -500 } });
  expect([glide.totalDuration, inspect(glide).properties]).toEqual([1200, ['x', 'y']]);
  glide.start({ clock });
  clock.advance(1200);
  expect([ball, (await glide.finished).value]).toEqual([{ x: 210, y: -100 }, ball]);
  expect(trace(0, { velocity: 1000 }, { duration: '0.6s' }).at(-1)).toBe(100);
});

test.each([
  [{ velocity: 1000, snap: [0, 150, 400] }, 150],
  [{ velocity: 1500, snap: [0, 150, 400] }, 400],
  [{ velocity: -1130, snap: 50 }, -250],
  [{ velocity: -10, snap: 50 }, 0],
  [{ velocity: 5000, snap: 100, max: 250 }, 250],
  [{ min: 30 }, 30],
])('%j rests at %d', (glide, rest) => {
  expect(trace(0, glide).at(-1)).toBe(rest);
});

test('it passes a limit, and springs back', () => {
  const values = trace(0, { velocity: 2000, max: 100 });
  expect(Math.max(...values)).toBeGreaterThan(120);
  expect(values.at(-1)).toBe(100);
});

test('a throw that ends where it began still moves', () => {
  const values = trace(40, { velocity: -1000, snap: [40] });
  expect([Math.min(...values) < 20, values.at(-1)]).toEqual([true, 40]);
});

test('every glide sets off at its velocity, never jumps, and lands softly', () => {
  const place = fc.integer({ min: -500, max: 500 });
  const glide = fc.record(
    {
      velocity: fc.integer({ min: -4000, max: 4000 }),
      min: fc.integer({ min: -300, max: 0 }),
      max: fc.integer({ min: 0, max: 300 }),
      snap: fc.oneof(fc.integer({ min: 1, max: 200 }), fc.array(place, { minLength: 1 })),
    },
    { requiredKeys: ['velocity'] },
  );
  fc.assert(
    fc.property(place, glide, (from, options) => {
      const values = trace(from, options);
      const speeds = values.slice(1).map((value, index) => (value - values[index]) * 1000);
      const jerks = speeds.slice(1).map((speed, index) => Math.abs(speed - speeds[index]));
      // The first speed, with the first millisecond's acceleration taken out.
      expect(Math.abs(1.5 * speeds[0] - 0.5 * speeds[1] - options.velocity)).toBeLessThan(25);
      expect(Math.max(...jerks)).toBeLessThan(400);
      expect(Math.abs(speeds.at(-1))).toBeLessThan(30);
    }),
    runs(60),
  );
});

test('a seek and a way back show what playing shows', () => {
  const glide = { velocity: 2000, max: 150 };
  const played = trace(50, glide);
  const clock = createManualClock();
  const ball = { x: 0 };
  const both = serial([tween(ball, { x: 50 }, { duration: 100 }), inertia(ball, { x: glide })]);
  both.start({ clock });
  for (const time of [700, 40, 300]) {
    both.seek(100 + time);
    expect(ball.x).toBeCloseTo(played[time], 6);
  }
  both.reverse();
  clock.advance(200);
  expect(ball.x).toBeCloseTo(played[100], 6);
});

test('it takes over from a tween at that instant', () => {
  const clock = createManualClock();
  const ball = { x: 0 };
  const move = tween(ball, { x: 100 }, { duration: 100, ease: 'linear' }).start({ clock });
  serial([
    tween({ x: 0 }, { x: 1 }, { duration: 30 }),
    inertia(ball, { x: { velocity: 100 } }),
  ]).start({ clock });
  clock.advance(2000);
  expect([ball.x, move.status]).toEqual([50, 'completed']);
});

test.each([
  [{ x: 5 }, 'Invalid value of "x": 5.'],
  [{ x: { velocity: Number.NaN } }, 'Invalid velocity: NaN.'],
  [{ x: { speed: 1 } }, 'Invalid option: "speed".'],
  [{ x: { min: 2, max: 1 } }, 'Invalid min: 2.'],
  [{ x: { snap: 0 } }, 'Invalid snap: 0.'],
  [{ x: { snap: [] } }, 'Invalid snap:'],
  [{ x: { snap: [1, '2'] } }, 'Invalid snap: "2".'],
])('it refuses %j', (values, message) => {
  expect(thrownBy(() => inertia({ x: 0 }, values)).message).toContain(message);
});

test('a property that holds no number fails it by name', async () => {
  const { error } = await inertia({}, { x: {} }).start({ clock: createManualClock() }).finished;
  expect(error.message).toContain('Invalid start of "x"');
});

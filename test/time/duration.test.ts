import { CuelineError, wait } from 'cueline';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { thrownBy } from '../support/recorder.js';
import { runs } from '../support/runs.js';

test.each([
  [0, 0],
  [Infinity, Infinity],
  ['250ms', 250],
  ['1.5s', 1500],
  ['1.005s', 1005],
  ['.5S', 500],
  ['2 Seconds', 2000],
  ['1 min', 60_000],
  ['1m 30s', 90_000],
  ['1m30s', 90_000],
  ['2 hours 5 msec', 7_200_005],
  ['300', 300],
  [' 300\n', 300],
  ['1\u00a0s', 1000],
])('%j is %d ms', (duration, milliseconds) => {
  expect(wait(duration).totalDuration).toBe(milliseconds);
});

test.each([
  NaN,
  -1,
  '',
  ' ',
  '-1s',
  'soon',
  '1 parsec',
  '1,5s',
  '1s 5',
  '1..5s',
  's',
  null,
  undefined,
])('%j is refused by value', (duration) => {
  const error = thrownBy(() => wait(duration));
  expect(error).toBeInstanceOf(CuelineError);
  expect(error.code).toBe('invalid-duration');
  expect(error.message).toContain(String(duration));
});

test('text of any parts adds up', () => {
  const units = {
    ms: 1,
    milliseconds: 1,
    s: 1000,
    SEC: 1000,
    m: 60_000,
    Minutes: 60_000,
    h: 3_600_000,
  };
  const gap = fc.constantFrom('', ' ', '  ');
  const part = fc.tuple(fc.nat(99_999), gap, fc.constantFrom(...Object.keys(units)), gap);
  fc.assert(
    fc.property(fc.array(part, { minLength: 1 }), (parts) => {
      const text = parts.map(([hundredths, ...rest]) => hundredths / 100 + rest.join('')).join('');
      const total = parts.reduce(
        (sum, [hundredths, , unit]) => sum + (hundredths * units[unit]) / 100,
        0,
      );
      expect(wait(text).totalDuration).toBeCloseTo(total, 3);
    }),
    runs(500),
  );
});

test('any text gives a duration or a CuelineError', () => {
  const text = fc.oneof(fc.string(), fc.string({ unit: fc.constantFrom(...'019. -+emsinh') }));
  fc.assert(
    fc.property(text, (duration) => {
      let result;
      try {
        result = wait(duration).totalDuration >= 0;
      } catch (error) {
        result = error instanceof CuelineError;
      }
      expect(result).toBe(true);
    }),
    runs(2000),
  );
});

test('a million digits of nonsense are refused, in a message of a readable size', () => {
  for (const text of [`${'1'.repeat(1e6)}x`, `1${' '.repeat(1e6)}x`, `${'1s'.repeat(5e5)}x`]) {
    expect(thrownBy(() => wait(text)).message.length).toBeLessThan(400);
  }
});

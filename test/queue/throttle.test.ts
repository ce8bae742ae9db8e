import { debounce, throttle } from 'cueline';
import { expect, test } from 'vitest';
import { throws } from '../flow/support.ts';
import { recorder } from '../support/recorder.ts';

function setUp(limit, extra) {
  const world = recorder();
  const limited = limit((name) => world.mark(name)(), 100, { ...world.options, ...extra });
  return { ...world, limited };
}

test.each([
  [throttle, ['a@0', 'c@100', 'd@200']],
  [debounce, ['d@220']],
])('%o', (limit, calls) => {
  const { clock, limited, log } = setUp(limit);
  for (const name of 'abcd') {
    limited(name);
    clock.advance(40);
  }
  expect(limited.pending).toBe(true);
  clock.advance(1000);
  expect([log, limited.pending, clock.pending]).toEqual([calls, false, 0]);
});

test.each([throttle, debounce])('%o flushes, cancels and heeds its signal', (limit) => {
  const controller = new AbortController();
  const { clock, limited, log } = setUp(limit, { signal: controller.signal });
  limited('first');
  limited('flushed');
  limited.flush();
  limited.flush();
  limited('cancelled');
  limited.cancel();
  expect(clock.pending).toBe(0);
  limited('first');
  limited('aborted');
  controller.abort();
  limited('late');
  clock.advance(1000);
  expect([log.filter((entry) => entry !== 'first@0'), limited.pending]).toEqual([
    ['flushed@0'],
    false,
  ]);
});

test.each([throttle, debounce])('%o may call itself and throw', (limit) => {
  const { clock, errors, options } = recorder();
  const limited = limit(
    (count) => {
      if (count < 3) limited(count + 1);
      throws(count)();
    },
    10,
    options,
  );
  limited(1);
  clock.advance(100);
  expect(errors).toEqual([1, 2, 3]);
});

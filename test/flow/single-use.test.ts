// An iterator, a stream or a generator that a second run is handed.
import { Readable } from 'node:stream';
import { beforeEach, expect, test, vi } from 'vitest';

let cueline;
let warned;

// Each warning is given once, so each test loads the library afresh.
beforeEach(async () => {
  vi.resetModules();
  cueline = await import('cueline');
  warned = vi.spyOn(console, 'warn').mockImplementation(() => {});
});

function* numbers() {
  yield* [1, 2, 3];
}

async function* lateNumbers() {
  yield* [1, 2, 3];
}

function failsOnceAt(bad) {
  let failed = false;
  return (item) => {
    if (item !== bad || failed) return item;
    failed = true;
    throw new Error('flaky');
  };
}

const warnings = () => warned.mock.calls.map(([message]) => message);
const SPENT = expect.stringContaining('Use a function that makes a new one for each run');

test.each([
  ['an array iterator', () => [1, 2, 3].values()],
  ['a generator', numbers],
  ['an async generator', lateNumbers],
  ['a Node stream', () => Readable.from([1, 2, 3])],
  ['a web stream', () => ReadableStream.from([1, 2, 3])],
])('a retry over %s is named, and over a function that makes one is whole', async (_, make) => {
  const { each, retry, run } = cueline;
  expect(await run(retry(each(make, failsOnceAt(2))))).toEqual([1, 2, 3]);
  expect(warnings()).toEqual([]);
  await retry(each(make(), failsOnceAt(2))).start().finished;
  expect(warnings()).toEqual([SPENT]);
});

test.each([
  ['a loop', ({ each, repeat }, items) => repeat(each(items, String), 2)],
  ['a new command', ({ each, repeat }, items) => repeat(() => each(items, String), 2)],
  [
    'a function',
    ({ each, repeat }, items) =>
      repeat(
        each(() => items, String),
        2,
      ),
  ],
  ['a pipeline', ({ pipeline, repeat }, items) => repeat(pipeline(items).toArray(), 2)],
  ['flat', ({ pipeline, repeat }, items) => repeat(pipeline([items]).flat().toArray(), 2)],
])('a spent iterator is named when %s comes back to it', async (_, build) => {
  expect(await cueline.run(build(cueline, numbers()))).toEqual([]);
  expect(warnings()).toEqual([SPENT]);
});

test('a script that is handed a spent generator is named, and a stop is not', () => {
  const { createManualClock, script, wait } = cueline;
  const routine = (function* () {
    yield* wait(10);
  })();
  const command = script(() => routine).start({ clock: createManualClock() });
  command.stop();
  expect(warnings()).toEqual([]);
  command.start();
  expect(warnings()).toEqual([SPENT]);
});

test('collections may be read again, and runs that overlap may share an iterator', async () => {
  const { each, parallel, repeat, run } = cueline;
  for (const items of [[1], new Set([1]), 'a', { [Symbol.asyncIterator]: lateNumbers }]) {
    await run(repeat(each(items, String), 2));
  }
  const shared = [1].values();
  const workers = [1, 2, 3].map(() => each(shared, async (item) => item));
  expect(await run(parallel(workers))).toEqual([[1], [], []]);
  expect(warnings()).toEqual([]);
});

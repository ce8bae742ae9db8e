import { Writable } from 'node:stream';
import { CommandQueue, pipeline, run, wait } from 'cueline';
import { expect, test, vi } from 'vitest';
import { after, completed, failed, throws } from '../flow/support.ts';
import { recorder } from '../support/recorder.ts';

const boom = new Error('boom');

/** The numbers from 0, and how far they have been read. */
function counter(count = Infinity) {
  const seen = { pulled: 0, closed: false };
  function* numbers() {
    try {
      while (seen.pulled < count) yield seen.pulled++;
    } finally {
      seen.closed = true;
    }
  }
  return { numbers, seen };
}

test('maps in parallel and in order, on exact time, with a window of its limit', async () => {
  const { clock, options } = recorder();
  const starts = [];
  const work = (time, index, { now }) => starts.push(now) && after(time, index);
  const command = pipeline([30, 10, 10, 10], { limit: 2 }).map(work).toArray().start(options);
  clock.advance(40);
  expect([starts, await command.finished]).toEqual([[0, 0, 30, 30], completed([0, 1, 2, 3])]);
});

test('filters, flattens, branches and delays', async () => {
  const { clock, log, mark, options } = recorder();
  async function* two() {
    yield* [3, 4];
  }
  const command = pipeline([[1, 2], 'ab', two(), null, []])
    .flat()
    .filter(async (item) => item !== null)
    .branch(
      (item) => item > 2,
      (item) => -item,
    )
    .delay(10)
    .tap((item) => mark(item)())
    .toArray()
    .start(options);
  await clock.advanceAsync(50);
  expect(await command.finished).toEqual(completed([1, 2, 'ab', -3, -4]));
  expect(log).toEqual(['1@10', '2@20', 'ab@30', '-3@40', '-4@50']);
});

test.each([
  ['find', (n) => n === 3, 3],
  ['some', (n) => n === 3, true],
  ['every', (n) => n < 3, false],
])('%s ends early, and closes the source', async (ending, predicate, value) => {
  const { numbers, seen } = counter();
  expect(await run(pipeline([numbers()]).flat()[ending](predicate))).toBe(value);
  expect(seen).toEqual({ pulled: 4, closed: true });
});

test('an early end stops the work under way', () => {
  const { clock, options } = recorder();
  const slow = wait(999);
  pipeline([wait(10), slow], { limit: 2 })
    .map((step) => step)
    .some(() => true)
    .start(options);
  clock.advance(10);
  expect([slow.status, clock.pending]).toEqual(['stopped', 0]);
});

test('a failure ends it, unless onItemFailed takes the item', async () => {
  const check = (n) => (n === 2 ? throws(boom)() : n);
  await expect(run(pipeline([1, 2, 3]).map(check).toArray())).rejects.toBe(boom);
  const onItemFailed = vi.fn();
  expect(await run(pipeline([1, 2, 3], { onItemFailed }).filter(check).toArray())).toEqual([1, 3]);
  expect(onItemFailed.mock.calls).toEqual([[boom, 2]]);
});

test('reduce takes one item at a time, and begins afresh on each run', async () => {
  const sum = pipeline([1, 2, 3], { limit: 3 }).reduce(async (total, n) => total + n, 0);
  expect([await run(sum), await run(sum)]).toEqual([6, 6]);
});

test('a million items need no stack, and only the window stays in memory', async () => {
  const { numbers, seen } = counter(1e6);
  const heap = [];
  let lead = 0;
  const add = (total, { n }) => {
    lead = Math.max(lead, seen.pulled - n);
    if (n === 1e5 || n === 9e5) heap.push(globalThis.gc() ?? process.memoryUsage().heapUsed);
    return total + n;
  };
  const sum = await run(
    pipeline(numbers, { limit: 4 })
      .map((n) => ({ n }))
      .reduce(add, 0),
  );
  expect(sum).toBe(499_999_500_000);
  expect(lead).toBeLessThanOrEqual(5);
  // One pointer kept for each item would be over 3 MB.
  expect(heap[1] - heap[0]).toBeLessThan(1e6);
});

test('into a queue adds no more jobs than its limit, and takes them along on a stop', () => {
  const { clock, options } = recorder();
  const queue = new CommandQueue(options);
  const { numbers, seen } = counter();
  const command = pipeline(numbers, { limit: 3 })
    .map(() => () => wait(10))
    .into(queue)
    .start(options);
  clock.advance(25);
  expect([queue.running, queue.size]).toEqual([1, 2]);
  expect(seen.pulled).toBeLessThanOrEqual(2 + 3 + 3);
  command.stop();
  expect([queue.running, queue.size, clock.pending]).toEqual([0, 0, 0]);
});

const streams = {
  web: (write, end) =>
    new WritableStream({ write, close: () => end('closed'), abort: () => end('aborted') }),
  node: (write, end) =>
    new Writable({
      objectMode: true,
      write: (chunk, _, done) => write(chunk).then(() => done(), done),
      destroy(error, done) {
        end(this.writableFinished ? 'closed' : 'aborted');
        done(error);
      },
    }),
};

test.each(Object.keys(streams))(
  'into a %s stream waits for each write, and ends it',
  async (type) => {
    const { numbers, seen } = counter(3);
    const log = [];
    const write = async (chunk) => log.push([chunk, await seen.pulled]);
    await run(pipeline(numbers).into(streams[type](write, (how) => log.push(how))));
    await recorder().clock.advanceAsync(0);
    expect(log).toEqual([[0, 1], [1, 2], [2, 3], 'closed']);
  },
);

test.each(Object.keys(streams))(
  'a failure on either side of a %s stream ends both',
  async (type) => {
    const { numbers, seen } = counter();
    const broken = streams[type](
      () => Promise.reject(boom),
      () => {},
    );
    expect(await pipeline(numbers).into(broken).start().finished).toEqual(failed(boom));
    expect(seen.closed).toBe(true);

    const end = vi.fn();
    await expect(
      run(pipeline([1]).map(throws(boom)).into(streams[type](vi.fn(), end))),
    ).rejects.toBe(boom);
    await recorder().clock.advanceAsync(0);
    expect(end.mock.calls).toEqual([['aborted']]);
  },
);

test('mistakes are named at the call that made them', () => {
  expect(() => pipeline(3)).toThrow('Invalid source: 3');
  expect(() => pipeline([]).map()).toThrow('Invalid function: undefined');
  expect(() => pipeline([]).into({})).toThrow('Invalid destination');
});

const never = () => new Promise(() => {});

test.each([
  ['every', false],
  ['some', true],
])('%s does not wait for an earlier item once a later one decides', async (ending, answer) => {
  const signals = [];
  const ask = (item, _, { signal }) => {
    if (item > 1) return item === 5 ? answer : !answer;
    signals.push(signal);
    return never();
  };
  expect(await run(pipeline([1, 2, 3, 4, 5], { limit: 2 })[ending](ask))).toBe(answer);
  expect(signals.map(({ aborted }) => aborted)).toEqual([true]);
});

test('find gives the first in order, not the first to answer', async () => {
  const { clock, options } = recorder();
  const found = pipeline([30, 10], { limit: 2 }).find((time) => after(time, true));
  found.start(options);
  clock.advance(30);
  expect(await found.finished).toEqual(completed(30));
});

function* breaks() {
  yield 1;
  throw boom;
}

test.each([
  ['an iterator that throws', breaks, [0, 1, 2]],
  [
    'an async iterator that rejects',
    async function* () {
      yield* breaks();
    },
    [0, 1, 2],
  ],
  ['a stream that errors', () => new ReadableStream({ pull: throws(boom) }), [0, 2]],
  ['an iterable that cannot be opened', () => ({ [Symbol.iterator]: throws(boom) }), [0, 2]],
])('flat hands %s to onItemFailed, and fails without that', async (_, make, rest) => {
  const onItemFailed = vi.fn();
  const bad = make();
  expect(
    await run(
      pipeline([[0], bad, [2]], { onItemFailed })
        .flat()
        .toArray(),
    ),
  ).toEqual(rest);
  expect(onItemFailed.mock.calls.map(([error, item]) => [error, item === bad])).toEqual([
    [boom, true],
  ]);

  await expect(run(pipeline([make()]).flat().toArray())).rejects.toBe(boom);
  const fatal = new Error('fatal');
  const strict = pipeline([make()], { onItemFailed: throws(fatal) });
  await expect(run(strict.flat().toArray())).rejects.toBe(fatal);
});

test("onItemFailed takes a reducer's failure, but not the source's or a stream's", async () => {
  const onItemFailed = vi.fn();
  const add = (total, n) => (n === 2 ? throws(boom)() : total + n);
  expect(await run(pipeline([1, 2, 3], { onItemFailed }).reduce(add, 0))).toBe(4);
  await expect(run(pipeline(breaks, { onItemFailed }).flat().toArray())).rejects.toBe(boom);
  const broken = new WritableStream({ write: throws(boom) });
  await expect(run(pipeline([1], { onItemFailed }).into(broken))).rejects.toBe(boom);
  expect(onItemFailed.mock.calls).toEqual([[boom, 2]]);
});

test('the number of stages needs no stack', async () => {
  let stages = pipeline([[1], [2]]);
  for (let count = 0; count < 50_000; count++) stages = stages.flat();
  expect(await run(stages.map((n) => n * 2).toArray())).toEqual([2, 4]);
});

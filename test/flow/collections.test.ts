import { Readable } from 'node:stream';
import {
  any,
  collect,
  each,
  fallback,
  graph,
  pipeline,
  race,
  repeat,
  run,
  serial,
  wait,
} from 'cueline';
import { describe, expect, test, vi } from 'vitest';
import { recorder, thrownBy } from '../support/recorder.ts';
import { after, completed, failed, throws } from './support.ts';

const boom = new Error('boom');

describe('each', () => {
  test.each([
    [{}, [0, 30, 40, 50]],
    [{ limit: 2 }, [0, 0, 10, 20]],
    [{ batch: 2 }, [0, 0, 30, 30]],
    [{ batch: 3, limit: 2 }, [0, 0, 10, 30]],
  ])('with %o starts at %o, and keeps the order', async (limits, times) => {
    const { clock, options } = recorder();
    const starts = [];
    const work = (time, index, { now }) => starts.push(now) && after(time, index);
    const command = each([30, 10, 10, 10], work, limits).start(options);
    clock.advance(100);
    expect([starts, await command.finished]).toEqual([times, completed([0, 1, 2, 3])]);
  });

  test.each([
    [
      'an async iterable',
      async function* () {
        yield* [1, 2, 3];
      },
    ],
    ['a web stream', ReadableStream.from([1, 2, 3])],
    ['a Node stream', Readable.from([1, 2, 3])],
    ['a set', new Set([1, 2, 3])],
  ])('takes %s', async (_, source) => {
    expect(await run(each(source, async (item) => item * 2, { limit: 2 }))).toEqual([2, 4, 6]);
  });

  test.each(['stop', 'failure'])('pulls lazily, and closes its source on a %s', (how) => {
    const { clock, options } = recorder();
    const seen = { pulled: 0, closed: 0 };
    function* endless() {
      try {
        for (;;) yield ++seen.pulled;
      } finally {
        seen.closed++;
      }
    }
    const command = each(endless(), () => after(10, boom), { limit: 3 }).start(options);
    if (how === 'stop') command.stop();
    clock.advance(10);
    expect([seen, clock.pending]).toEqual([{ pulled: 3, closed: 1 }, 0]);
  });

  test('a stop cancels a stream that has gone quiet', async () => {
    const cancel = vi.fn();
    const node = new Readable({ read() {} });
    for (const source of [new ReadableStream({ cancel }), node])
      each(source, () => {})
        .start()
        .stop();
    await Promise.resolve();
    expect([cancel.mock.calls.length, node.destroyed]).toEqual([1, true]);
  });

  test('fails with its source, sync or async', async () => {
    function* sync() {
      yield 1;
      throw boom;
    }
    async function* later() {
      yield* sync();
    }
    for (const source of [sync, later])
      await expect(run(each(source, () => {}))).rejects.toBe(boom);
  });

  test('may be stopped by its own source', () => {
    const { errors, options } = recorder();
    const work = vi.fn();
    const command = each(function* () {
      command.stop();
      yield 1;
    }, work);
    command.start(options);
    expect([command.status, errors, work.mock.calls]).toEqual(['stopped', [], []]);
  });

  test('a million items need no stack', async () => {
    const results = await run(each(new Array(1e6).keys(), (item) => item));
    expect([results.length, results.at(-1)]).toEqual([1e6, 999_999]);
  });
});

describe('graph', () => {
  test('runs each node once, with its needs as input', async () => {
    const { clock, options } = recorder();
    const base = vi.fn(() => after(10, 1));
    const command = graph({
      top: { needs: ['left', 'right'], run: ({ input, now }) => ({ ...input, now }) },
      left: { needs: ['base'], run: ({ input }) => after(5, input.base + 1) },
      right: { needs: ['base', 'base'], run: after(20, 3) },
      base,
    }).start(options);
    clock.advance(30);
    const top = { left: 2, right: 3, now: 30 };
    expect(await command.finished).toEqual(completed({ top, left: 2, right: 3, base: 1 }));
    expect(base).toHaveBeenCalledOnce();
  });

  test('under a limit, priority decides, and then the order written', () => {
    const { clock, log, mark, options } = recorder();
    const node = (name, rest) => ({ run: serial([mark(name), wait(10)]), ...rest });
    const nodes = {
      a: node('a'),
      b: node('b'),
      c: node('c', { priority: 1 }),
      d: node('d', { needs: ['a'], priority: 2 }),
    };
    graph(nodes, { limit: 1 }).start(options);
    clock.advance(40);
    expect(log).toEqual(['c@0', 'a@10', 'd@20', 'b@30']);
  });

  test('a failure stops the rest', async () => {
    const [other, dependent] = [wait(1000), wait(1)];
    const command = graph({ other, bad: throws(boom), next: { needs: ['bad'], run: dependent } });
    expect(await command.start().finished).toEqual(failed(boom));
    expect([other.status, dependent.status]).toEqual(['stopped', 'idle']);
  });

  test('refuses a cycle with its path, and an unknown need', () => {
    const node = (...needs) => ({ needs, run: () => {} });
    const cycle = thrownBy(() => graph({ x: node('a'), a: node('b'), b: node('c'), c: node('a') }));
    expect([cycle.code, cycle.message]).toEqual([
      'cycle',
      expect.stringContaining(': a -> b -> c -> a.'),
    ]);
    expect(thrownBy(() => graph({ a: node('constructor') })).code).toBe('unknown-step');
  });

  test('any text is a name', async () => {
    const nodes = {
      ['__proto__']: () => 1,
      b: { needs: ['__proto__'], run: ({ input }) => Object.keys(input) },
    };
    expect(Object.entries(await run(graph(nodes)))).toEqual([
      ['__proto__', 1],
      ['b', ['__proto__']],
    ]);
  });

  test('a long chain needs no stack', async () => {
    const nodes = { n0: () => 0 };
    for (let n = 1; n <= 20_000; n++) {
      nodes[`n${n}`] = { needs: [`n${n - 1}`], run: ({ input }) => input[`n${n - 1}`] + 1 };
    }
    expect((await run(graph(nodes))).n20000).toBe(20_000);
  });
});

test.each([
  ['each', () => each([], throws(boom)), []],
  ['graph', () => graph({}), {}],
  ['collect of no keys', () => collect([]), {}],
  ['collect of 0', () => collect(0), {}],
  ['fallback', () => fallback([]), undefined],
  ['any', () => any([]), undefined],
  ['race', () => race([]), undefined],
  ['repeat', () => repeat(throws(boom), 0), undefined],
  ['toArray', () => pipeline([]).map(throws(boom)).delay(5).flat().toArray(), []],
  ['reduce', () => pipeline([]).reduce(throws(boom), 7), 7],
  ['find', () => pipeline([]).find(throws(boom)), undefined],
  ['some', () => pipeline([]).some(throws(boom)), false],
  ['every', () => pipeline([]).every(throws(boom)), true],
])('%s completes at once on empty input', async (_, build, value) => {
  const command = build().start();
  expect(command.status).toBe('completed');
  expect(await command.finished).toEqual(completed(value));
});

test.each([0, -1, Number.NaN, 1.5])('a limit of %d is refused by name', (limit) => {
  const refusals = [
    ['limit', () => each([], () => {}, { limit })],
    ['batch', () => each([], () => {}, { batch: limit })],
    ['limit', () => graph({}, { limit })],
    ['limit', () => pipeline([], { limit })],
  ];
  for (const [name, build] of refusals) expect(build).toThrow(`Invalid ${name}: ${limit}.`);
});

import { getEventListeners, once as onceEvent } from 'node:events';
import { PassThrough, Readable, Writable } from 'node:stream';
import {
  collect,
  everyFrame,
  fromCallback,
  fromStream,
  gate,
  run,
  serial,
  wait,
  waitForEvent,
  waitUntil,
} from 'cueline';
import { describe, expect, test, vi } from 'vitest';
import { recorder } from '../support/recorder.ts';
import { completed, failed, throws } from './support.ts';

const boom = new Error('boom');

describe('polling', () => {
  test('waitUntil asks on arrival and on each frame', async () => {
    const { clock, options } = recorder();
    expect(waitUntil(() => true).start(options).status).toBe('completed');
    const command = waitUntil(() => clock.now > 20 && clock.now).start(options);
    for (let frame = 0; frame < 3; frame++) clock.advance(16);
    expect([await command.finished, clock.pending]).toEqual([completed(32), 0]);
  });

  test('waitUntil refuses an async test, which would always pass', async () => {
    await expect(run(waitUntil(async () => false))).rejects.toThrow('repeat(');
  });

  test('everyFrame runs until it returns false', () => {
    const { clock, options } = recorder();
    const work = vi.fn((_, elapsed) => elapsed < 30);
    const command = serial([wait(5), everyFrame(work)]).start(options);
    for (let frame = 0; frame < 4; frame++) clock.advance(20);
    expect([work.mock.calls, command.status]).toEqual([
      [
        [15, 15],
        [20, 35],
      ],
      'completed',
    ]);
  });
});

describe('waitForEvent', () => {
  test('takes the first event that passes, and holds it during a pause', async () => {
    const target = new EventTarget();
    const command = waitForEvent({ current: target }, 'key', (event) => event.cancelable).start();
    const wanted = new Event('key', { cancelable: true });
    command.pause();
    target.dispatchEvent(new Event('key'));
    target.dispatchEvent(wanted);
    expect([command.status, getEventListeners(target, 'key')]).toEqual(['paused', []]);
    command.resume();
    expect((await command.finished).value).toBe(wanted);
  });

  test('leaves no listener after a stop or a filter that throws', async () => {
    const target = new EventTarget();
    waitForEvent(target, 'key').start().stop();
    const { finished } = waitForEvent(target, 'key', throws(boom)).start();
    target.dispatchEvent(new Event('key'));
    expect([await finished, getEventListeners(target, 'key')]).toEqual([failed(boom), []]);
  });

  test('names a missing target', async () => {
    expect(() => waitForEvent(null, 'click')).toThrow('Invalid target: null');
    await expect(run(waitForEvent({ current: null }, 'click'))).rejects.toThrow('Invalid target');
  });
});

describe('fromCallback', () => {
  test('only the first done of the present run counts', async () => {
    const dones = [];
    const cancel = vi.fn();
    const command = fromCallback((done) => dones.push(done) && cancel)
      .start()
      .start();
    dones[0](null, 'stale');
    dones[1](null, 'first');
    dones[1](boom);
    command.stop();
    expect([await command.finished, cancel.mock.calls.length]).toEqual([completed('first'), 1]);
  });

  test('fails by done, by a throw and by a rejection', async () => {
    for (const task of [(done) => done(boom), throws(boom), () => Promise.reject(boom)]) {
      await expect(run(fromCallback(task))).rejects.toBe(boom);
    }
  });

  test('cancels a task that stopped its own command', () => {
    const cancel = vi.fn();
    const command = fromCallback(() => command.stop() ?? cancel);
    command.start();
    expect(cancel).toHaveBeenCalledOnce();
  });
});

describe('fromStream', () => {
  const sink = (chunks) =>
    new Writable({ objectMode: true, write: (chunk, _, done) => done(void chunks.push(chunk)) });

  test.each([
    ['a readable', () => Readable.from([1, 2])],
    ['a duplex', () => Readable.from(['a']).pipe(new PassThrough())],
    ['a web stream', () => ReadableStream.from([1, 2])],
  ])('completes at the end of %s', async (_, make) => {
    expect(await fromStream(make).start().finished).toEqual(completed(undefined));
  });

  test('waits for all that is piped, and not for a stream that has ended', async () => {
    const chunks = [];
    const stream = Readable.from([1, 2, 3]).pipe(sink(chunks));
    await run(fromStream(stream));
    expect([chunks, fromStream(stream).start().status]).toEqual([[1, 2, 3], 'completed']);
  });

  test('fails with an error, and on an early close', async () => {
    const web = new ReadableStream({ pull: (controller) => controller.error(boom) });
    await expect(run(fromStream(web))).rejects.toBe(boom);
    await expect(run(fromStream(new PassThrough().destroy(boom)))).rejects.toBe(boom);
    const early = new PassThrough();
    const { finished } = fromStream(early).start();
    await onceEvent(early.destroy(), 'close');
    expect((await finished).error.message).toContain('closed before its end');
  });

  test('a stop destroys or cancels the stream', () => {
    const cancel = vi.fn();
    const node = new PassThrough();
    for (const stream of [node, new ReadableStream({ cancel })]) fromStream(stream).start().stop();
    expect([node.destroyed, cancel.mock.calls.length]).toEqual([true, 1]);
  });
});

describe('gate and collect', () => {
  test('an opening lets one run through, even one that comes later', () => {
    const door = gate();
    const seen = [];
    door.open('early');
    const root = serial([door, ({ input }) => seen.push(input)], { loop: 3 }).start();
    door.open('on time');
    expect([seen, root.status]).toEqual([['early', 'on time'], 'running']);
  });

  test('collect waits for each key, and begins afresh', async () => {
    const parts = collect(['a', '__proto__']);
    parts.put('a', 0);
    parts.start().put('a', 1);
    expect([parts.status, parts.values]).toEqual(['running', { a: 1 }]);
    expect(() => parts.put('b', 2)).toThrow('Invalid key: "b". Use "a" or "__proto__".');
    parts.put('__proto__', 2);
    expect(Object.entries((await parts.finished).value)).toEqual([
      ['a', 1],
      ['__proto__', 2],
    ]);
    expect(parts.start().status).toBe('running');
  });

  test('collect counts different keys', async () => {
    const parts = collect(2).start();
    for (const key of [1, '1', 'x']) parts.put(key, key);
    expect(await parts.finished).toEqual(completed({ 1: '1', x: 'x' }));
  });
});

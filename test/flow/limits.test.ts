// Depth, and loops that take no time. test/model/depth.test.ts has every combinator at 999 levels.
import {
  any,
  background,
  CommandQueue,
  call,
  each,
  ensure,
  fallback,
  fromStream,
  graph,
  once,
  pipeline,
  race,
  recover,
  repeat,
  retry,
  run,
  script,
  serial,
  timeout,
  wait,
  when,
} from 'cueline';
import { beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { recorder } from '../support/recorder.ts';
import { throws, watch } from './support.ts';

beforeEach(() => {
  vi.spyOn(console, 'warn').mockImplementation(() => {});
});

const WRAPPERS = {
  race: (step) => race([step]),
  any: (step) => any([step]),
  fallback: (step) => fallback([step]),
  repeat: (step) => repeat(step, 1),
  'repeat while': (step) => repeat(step, { count: 1 }),
  when: (step) => when(() => true, step),
  retry: (step) => retry(step, { if: () => false }),
  timeout: (step) => timeout(step, 99),
  recover: (step) => recover(step, (error) => throws(error)()),
  'the handler of recover': (step) => recover(throws('first'), () => step),
  ensure: (step) => ensure(step, wait(0)),
  script: (step) =>
    script(function* () {
      yield* step;
    }),
  each: (step) => each([0], () => step),
  graph: (step) => graph({ step }),
  once: (step) => once(step)(),
  background,
  pipeline: (step) =>
    pipeline([0])
      .tap(() => step)
      .toArray(),
};

test.each(Object.keys(WRAPPERS))('past the limit, %s refuses with depth', (name) => {
  const { errors, options } = recorder();
  const innermost = wait(10);
  try {
    let step = innermost;
    for (let level = 0; level < 1100; level++) step = WRAPPERS[name](step);
    step.start(options);
  } catch (error) {
    errors.push(error);
  }
  expect([errors.map(({ code }) => code), innermost.status]).toEqual([['depth'], 'idle']);
});

test.each([
  ['when', (next, done) => when(done, () => 'done', serial([wait(1), next]))],
  ['recover', (next, done) => recover(serial([wait(1), () => done() || throws(0)()]), next)],
])('a poll that returns the next one through %s is not held to that limit', (_, round) => {
  const { clock, errors, options } = recorder();
  const poll = () => round(poll, () => clock.now >= 5000);
  const command = call(poll).start(options);
  clock.advance(5000);
  expect([command.status, errors]).toEqual(['completed', []]);
});

function* forEver(item) {
  for (;;) yield item;
}

test.each([
  ['each', () => each(forEver(0), () => {})],
  ['a pipeline that has no step to start', () => pipeline(forEver(0)).toArray()],
  ['a pipeline of empty lists', () => pipeline(forEver([])).flat().toArray()],
  [
    'a script whose every yield is refused',
    () =>
      script(function* () {
        for (;;) {
          try {
            yield 'no command';
          } catch {}
        }
      }),
  ],
])('%s, with no end and no time, lets a timeout fire', async (_, build) => {
  // A million stack traces would take long.
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = 0;
  onTestFinished(() => {
    Error.stackTraceLimit = stackTraceLimit;
  });
  const { clock, options } = recorder();
  const { finished } = timeout(build(), 20).start(options);
  for (const time of [16, 16]) clock.advance(time);
  expect([(await finished).error.code, clock.pending]).toEqual(['timeout', 0]);
});

test('a drop listener that always adds again gives the thread back', () => {
  const { clock, options } = recorder();
  const queue = new CommandQueue({ ...options, maxSize: 1, overflow: 'dropOldest' });
  const job = () => wait(1e6);
  const off = queue.on('drop', () => queue.add(job));
  for (let count = 0; count < 3; count++) queue.add(job);
  expect(queue.size).toBe(2);
  off();
  clock.advance(16);
  expect(queue.size).toBe(1);
  queue.stop();
  expect(clock.pending).toBe(0);
});

test.each([
  [
    'an async source',
    () =>
      pipeline(new ReadableStream({ pull: (c) => c.enqueue([]) }))
        .flat()
        .toArray(),
  ],
  ['a stream', () => fromStream(new ReadableStream({ pull: (c) => c.enqueue(0) }))],
])('%s that is always ready lets a real timer fire', async (_, build) => {
  await expect(run(timeout(build(), 1))).rejects.toMatchObject({ code: 'timeout' });
});

test('the finished of 999 nested shared runs waits for the innermost clean-up', async () => {
  const { clock, options } = recorder();
  let step = ensure(wait(99), wait(10));
  for (let level = 0; level < 999; level++) step = once(step)();
  const seen = watch(step.start(options));
  step.stop();
  await clock.advanceAsync(9);
  expect(seen.outcome).toBeUndefined();
  await clock.advanceAsync(1);
  expect(seen.outcome.status).toBe('stopped');
});

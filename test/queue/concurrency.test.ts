import { CommandQueue, ensure, race, serial, timeout, wait } from 'cueline';
import { expect, test, vi } from 'vitest';
import { throws } from '../flow/support.ts';
import { recorder } from '../support/recorder.ts';

test('a higher concurrency starts waiting jobs at once, and a lower one stops none', () => {
  const { clock, options } = recorder();
  const queue = new CommandQueue(options);
  for (let job = 1; job <= 6; job++) queue.add(wait(10 * job));
  const heard = [];
  queue.subscribe(() => heard.push(queue.running));
  queue.concurrency += 2;
  expect([queue.concurrency, queue.running, heard]).toEqual([3, 3, [3]]);
  queue.concurrency = 1;
  const running = [0, 10, 10, 10].map((time) => clock.advance(time) ?? queue.running);
  expect([running, queue.size]).toEqual([[3, 2, 1, 1], 2]);
});

test('concurrency can be set before the first job, from a job, and during a pause', () => {
  const queue = new CommandQueue(recorder().options);
  queue.concurrency = 2;
  queue.pause();
  queue.add(serial([() => (queue.concurrency = Infinity), wait(10)]));
  for (let job = 0; job < 4; job++) queue.add(wait(10));
  queue.concurrency = 3;
  expect(queue.running).toBe(0);
  queue.resume();
  expect(queue.running).toBe(5);
});

test.each([0, 1.5, '2', Number.NaN])('a concurrency of %j is named, and changes nothing', (bad) => {
  const warned = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const queue = new CommandQueue({ concurrency: 4 });
  queue.concurrency = bad;
  expect(queue.concurrency).toBe(4);
  expect(warned.mock.calls).toEqual([[expect.stringContaining('Invalid concurrency')]]);
});

test("a subclass's own field of that name stays its own", () => {
  class Declared extends CommandQueue {
    concurrency = 9;
  }
  class Assigned extends CommandQueue {
    constructor(options) {
      super(options);
      this.concurrency = 'high';
    }
  }
  const queues = [new Declared(recorder().options), new Assigned(recorder().options)];
  for (const queue of queues) for (const time of [10, 10]) queue.add(wait(time));
  expect(queues.map(({ concurrency, running }) => [concurrency, running])).toEqual([
    [9, 1],
    ['high', 1],
  ]);
});

test.each([
  [0, ['try@0', 'clean@40', 'other@40', 'try@50']],
  [60, ['try@0', 'clean@40', 'other@40', 'try@70']],
])('a requeued job holds its place while it cleans up, with a delay of %d', (delay, expected) => {
  const { clock, log, mark, options } = recorder();
  const queue = new CommandQueue(options);
  const attempt = () => ensure(serial([mark('try'), wait(99)]), serial([wait(30), mark('clean')]));
  queue.add(attempt, { timeout: 10, retry: { attempts: 2, delay, requeue: true } });
  queue.add(serial([mark('other'), wait(10)]));
  clock.advance(20);
  expect([queue.running, queue.size]).toEqual([1, 1]);
  clock.advance(55);
  expect(log).toEqual(expected);
});

test.each([
  ['a timeout', (step) => timeout(step, 10)],
  ['a race', (step) => race([step, serial([wait(10), throws(new Error('lost'))])])],
])('so does one that is stopped in the clean-up that %s set off', (_, cutShort) => {
  const { clock, log, mark, options } = recorder();
  const queue = new CommandQueue(options);
  const job = queue.add(() => cutShort(ensure(wait(99), wait(30))), { retry: { requeue: true } });
  queue.add(mark('other'));
  clock.advance(20);
  job.stop();
  clock.advance(100);
  expect([log, queue.running, queue.size, clock.pending]).toEqual([['other@40'], 0, 0, 0]);
});

test('one command plays for each job in turn, and jobs that would share a play are named', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const { clock, log, mark, options } = recorder();
  const queue = new CommandQueue(options);
  const step = serial([wait(10), mark('upload')]).named('upload');
  const addTwice = () => {
    queue.add(step);
    queue.add(step, { timeout: 50 });
    clock.advance(100);
  };
  addTwice();
  expect([log, warn.mock.calls]).toEqual([['upload@10', 'upload@20'], []]);
  queue.concurrency = 2;
  addTwice();
  expect(warn.mock.calls).toEqual([[expect.stringContaining('share one play of serial "upload"')]]);
});

test('a job that is requeued with no delay stays ahead of those of lower priority', () => {
  const { clock, log, mark, options } = recorder();
  const queue = new CommandQueue(options);
  const attempt = vi.fn(mark('urgent')).mockImplementationOnce(throws(new Error('busy')));
  queue.add(serial([wait(10), attempt]), { priority: 5, retry: { requeue: true } });
  queue.add(serial([wait(100), mark('other')]));
  clock.advance(1000);
  expect(log).toEqual(['urgent@20', 'other@120']);
});

import { CommandQueue, parallel, run, serial, timeout, wait } from 'cueline';
import { expect, test } from 'vitest';
import { recorder } from '../support/recorder.js';

test('a job in a list or a decorator is waited for, and stays with its queue', async () => {
  const { clock } = recorder();
  const queue = new CommandQueue({ clock });
  const add = (value) => queue.add(serial([wait(100), () => value]));
  const both = run(parallel([add('a'), add('b')]), { clock });
  const slow = add('c');
  const limited = timeout(slow, 250).start({ clock }).finished;
  clock.advance(300);
  expect((await both).flat()).toEqual([undefined, 'a', undefined, 'b']);
  expect([(await limited).error.code, slow.status]).toEqual(['timeout', 'completed']);
});

test.each([
  [
    'a listener',
    (queue, before) => {
      const job = queue.add(wait(10));
      before.subscribe((status) => status === 'stopped' && job.stop());
      return job;
    },
  ],
  ['a step', (queue, before) => queue.add(() => before)],
])('a stop passes along 5,000 jobs that are chained by %s', (_, follow) => {
  const { clock, errors, options } = recorder();
  const queue = new CommandQueue({ ...options, concurrency: Infinity });
  const jobs = [queue.add(wait(10))];
  while (jobs.length < 5000) jobs.push(follow(queue, jobs.at(-1)));
  jobs[0].stop();
  expect([jobs.at(-1).status, queue.running, clock.pending, errors]).toEqual(['stopped', 0, 0, []]);
});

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

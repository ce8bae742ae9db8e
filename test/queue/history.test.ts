import { CommandQueue, run, serial, wait } from 'cueline';
import { expect, test, vi } from 'vitest';
import { after, failed, throws } from '../flow/support.ts';
import { recorder } from '../support/recorder.ts';

const boom = new Error('boom');

function editor(settings) {
  const world = recorder();
  const queue = new CommandQueue({ ...world.options, ...settings });
  const text = [];
  const type = (letter, undo = () => text.pop()) => queue.add(() => text.push(letter), { undo });
  return { ...world, queue, type, read: () => text.join('') };
}

test('undoes and redoes, and a new job forgets what was undone', async () => {
  const { queue, read, type } = editor();
  for (const letter of 'abc') type(letter);
  queue.add(() => 'has no undo');
  expect([await run(queue.undo(2)), read(), queue.canRedo]).toEqual([2, 'a', true]);
  expect([await run(queue.redo()), read()]).toEqual([1, 'ab']);
  type('x');
  expect([await run(queue.redo()), await run(queue.undo(Infinity))]).toEqual([0, 3]);
  expect([read(), queue.canUndo]).toEqual(['', false]);
});

test('a failing undo or redo leaves the history as it was', async () => {
  const { queue, read, type } = editor({ onFailure: 'rollback' });
  const undo = vi.fn().mockImplementationOnce(throws(boom));
  type('a');
  type('b', undo);
  expect(await queue.undo(2).finished).toEqual(failed(boom));
  expect([read(), queue.canUndo, queue.canRedo]).toEqual(['ab', true, false]);
  expect([await run(queue.undo(9)), undo.mock.calls.length]).toEqual([2, 2]);

  queue.add(vi.fn(throws(boom)).mockReturnValueOnce(1), { undo });
  queue.undo();
  expect(await queue.redo().finished).toEqual(failed(boom));
  expect([queue.canUndo, queue.canRedo]).toEqual([false, true]);
});

test("an undo gets its job's value, and hands its own on", async () => {
  const { queue } = editor();
  queue.add(() => 1, { undo: ({ input }) => `undid ${input}` });
  queue.undo();
  expect(await run(queue.add(({ input }) => input))).toBe('undid 1');
});

test('an undo runs alone, after the jobs before it', () => {
  const { clock, log, mark, queue } = editor({ concurrency: 2 });
  const add = (name, time) =>
    queue.add(serial([mark(name), wait(time)]), { undo: serial([mark(`un${name}`), wait(5)]) });
  add('a', 10);
  add('b', 20);
  add('c', 20);
  queue.undo();
  add('d', 1);
  clock.advance(100);
  expect(log).toEqual(['a@0', 'b@0', 'c@10', 'unc@30', 'd@35']);
});

test('an undo passes the jobs that a pause holds', () => {
  const { queue, read, type } = editor();
  queue.pause();
  for (const letter of 'abc') type(letter);
  queue.step(2);
  queue.undo();
  expect([read(), queue.size]).toEqual(['a', 1]);
});

test('a rollback clears the queue and undoes all since clearHistory', () => {
  const { clock, errors, queue, read, type } = editor({ onFailure: 'rollback' });
  type('a');
  queue.clearHistory();
  type('b');
  type('c');
  queue.add(after(10, boom));
  const never = type('d');
  clock.advance(10);
  expect([read(), never.status, errors]).toEqual(['a', 'stopped', [boom]]);
  expect([queue.canUndo, queue.canRedo]).toEqual([false, false]);
});

test.each(['abc', 'abcd', 'abcde'])('historyLimit forgets the oldest of %s', (letters) => {
  const { queue, read, type } = editor({ historyLimit: 2 });
  for (const letter of letters) type(letter);
  queue.undo(9);
  expect([read(), queue.canUndo]).toEqual([letters.slice(0, -2), false]);
});

/** Adds a job that types "b" after 20 ms, at its third attempt. */
function addFlaky({ queue, log }, delay) {
  const attempt = vi.fn(() => log.push('b'));
  attempt.mockImplementationOnce(throws(boom)).mockImplementationOnce(throws(boom));
  queue.add(serial([wait(20), attempt]), {
    undo: () => log.push('undo b'),
    retry: { attempts: 3, delay, requeue: true },
  });
}

test.each([0, 50])('an undo waits for an earlier job that is requeued after %i ms', (delay) => {
  const world = editor();
  world.type('a');
  addFlaky(world, delay);
  world.queue.undo();
  world.clock.advance(1000);
  expect([world.read(), world.log]).toEqual(['a', ['b', 'undo b']]);
});

test.each([0, 50])('a rollback takes back a job that is requeued after %i ms', (delay) => {
  const world = editor({ concurrency: 2, onFailure: 'rollback' });
  world.type('a');
  addFlaky(world, delay);
  world.queue.add(serial([wait(10), throws(boom)]));
  world.clock.advance(1000);
  expect([world.read(), world.log]).toEqual(['', ['b', 'undo b']]);
});

test('an undo goes ahead when the requeued job that it waits for is stopped', () => {
  const world = editor();
  world.type('a');
  addFlaky(world, 50);
  const [flaky] = world.queue.jobs;
  world.queue.undo();
  world.clock.advance(30);
  expect(world.read()).toBe('a');
  flaky.stop();
  expect([world.read(), world.clock.pending]).toEqual(['', 0]);
});

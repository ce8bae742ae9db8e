// What `skip` does to the commands of flow.
import {
  collect,
  ensure,
  everyFrame,
  fromCallback,
  gate,
  once,
  repeat,
  retry,
  serial,
  skip,
  wait,
  waitForEvent,
  waitUntil,
} from 'cueline';
import { expect, test, vi } from 'vitest';
import { recorder } from '../support/recorder.ts';
import { completed, failed, throws } from './support.ts';

/** The outcome of `command`, skipped 5 ms after its start. */
function skipped(command) {
  const { clock, options } = recorder();
  const { finished } = command.start(options);
  clock.advance(5);
  skip(command);
  expect([command.status === 'running', clock.pending]).toEqual([false, 0]);
  return finished;
}

test.each([
  ['gate', gate],
  ['collect', () => collect(['a'])],
  ['waitUntil', () => waitUntil(() => false)],
  ['everyFrame', () => everyFrame(() => {})],
  ['waitForEvent', () => waitForEvent(new EventTarget(), 'ping')],
])('%s completes with undefined', async (_, build) => {
  expect(await skipped(build())).toEqual(completed(undefined));
});

test('fromCallback is waited for', () => {
  const task = vi.fn();
  const command = serial([fromCallback(task), wait(99)]);
  skip(command.start(recorder().options));
  expect(command.status).toBe('running');
  const [done] = task.mock.lastCall;
  done();
  expect(command.status).toBe('completed');
});

test.each([
  [{ every: 20 }, 1],
  [{ count: 4 }, 4],
  [{ while: (_, plays) => plays < 7 }, 7],
  [{ while: () => true }, 1000],
])('repeat with %o ends after %d plays', async (options, plays) => {
  const step = vi.fn(() => wait(10));
  await skipped(repeat(step, options));
  expect(step).toHaveBeenCalledTimes(plays);
});

test('an endless retry fails with the error of its attempt', async () => {
  const error = new Error('offline');
  const attempt = serial([wait(10), throws(error)]);
  expect(await skipped(retry(attempt, { attempts: Infinity }))).toEqual(failed(error));
});

test.each([
  ['a clean-up that is to come', (step) => ensure(wait(10), step)],
  ['a clean-up that is under way', (step) => ensure(wait(1), step)],
  ['a shared run that is to come', (step) => serial([wait(10), once(step)])],
  ['a shared run that is under way', (step) => once(step)()],
])('%s is skipped too', async (_, build) => {
  const last = vi.fn();
  await skipped(build(serial([gate(), wait(99), last])));
  expect(last).toHaveBeenCalledOnce();
});

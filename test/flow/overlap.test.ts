import { ensure, repeat, retry, run, serial, timeout, wait, waitForEvent } from 'cueline';
import { expect, test } from 'vitest';
import { recorder } from '../support/recorder.js';

const locked = (mark) =>
  ensure(serial([mark('acquire'), wait(500)]), serial([wait(50), mark('release')]));

test.each([
  ['one command', (mark) => locked(mark)],
  ['a new command each time', (mark) => () => locked(mark)],
])("a retry of %s waits for the last attempt's clean-up", (_, build) => {
  const { clock, options, log, mark } = recorder();
  retry(timeout(build(mark), 30), { attempts: 2 }).start(options);
  clock.advance(1000);
  expect(log).toEqual(['acquire@0', 'release@80', 'acquire@80', 'release@160']);
});

test('a restarted ensure holds its step back until the clean-up is over', () => {
  const { clock, options, log, mark } = recorder();
  const command = locked(mark).start(options).start().start();
  clock.advance(60);
  command.start().stop();
  clock.advance(1000);
  expect(log).toEqual(['acquire@0', 'release@50', 'acquire@50', 'release@110']);
});

test.each([
  ['while', () => repeat(wait(1), { while: async () => false })],
  ['if', () => retry(() => Promise.reject('no'), { if: async () => false })],
])('an async %s is refused, not taken as true', async (name, build) => {
  await expect(run(build(), { clock: recorder().clock })).rejects.toThrow(`result of ${name}`);
});

test('an async filter of waitForEvent is refused, not taken as true', async () => {
  const target = new EventTarget();
  const heard = run(
    waitForEvent(target, 'go', async () => false),
    { clock: recorder().clock },
  );
  target.dispatchEvent(new Event('go'));
  await expect(heard).rejects.toThrow('result of filter');
});

import { createManualClock, serial, wait } from 'cueline';
import { expect, test, vi } from 'vitest';
import { recorder, thrownBy } from '../support/recorder.js';

test('starts at 0, and follows its pause and scale', () => {
  const clock = createManualClock();
  expect(clock.now).toBe(0);
  clock.advance('1s');
  clock.pause();
  clock.advance(1000);
  clock.resume();
  clock.timeScale = 0.5;
  clock.advance(1000);
  expect(clock.now).toBe(1500);
});

test.each(['advance', 'advanceAsync'])(
  '%s passes the rest of a step at a new rate',
  async (method) => {
    const { clock, log, mark } = recorder();
    const hurry = () => {
      clock.timeScale = 2;
    };
    serial([wait(100), hurry, wait(100), mark('a'), () => clock.pause(), mark('b')]).start({
      clock,
    });
    await clock[method](149);
    expect(clock.now).toBe(198);
    await clock[method](1000);
    expect([log, clock.now]).toEqual([['a@200'], 200]);
    clock.resume();
    expect(log).toEqual(['a@200', 'b@200']);
  },
);

test('an advance from a callback waits for the one under way', () => {
  const { clock, log, mark } = recorder();
  serial([wait(10), () => clock.advance(100), mark('a'), wait(100), mark('b')]).start({ clock });
  clock.advance(20);
  expect([log, clock.now]).toEqual([['a@10', 'b@110'], 120]);
});

test.each([true, false])(
  'advanceAsync lets promises settle between deadlines (channel: %s)',
  async (channel) => {
    if (!channel) vi.stubGlobal('MessageChannel', undefined);
    const { clock, log, mark } = recorder();
    const slow = async () => {
      for (let turn = 0; turn < 50; turn++) await turn;
    };
    serial([slow, wait(100), slow, mark('a')], { loop: 2 }).start({ clock });
    await clock.advanceAsync(200);
    expect(log).toEqual(['a@100', 'a@200']);
  },
);

test('refuses a bad stride or scale and stays where it was', () => {
  const clock = createManualClock();
  for (const stride of [-1, NaN, Infinity, undefined]) {
    expect(thrownBy(() => clock.advance(stride)).code).toBe('invalid-duration');
  }
  expect(thrownBy(() => Object.assign(clock, { timeScale: -1 })).message).toContain(
    'timeScale: -1',
  );
  clock.advance(1);
  expect(clock.now).toBe(1);
});

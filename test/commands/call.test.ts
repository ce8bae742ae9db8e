import { call, parallel, run, serial, wait } from 'cueline';
import { expect, test, vi } from 'vitest';
import { recorder } from '../support/recorder.js';

test('a function gets the last value, the values so far and the logical time', async () => {
  const { clock } = recorder();
  const seen = [];
  const look = ({ input, results, now }) => seen.push([input, [...results], now]);
  serial([wait(10), () => 'a', [false, null, [look]], undefined], { loop: 2 }).start({ clock });
  clock.advance(100);
  expect(seen).toEqual([
    ['a', [undefined, 'a'], 10],
    ['a', [undefined, 'a'], 20],
  ]);
});

test('input passes into nested groups and returned commands', async () => {
  const double = ({ input }) => input * 2;
  const steps = [async () => 2, parallel([double, serial([double, double]), () => call(double)])];
  expect(await run(serial(steps), recorder().options)).toEqual([2, [4, [4, 8], 4]]);
});

test('a returned command runs in its place, also after a promise', async () => {
  const { clock, log, mark } = recorder();
  serial([() => wait(10), async () => wait(10), mark('end')]).start({ clock });
  await clock.advanceAsync(100);
  expect(log).toEqual(['end@20']);
});

test('a returned command that runs already is only waited for', () => {
  const { clock, log, mark } = recorder();
  const shared = wait(100).start({ clock });
  clock.advance(30);
  serial([() => shared, mark('waited')]).start({ clock });
  serial([() => shared])
    .start({ clock })
    .stop();
  clock.advance(100);
  expect(log).toEqual(['waited@100']);
});

test('a command that the step started, and that ended at once, does not run twice', async () => {
  const { clock } = recorder();
  const step = vi.fn(() => 7);
  expect(await run(() => call(step).start({ clock }), { clock })).toBe(7);
  expect(step).toHaveBeenCalledOnce();
});

test('a step that returns the series it is in fails, and does not wait for itself', async () => {
  const series = serial([() => series]);
  await expect(run(series, { clock: recorder().clock })).rejects.toMatchObject({ code: 'cycle' });
});

test("a returned command that is another's step is refused", async () => {
  const taken = wait(1);
  serial([taken]);
  await expect(run(() => taken, { clock: recorder().clock })).rejects.toMatchObject({
    code: 'has-parent',
  });
});

test('resultOf finds an earlier step by name, from any depth', async () => {
  const steps = [
    call(() => 'Ada').named('user'),
    wait(0),
    serial([({ resultOf }) => resultOf('user')]),
  ];
  expect((await run(serial(steps), recorder().options))[2]).toEqual(['Ada']);
});

test("a message goes up to every ancestor with the sender's name", () => {
  const heard = [];
  const inner = serial([call(({ emit }) => emit(0.5)).named('upload'), ({ emit }) => emit(1)]);
  const outer = serial([inner.named('inner')]);
  inner.onMessage((...message) => heard.push(message));
  outer.onMessage((message) => heard.push(message));
  outer.start(recorder().options);
  expect(heard).toEqual([[0.5, 'upload'], 0.5, [1, 'inner'], 1]);
});

import { call, layers, serial, wait } from 'cueline';
import { expect, test } from 'vitest';
import { deferred, recorder } from '../support/recorder.js';

test('scales multiply, and may change midway', () => {
  const { clock, log, mark } = recorder();
  const inner = serial([wait(1200), mark('end')]);
  const outer = serial([inner]).start({ clock });
  inner.timeScale = 2;
  clock.advance(300);
  outer.timeScale = 3;
  clock.advance(1000);
  expect(log).toEqual(['end@400']);
});

test('a layer pauses alone, and stays paused through a pause of its player', () => {
  const { clock, log, mark } = recorder();
  const player = layers({ a: [wait(100), mark('a')], b: [wait(100), mark('b')] }).start({ clock });
  clock.advance(40);
  player.layer('b').pause();
  player.pause();
  clock.advance(1000);
  player.resume();
  clock.advance(1000);
  player.layer(1).resume();
  clock.advance(1000);
  expect([log, player.status]).toEqual([['a@1100', 'b@2100'], 'completed']);
});

test.each(['command', 'clock'])('a promise is held until the %s resumes', async (level) => {
  const { clock, options, errors, log, mark } = recorder();
  const [good, bad] = [deferred(), deferred()];
  const player = layers({ good: [() => good.promise, mark('next')], bad: () => bad.promise });
  const paused = level === 'clock' ? clock : player;
  player.start(options);
  paused.pause();
  good.resolve();
  await clock.advanceAsync(0);
  bad.reject('no');
  await clock.advanceAsync(100);
  expect([log, errors]).toEqual([[], []]);
  paused.resume();
  expect([log.length, errors]).toEqual([1, ['no']]);
});

test('a step that pauses its series holds back the next', () => {
  const { clock, log, mark } = recorder();
  const series = serial([() => series.pause(), mark('next')]);
  series.start({ clock });
  clock.advance(100);
  series.resume();
  expect(log).toEqual(['next@100']);
});

test('a step that was paused before its turn waits when it is reached', () => {
  const { clock, log, mark } = recorder();
  const step = call(mark('step'));
  step.pause();
  serial([wait(10), step]).start({ clock });
  clock.advance(100);
  expect([step.status, log]).toEqual(['paused', []]);
  step.resume();
  expect(log).toEqual(['step@100']);
});

test('a pause ends with its run, and start always plays', () => {
  const { clock } = recorder();
  const inner = wait(10);
  const series = serial([inner]).start({ clock });
  inner.pause();
  series.pause();
  series.start();
  clock.advance(10);
  expect(series.status).toBe('completed');
});

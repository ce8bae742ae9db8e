import {
  any,
  call,
  ensure,
  fallback,
  race,
  recover,
  repeat,
  retry,
  run,
  serial,
  timeout,
  tween,
  wait,
  when,
} from 'cueline';
import { describe, expect, test, vi } from 'vitest';
import { recorder, thrownBy } from '../support/recorder.ts';
import { after, completed, failed, stopped, throws } from './support.ts';

const boom = new Error('boom');
const bang = new Error('bang');

describe('retry', () => {
  test('backs off up to maxDelay, and fails with every error', async () => {
    const { clock, log, mark, options } = recorder();
    const onAttempt = vi.fn();
    let count = 0;
    const step = serial([mark('try'), () => throws(++count)()]);
    const plan = { attempts: 5, delay: '100ms', backoff: 2, maxDelay: 500, onAttempt };
    const command = retry(step, plan).start(options);
    clock.advance(5000);
    expect(log).toEqual(['try@0', 'try@100', 'try@300', 'try@700', 'try@1200']);
    expect(onAttempt.mock.calls).toEqual([
      [1, undefined],
      [2, 1],
      [3, 2],
      [4, 3],
      [5, 4],
    ]);
    const { error } = await command.finished;
    expect([error.name, error.errors, error.cause]).toEqual(['AggregateError', [1, 2, 3, 4, 5], 5]);
  });

  test('tells of each failure before the delay', () => {
    const { clock, log, mark, options } = recorder();
    const onAttemptFailed = (error, attempt) => mark(error + attempt)();
    retry(throws('error'), { attempts: 2, delay: 10, onAttemptFailed }).start(options);
    clock.advance(100);
    expect(log).toEqual(['error1@0', 'error2@10']);
  });

  test('fails with the bare error that `if` turns down', async () => {
    const step = vi.fn().mockRejectedValueOnce(boom).mockRejectedValue(bang);
    await expect(run(retry(step, { attempts: 9, if: (error) => error === boom }))).rejects.toBe(
      bang,
    );
    expect(step).toHaveBeenCalledTimes(2);
  });

  test('an endless instant retry makes one attempt a frame', () => {
    const { clock, options } = recorder();
    const step = vi.fn(throws(boom));
    const command = retry(step, { attempts: Infinity }).start(options);
    clock.advance(16);
    clock.advance(16);
    command.stop();
    expect([step.mock.calls.length, clock.pending]).toEqual([3, 0]);
  });

  test('many instant attempts need no stack', async () => {
    const { error } = await retry(throws(boom), { attempts: 50_000 }).start().finished;
    expect(error.errors).toHaveLength(50_000);
  });

  test('a restart from onAttempt runs the step once', () => {
    const { log, mark, options } = recorder();
    const onAttempt = vi.fn().mockImplementationOnce(() => command.start());
    const command = retry(serial([mark('step'), wait(10)]), { onAttempt });
    command.start(options);
    expect(log).toEqual(['step@0']);
  });

  test('one advanceAsync completes a nested wait, tween and retry with no real timer', async () => {
    const setTimer = vi.spyOn(globalThis, 'setTimeout');
    const { clock, options } = recorder();
    const box = { x: 0 };
    const load = vi
      .fn()
      .mockRejectedValueOnce(boom)
      .mockRejectedValueOnce(boom)
      .mockResolvedValue(7);
    const attempt = serial([wait(500), tween(box, { x: [0, 30] }, { duration: 500 }), load]);
    const command = serial([wait(1000), retry(attempt, { delay: 500 })]).start(options);
    await clock.advanceAsync(5000);
    expect([command.status, box.x, clock.pending]).toEqual(['completed', 30, 0]);
    expect(setTimer).not.toHaveBeenCalled();
  });
});

describe('timeout', () => {
  test('stops the step with the error that it fails with', async () => {
    const { clock, options } = recorder();
    let signal;
    const hang = call((context) => new Promise(() => ({ signal } = context))).named('hang');
    const command = timeout(hang, '1s').start(options);
    clock.advance(1000);
    const { error } = await command.finished;
    expect([error.code, signal.reason]).toEqual(['timeout', error]);
    expect(error.message).toContain('call "hang" took longer than 1000 ms');
  });

  test('a step that ends on the dot wins', () => {
    const { clock, options } = recorder();
    const command = timeout(serial([wait(50), wait(50)]), 100).start(options);
    clock.advance(100);
    expect([command.status, clock.pending]).toEqual(['completed', 0]);
  });

  test('does not count a pause', () => {
    const { clock, options } = recorder();
    const command = timeout(wait(80), 100).start(options);
    command.pause();
    clock.advance(500);
    command.resume();
    clock.advance(80);
    expect(command.status).toBe('completed');
  });
});

describe('recover and when', () => {
  test('the handler takes the place of a failed step', async () => {
    const handler = (error, { input }) => call(() => [error, input]);
    const values = await run(
      serial([() => 1, recover(throws(boom), handler), recover(() => 2, handler)]),
    );
    expect(values).toEqual([1, [boom, 1], 2]);
    await expect(run(recover(throws(boom), throws(bang)))).rejects.toBe(bang);
  });

  test('a branch is chosen on each arrival, and gets the input', async () => {
    let lap = 0;
    const seen = [];
    const note =
      (name) =>
      ({ input }) =>
        seen.push(name + input);
    const branch = when(async ({ input }) => input % 2, note('odd'), note('even'));
    await run(serial([() => ++lap, branch], { loop: 3 }));
    expect(seen).toEqual(['odd1', 'even2', 'odd3']);
    expect(await run(when(() => false, throws(boom)))).toBeUndefined();
  });
});

test.each([
  ['retry', (step) => retry(step)],
  ['timeout', (step) => timeout(step, 500)],
  ['recover', (step) => recover(step, throws(boom))],
  ['ensure', (step) => ensure(step, () => {})],
  ['when', (step) => when(() => true, step)],
  ['race', (step) => race([step])],
])('%s stops with a step that is stopped on its own, and its series goes on', async (_, wrap) => {
  const { log, mark, options } = recorder();
  const step = wait(100);
  const command = wrap(step);
  serial([command, mark('next')]).start(options);
  step.stop('why');
  expect([await command.finished, log]).toEqual([stopped('why'), ['next@0']]);
});

describe('fallback, any and race', () => {
  const play = (contest) => {
    const { clock, options } = recorder();
    const steps = [after(30, 'slow'), after(10, boom), after(20, 'quick')];
    const command = contest(steps).start(options);
    clock.advance(100);
    return { finished: command.finished, statuses: steps.map((step) => step.status) };
  };

  test.each([
    [fallback, completed('slow'), ['completed', 'idle', 'idle']],
    [any, completed('quick'), ['stopped', 'failed', 'completed']],
    [race, failed(boom), ['stopped', 'failed', 'stopped']],
  ])('%o picks its winner and stops the losers', async (contest, outcome, statuses) => {
    const played = play(contest);
    expect([await played.finished, played.statuses]).toEqual([outcome, statuses]);
  });

  test.each([fallback, any])('%o fails with all errors, in list order', async (contest) => {
    const { clock, options } = recorder();
    const command = contest([after(20, boom), after(10, bang)]).start(options);
    clock.advance(30);
    expect((await command.finished).error.errors).toEqual([boom, bang]);
  });

  test('an instant winner leaves the rest unstarted', async () => {
    const loser = vi.fn();
    expect(await run(race([() => 1, loser]))).toBe(1);
    expect(loser).not.toHaveBeenCalled();
  });

  test('a step that is stopped on its own drops out', async () => {
    const { clock, options } = recorder();
    const first = wait(10);
    const command = race([first, after(20, 'second')]).start(options);
    first.stop();
    clock.advance(20);
    expect(await command.finished).toEqual(completed('second'));
  });
});

describe('repeat', () => {
  test.each([0, 1, 3])('plays %i times', async (count) => {
    let plays = 0;
    expect(await run(repeat(() => ++plays, count))).toBe(count || undefined);
    expect(plays).toBe(count);
  });

  test('with a count it has a length, and seeks and reverses', () => {
    const { clock, options } = recorder();
    const box = { x: 0 };
    const move = tween(box, { x: [0, 100] }, { duration: 100, ease: (t) => t });
    const command = repeat(move, 3).start(options);
    command.seek(250);
    expect([command.totalDuration, box.x]).toEqual([300, 50]);
    command.reverse();
    clock.advance(75);
    expect(box.x).toBe(75);
  });

  test('`every` counts from start to start, and an overrun delays the next play', () => {
    const { clock, log, mark, options } = recorder();
    const lengths = [30, 250, 30, 30];
    const step = serial([mark('play'), () => wait(lengths.shift())]);
    const command = repeat(step, { every: 100, count: 4 }).start(options);
    clock.advance(480);
    expect(log).toEqual(['play@0', 'play@100', 'play@350', 'play@450']);
    expect(command.status).toBe('completed');
  });

  test('`while` is asked before the first play, and again after a rest', () => {
    const { clock, log, mark, options } = recorder();
    let wanted = false;
    const command = repeat(mark('play'), { while: () => wanted, every: 100 }).start(options);
    expect([command.status, log]).toEqual(['completed', []]);
    wanted = true;
    command.start();
    clock.advance(150);
    wanted = false;
    clock.advance(50);
    expect([command.status, log]).toEqual(['completed', ['play@0', 'play@100']]);
  });

  test.each([
    [Infinity, 2],
    [{}, 2],
    [{ while: () => true }, 2000],
  ])('an endless instant loop gives the thread back: %o', (times, plays) => {
    const { clock, options } = recorder();
    const step = vi.fn();
    repeat(step, times).start(options);
    clock.advance(16);
    expect(step).toHaveBeenCalledTimes(plays);
  });

  test.each([3, { every: 1 }])('a failure ends it: %o', async (times) => {
    await expect(run(repeat(throws(boom), times))).rejects.toBe(boom);
  });
});

test.each([
  ['attempts: 0', (step) => retry(step, { attempts: 0 })],
  ['backoff: NaN', (step) => retry(step, { backoff: Number.NaN })],
  ['delay: "soon"', (step) => retry(step, { delay: 'soon' })],
  ['options: 3', (step) => retry(step, 3)],
  ['timeout: -1', (step) => timeout(step, -1)],
  ['handler: undefined', (step) => recover(step)],
  ['step: 3', (step) => ensure(step, 3)],
  ['step: true', (step) => when(true, step)],
  ['count: 1.5', (step) => repeat(step, 1.5)],
  ['count: "3"', (step) => repeat(step, '3')],
  ['every: -1', (step) => repeat(step, { every: -1 })],
])('refuses %s, and leaves the step free', (message, build) => {
  const step = wait(1);
  expect(thrownBy(() => build(step)).message).toContain(message);
  expect(serial([step]).hasCommand(step)).toBe(true);
});

test('retry says that it gave up on the work, not on what is wrapped round it', async () => {
  const pay = () => call(throws(new Error('declined')));
  const messageOf = async (step) => (await retry(step).start().finished).error.message;
  expect(await messageOf(timeout(pay(), 99))).toBe('Gave up on call after attempt 3: declined');
  expect(await messageOf(ensure(timeout(pay().named('pay'), 99), wait(0)))).toContain('call "pay"');
  expect(await messageOf(timeout(pay(), 99).named('checkout'))).toContain('"checkout" after');
});

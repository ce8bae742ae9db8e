import { CommandQueue, call, ensure, parallel, run, script, serial, timeout, wait } from 'cueline';
import { describe, expect, test, vi } from 'vitest';
import { recorder } from '../support/recorder.ts';
import { after, completed, failed, stopped, throws, watch } from './support.ts';

const boom = new Error('boom');
const bang = new Error('bang');

describe('ensure', () => {
  test('two stops run a 50 ms clean-up once, and finished waits for it all the way up', async () => {
    const { clock, log, mark, options } = recorder();
    const guarded = ensure(wait(1000), serial([mark('begin'), wait(50), mark('end')]));
    const root = serial([guarded]).start(options);
    const early = watch(root);
    root.stop('why');
    root.stop('again');
    const late = watch(guarded);
    expect([root.status, guarded.status]).toEqual(['stopped', 'stopped']);
    await clock.advanceAsync(49);
    expect([early.outcome, late.outcome]).toEqual([undefined, undefined]);
    await clock.advanceAsync(1);
    expect([early.outcome, late.outcome]).toEqual([stopped('why'), stopped('why')]);
    expect([log, clock.pending]).toEqual([['begin@0', 'end@50'], 0]);
  });

  test.each([
    [() => 1, completed(1)],
    [throws(boom), failed(boom)],
  ])('hands the outcome to the clean-up, and keeps it', async (step, outcome) => {
    const cleanup = vi.fn(({ input }) => input);
    expect(await ensure(step, cleanup).start().finished).toEqual(outcome);
    expect(cleanup.mock.results.map(({ value }) => value)).toEqual([outcome]);
  });

  test('a clean-up follows pause and scale, and a stop does not cut it short', () => {
    const { clock, log, mark, options } = recorder();
    const command = ensure(() => 1, serial([wait(100), mark('clean')]));
    command.timeScale = 2;
    command.start(options);
    clock.advance(25);
    command.pause();
    clock.advance(500);
    command.stop();
    clock.advance(500);
    expect(log).toEqual(['clean@575']);
  });

  test('inner clean-ups end before outer ones begin', () => {
    const { clock, log, mark, options } = recorder();
    const slow = (time, name) => ensure(wait(999), serial([wait(time), mark(name)]));
    ensure(parallel([slow(20, 'a'), slow(10, 'b')]), mark('outer'))
      .start(options)
      .stop();
    clock.advance(100);
    expect(log).toEqual(['b@10', 'a@20', 'outer@20']);
  });

  test('no error is lost when both fail, or when a stop comes between', async () => {
    const { clock, errors, options } = recorder();
    expect(await ensure(() => 1, throws(bang)).start().finished).toEqual(failed(bang));
    ensure(throws(boom), throws(bang)).start(options);
    expect(errors.splice(0)).toEqual([bang, boom]);
    ensure(throws(boom), after(10, bang)).start(options).stop();
    clock.advance(10);
    expect(errors).toEqual([bang, boom]);
  });

  test('a timeout waits for the clean-up of what it stopped', async () => {
    const { clock, options } = recorder();
    const seen = watch(serial([timeout(ensure(wait(999), wait(50)), 10)]).start(options));
    await clock.advanceAsync(59);
    expect(seen.outcome).toBeUndefined();
    await clock.advanceAsync(1);
    expect(seen.outcome.error.code).toBe('timeout');
  });

  test('a restart, a seek and destroy each clean up once', () => {
    const { clock, log, mark, options } = recorder();
    const root = serial([wait(10), ensure(wait(999), () => serial([wait(5), mark('clean')]))]);
    root.start(options);
    for (const interrupt of [() => root.start(), () => root.seek(0), () => root.destroy()]) {
      clock.advance(20);
      interrupt();
    }
    clock.advance(20);
    expect(log).toEqual(['clean@25', 'clean@45', 'clean@65']);
  });

  test('destroy lets a command that cleans up finish first', () => {
    const { clock, options } = recorder();
    const cleanup = wait(50);
    ensure(wait(999), cleanup).start(options).destroy();
    clock.advance(50);
    expect(cleanup.status).toBe('completed');
    expect(() => cleanup.start()).toThrow('destroyed');
  });

  test.each(['stop', 'complete'])('nesting just under the limit works on a %s', (how) => {
    const { clock, errors, options } = recorder();
    let cleaned = 0;
    let command = ensure(wait(10), wait(5));
    for (let depth = 0; depth < 990; depth++) command = ensure(command, () => cleaned++);
    command.start(options);
    if (how === 'stop') command.stop();
    clock.advance(15);
    expect([cleaned, errors]).toEqual([990, []]);
  });
});

describe('script', () => {
  test('passes values and errors, on exact time', async () => {
    const { clock, options } = recorder();
    const body = script(function* ({ input }) {
      const first = yield* after(10, input + 1);
      try {
        yield* after(15, boom);
      } catch (error) {
        return [first, error, clock.now];
      }
    });
    const root = serial([() => 1, body]).start(options);
    clock.advance(100);
    expect((await root.finished).value[1]).toEqual([2, boom, 25]);
  });

  test('a stop runs its finally, which may take time, and skips its catch', async () => {
    const { clock, log, mark, options } = recorder();
    const command = script(function* () {
      try {
        yield* wait(1000);
      } catch {
        mark('catch')();
      } finally {
        mark('finally')();
        yield* wait(50);
        mark('done')();
      }
    }).start(options);
    const seen = watch(command);
    command.stop();
    expect([command.status, log]).toEqual(['stopped', ['finally@0']]);
    await clock.advanceAsync(49);
    expect(seen.outcome).toBeUndefined();
    await clock.advanceAsync(1);
    expect([seen.outcome, log]).toEqual([stopped(undefined), ['finally@0', 'done@50']]);
  });

  test('may stop itself, and a throw in its finally is reported', () => {
    const { errors, log, mark, options } = recorder();
    const command = script(function* () {
      try {
        command.stop();
        yield* call(mark('never'));
      } finally {
        throws(boom)();
      }
    });
    command.start(options);
    expect([log, errors]).toEqual([[], [boom]]);
  });

  test('does not go on during a pause', () => {
    const { log, mark, options } = recorder();
    const step = wait(10);
    const command = script(function* () {
      yield* step;
      mark('on')();
    }).start(options);
    command.pause();
    step.stop();
    expect(log).toEqual([]);
    command.resume();
    expect(log).toEqual(['on@0']);
  });

  test('waits for a job or a running command, and does not restart them', async () => {
    const { clock, options } = recorder();
    const queue = new CommandQueue(options);
    const running = after(30, 'c').start(options);
    clock.advance(10);
    const command = script(function* () {
      const jobs = [queue.add(() => 'a'), queue.add(after(5, 'b'))];
      return [yield* jobs[1], yield* jobs[0], yield* running, clock.now];
    }).start(options);
    clock.advance(100);
    expect(await command.finished).toEqual(completed(['b', 'a', 'c', 30]));
  });

  test('a long loop needs no stack', async () => {
    const sum = script(function* () {
      let total = 0;
      for (let index = 0; index < 100_000; index++) total += yield* call(() => 1);
      return total;
    });
    expect(await run(sum)).toBe(100_000);
  });

  test('names a yielded promise and an async generator', async () => {
    const promised = script(function* () {
      yield Promise.resolve();
    });
    await expect(run(promised)).rejects.toThrow('yield* call(() => promise)');
    await expect(run(script(async function* () {}))).rejects.toThrow('not async');
  });
});

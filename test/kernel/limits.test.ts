import {
  AbstractCommand,
  CommandQueue,
  call,
  createClock,
  createMachine,
  createScope,
  gate,
  run,
  script,
  serial,
  timeout,
  wait,
} from 'cueline';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { BUDGET, SLICE } from '../../src/time/budget.js';
import { recorder, thrownBy } from '../support/recorder.js';

let warnings;
beforeEach(() => {
  warnings = vi.spyOn(console, 'warn').mockImplementation(() => {}).mock.calls;
});
afterEach(() => vi.useRealTimers());

describe('nothing freezes the page', () => {
  const LOOPS = {
    jumpTo(count) {
      const series = serial([count, () => series.jumpTo(0)]);
      return series;
    },
    script: (count) =>
      script(function* () {
        for (;;) {
          count();
          yield* wait(0);
        }
      }),
    'waits that are shorter than rounding': (count) =>
      script(function* () {
        for (;;) {
          count();
          yield* wait(0.1 + 0.2 - 0.3);
        }
      }),
    restarts(count) {
      const series = serial([count, () => void series.start()]);
      return series;
    },
  };

  test.each(Object.keys(LOOPS))('a loop of %s goes on over the frames, until a timeout', (name) => {
    const { clock, options, errors } = recorder();
    let laps = 0;
    timeout(
      LOOPS[name](() => void laps++),
      100,
    ).start(options);
    clock.advance(16);
    clock.advance(16);
    const before = laps;
    clock.advance(16);
    expect(before).toBeLessThan(BUDGET + 4 * SLICE);
    expect(laps - before).toBeGreaterThan(0);
    expect(laps - before).toBeLessThanOrEqual(2 * SLICE);
    clock.advance(100);
    expect([errors.map(({ code }) => code), clock.pending]).toEqual([['timeout'], 0]);
  });

  test('such a loop is named, shares one slice with others, and leaves the rest exact', () => {
    const { clock, options, log, mark } = recorder();
    const scope = createScope(options);
    const laps = [0, 0];
    for (const index of [0, 1]) {
      const step = call(() => {
        laps[index]++;
        step.start();
      }).named('spin');
      scope.spawn(step);
    }
    scope.spawn(serial([wait(10), mark('on time')]));
    laps.fill(0);
    clock.advance(16);
    expect(laps).toEqual([SLICE, 100]);
    expect(log).toEqual(['on time@10']);
    expect(warnings).toEqual([[expect.stringContaining('the last in call "spin"')]]);
    scope.stop();
    expect(clock.pending).toBe(0);
  });

  test('a loop over ready promises lets timers fire', async () => {
    const series = serial([async () => {}, () => series.jumpTo(0)]);
    await expect(run(timeout(series, 20))).rejects.toMatchObject({ code: 'timeout' });
  });

  test('a manual clock stays exact however much one advance holds', () => {
    const { clock } = recorder();
    let laps = 0;
    serial([wait(0.25), () => void laps++], { loop: -1 }).start({ clock });
    clock.advance(BUDGET * 0.15);
    expect([laps, warnings]).toEqual([BUDGET * 0.6, []]);
  });

  describe('a real clock', () => {
    /** Fake timers, and a `work(ms)` that makes time pass while no timer can fire. */
    function slowMachine() {
      vi.useFakeTimers();
      let busy = 0;
      const now = performance.now.bind(performance);
      vi.spyOn(performance, 'now').mockImplementation(() => now() + busy);
      return (time) => {
        busy += time;
      };
    }

    test('that cannot keep up drops time, and says so', () => {
      const work = slowMachine();
      const loop = serial([wait(0.3), () => work(3)], { loop: -1 }).start({ clock: createClock() });
      const ticks = Array.from({ length: 30 }, () => {
        const began = performance.now();
        vi.advanceTimersToNextTimer();
        return performance.now() - began;
      });
      loop.stop();
      expect(Math.max(...ticks)).toBeLessThan(320);
      expect(Math.max(...ticks.slice(-10))).toBeLessThan(120);
      expect(warnings).toEqual([[expect.stringContaining('cannot keep up')]]);
    });

    test('drops no time for one stall of the machine', () => {
      const work = slowMachine();
      let laps = 0;
      const lap = () => work(++laps === 40 ? 150 : 0);
      serial([wait(0.01), lap], { loop: 500 }).start({ clock: createClock() });
      for (let tick = 0; tick < 4; tick++) vi.advanceTimersToNextTimer();
      expect([laps, warnings]).toEqual([500, []]);
    });

    test('still catches up after one slow callback, and with a backlog', () => {
      const work = slowMachine();
      let laps = 0;
      const lap = () => work(++laps === 3 ? 5000 : 1);
      serial([wait(10), lap], { loop: 500 }).start({ clock: createClock() });
      for (let tick = 0; tick < 4; tick++) vi.advanceTimersToNextTimer();
      expect(laps).toBe(500);
    });
  });
});

describe('length and depth never overflow the stack', () => {
  test('5,000 jobs that each wait for the one before', () => {
    const { clock, options, errors } = recorder();
    const queue = new CommandQueue({ ...options, concurrency: Infinity });
    const jobs = [queue.add(wait(10))];
    while (jobs.length < 5000) jobs.push(queue.add(jobs.at(-1)));
    clock.advance(10);
    expect([new Set(jobs.map(({ status }) => status)), errors]).toEqual([
      new Set(['completed']),
      [],
    ]);
  });

  test('5,000 steps that each open the next one’s gate', () => {
    const { options, errors } = recorder();
    const gates = Array.from({ length: 5000 }, () => gate());
    const runs = gates.map((own, index) =>
      serial([own, () => gates[index + 1]?.open()]).start(options),
    );
    gates[0].open();
    expect([runs.at(-1).status, errors]).toEqual(['completed', []]);
  });

  test('5,000 commands that each start the next, and each stop the next', () => {
    const { options, errors } = recorder();
    class Link extends AbstractCommand {
      next;
      onStart() {
        this.next?.start(options);
      }
      onStop() {
        this.next?.stop();
      }
    }
    const links = Array.from({ length: 5000 }, () => new Link());
    for (const [index, link] of links.entries()) link.next = links[index + 1];
    links[0].start(options);
    expect(links.at(-1).status).toBe('running');
    links[0].stop();
    expect([links.at(-1).status, errors]).toEqual(['stopped', []]);
  });

  test('999 levels of function steps pause, scale and stop, and more are refused', () => {
    const { clock, options, errors } = recorder();
    const leaf = wait(100);
    const nest = (levels) => (levels > 0 ? serial([() => nest(levels - 1), wait(1)]) : leaf);
    const root = nest(999).start(options);
    root.pause();
    expect(clock.pending).toBe(0);
    root.resume();
    root.stop();
    expect([leaf.status, errors]).toEqual(['stopped', []]);
    nest(1100).start(options);
    expect(errors).toMatchObject([{ code: 'depth' }]);
  });

  test('scopes nest 1,000 deep, and no deeper', () => {
    const outer = createScope(recorder().options);
    let inner = outer;
    for (let level = 1; level < 1000; level++) inner = createScope({ scope: inner });
    const work = inner.spawn(wait(1));
    expect(thrownBy(() => createScope({ scope: inner })).code).toBe('depth');
    outer.stop();
    expect(work.status).toBe('stopped');
  });
});

describe('a step that returns the next poll', () => {
  test('goes on for ever, holds only its latest rounds, and is stopped whole', async () => {
    const { clock, options, errors } = recorder();
    const signals = [];
    let early;
    let rounds = 0;
    const poll = ({ signal }) => {
      const round = serial([wait(10), poll]);
      if (++rounds === 600) early = new WeakRef(round);
      signals[0] = signal;
      return round;
    };
    const root = call(poll).start(options);
    clock.advance(50_000);
    await new Promise((resolve) => setTimeout(resolve));
    globalThis.gc();
    expect([rounds, early.deref(), errors]).toEqual([5001, undefined, []]);
    root.stop();
    expect([signals[0].aborted, clock.pending]).toEqual([true, 0]);
  });

  test('ends with the value of its last round, over promises too', async () => {
    let left = 3000;
    const poll = async () => (left-- > 0 ? call(poll) : 'ready');
    expect(await run(poll, recorder().options)).toBe('ready');
  });

  test('fails with the error of a late round, in a state as well', () => {
    const { clock, options } = recorder();
    let left = 2000;
    const poll = () => serial([wait(1), left-- > 0 ? poll : () => JSON.parse('{')]);
    const machine = createMachine({
      initial: 'polling',
      states: { polling: { run: poll, onError: 'failed' }, failed: {} },
    }).start(options);
    clock.advance(2000);
    expect(machine.state).toBe('polling');
    clock.advance(1);
    expect(machine.state).toBe('failed');
  });

  test('that never waits is refused, even with nothing round it', async () => {
    const again = () => call(again);
    await expect(run(again, recorder().options)).rejects.toMatchObject({ code: 'depth' });
  });
});

test('two async steps that return one command at different times each play it', async () => {
  const { clock, options, log, mark } = recorder();
  const shared = serial([wait(10), mark('played')]);
  for (const time of [100, 500])
    call(() => run(wait(time), options).then(() => shared)).start(options);
  await clock.advanceAsync(1000);
  expect(log).toEqual(['played@110', 'played@510']);
});

test('every async hook of a command, and onError itself, has its rejection reported', async () => {
  const { clock, options, errors } = recorder();
  const reportError = vi.fn();
  vi.stubGlobal('reportError', reportError);
  class Rejecting extends AbstractCommand {
    onUpdate = () => Promise.reject('update');
    onStop = () => Promise.reject('stop');
    onDestroy = () => Promise.reject('destroy');
  }
  const command = new Rejecting().start(options);
  clock.advance(1);
  command.destroy();
  call(() => JSON.parse('{')).start({ clock, onError: () => Promise.reject('handler') });
  await clock.advanceAsync(0);
  expect([errors, reportError.mock.calls]).toEqual([['update', 'stop', 'destroy'], [['handler']]]);
});

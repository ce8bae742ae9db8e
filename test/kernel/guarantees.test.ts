import {
  AbstractCommand,
  CommandPlayer,
  CuelineError,
  call,
  layers,
  NullCommand,
  parallel,
  run,
  serial,
  wait,
} from 'cueline';
import { describe, expect, test, vi } from 'vitest';
import { deferred, recorder, thrownBy } from '../support/recorder.js';

class Manual extends AbstractCommand {
  constructor(hooks = {}) {
    super();
    Object.assign(this, hooks);
  }
}

const boom = () => {
  throw new Error('boom');
};

function nest(depth, leaf) {
  let tree = leaf;
  for (let level = 0; level < depth; level++) tree = (level % 2 ? serial : parallel)([tree]);
  return tree;
}

describe('time is exact', () => {
  test('one step and sixty small ones give the same events, in order, at the same now', () => {
    const play = (strides) => {
      const { clock, log, mark } = recorder();
      const slow = serial([wait(125), mark('slow')], { loop: -1 });
      slow.timeScale = 0.5;
      layers({ a: serial([wait(300), mark('a')], { loop: 3 }), slow }).start({ clock });
      for (const stride of strides) clock.advance(stride);
      return log;
    };
    const expected = ['slow@250', 'a@300', 'slow@500', 'a@600', 'slow@750', 'a@900', 'slow@1000'];
    expect(play([1000])).toEqual(expected);
    expect(play(Array(60).fill(1000 / 60))).toEqual(expected);
  });

  test('equal deadlines fire in the order they were set, through a pause too', () => {
    const { clock, log, mark } = recorder();
    const [first] = [...'abcdefgh'].map((name) => serial([wait(100), mark(name)]).start({ clock }));
    clock.advance(1 / 3);
    first.pause();
    first.resume();
    clock.advance(100);
    expect(log.map((entry) => entry[0]).join('')).toBe('abcdefgh');
  });

  test('a 100 ms loop on jittery frames has no drift after 10,000 laps', () => {
    const { clock } = recorder();
    const times = [];
    const loop = serial([wait(100), ({ now }) => void times.push(now)], { loop: 10_000 }).start({
      clock,
    });
    for (let frame = 0; loop.status === 'running'; frame++)
      clock.advance(9 + ((frame * 7.31) % 23));
    expect(times).toEqual(Array.from({ length: 10_000 }, (_, lap) => (lap + 1) * 100));
  });

  test('the first dt counts from the logical start', () => {
    const { clock } = recorder();
    const onUpdate = vi.fn();
    serial([wait(10), new Manual({ onUpdate })]).start({ clock });
    clock.advance(16);
    clock.advance(16);
    expect(onUpdate.mock.calls).toEqual([[6], [16]]);
  });
});

describe('every run settles, once', () => {
  test('as completed, failed or stopped', async () => {
    const { options } = recorder();
    const stopped = wait(1).start(options);
    stopped.stop('why');
    stopped.stop('again');
    expect(await call(() => 1).start(options).finished).toEqual({ status: 'completed', value: 1 });
    expect(await call(boom).start(options).finished).toEqual({
      status: 'failed',
      error: new Error('boom'),
    });
    expect(await stopped.finished).toEqual({ status: 'stopped', reason: 'why' });
  });

  test('a restarted 500 ms command gives a new finished, still pending at 499', async () => {
    const { clock } = recorder();
    const pause = wait(500);
    const first = pause.finished;
    pause.start({ clock });
    clock.advance(300);
    const settled = vi.fn();
    pause.start().finished.then(settled);
    expect((await first).status).toBe('stopped');
    await clock.advanceAsync(499);
    expect(settled).not.toHaveBeenCalled();
    await clock.advanceAsync(1);
    expect(settled).toHaveBeenCalledExactlyOnceWith({ status: 'completed', value: undefined });
  });

  test('a complete after the end changes nothing', async () => {
    const { options, log, mark } = recorder();
    const manual = new Manual();
    serial([manual, mark('next'), wait(1), mark('last')]).start(options);
    manual.complete('first');
    manual.complete('second');
    manual.fail('third');
    expect([log, await manual.finished]).toEqual([
      ['next@0'],
      { status: 'completed', value: 'first' },
    ]);
  });

  test('a promise from an earlier run changes nothing', async () => {
    const { clock, options, errors } = recorder();
    const requests = [deferred(), deferred(), deferred()];
    let index = 0;
    const load = call(() => requests[index++].promise);
    load.start(options).start().start();
    requests[0].resolve('old');
    requests[1].reject('older');
    await clock.advanceAsync(0);
    expect([load.status, errors]).toEqual(['running', []]);
    requests[2].resolve('new');
    expect((await load.finished).value).toBe('new');
  });

  test('destroy settles a run that never began', async () => {
    const inner = wait(1);
    const { finished } = inner;
    serial([inner]).destroy();
    expect((await finished).status).toBe('stopped');
  });
});

describe('nothing outlives its owner', () => {
  test('a stop reaches all below it at once, children first, and aborts their signals', () => {
    const { clock } = recorder();
    const order = [];
    const watched = (name, command) => {
      command.subscribe((status) => status === 'stopped' && order.push(name));
      return command;
    };
    const request = ({ signal }) => {
      signal.addEventListener('abort', () => order.push(`abort ${signal.reason}`));
      return new Promise(() => {});
    };
    const inner = watched('inner', serial([() => watched('made', wait(5))]));
    const root = watched('root', parallel([inner, request, new Manual({ onUpdate() {} })]));
    root.start({ clock }).stop('bye');
    expect([order, clock.pending]).toEqual([['made', 'inner', 'abort bye', 'root'], 0]);
  });

  test('a failure stops the siblings, and those after it never start', () => {
    const { clock, options, log, mark } = recorder();
    const sibling = wait(100);
    parallel([sibling, boom, mark('late')]).start(options);
    expect([sibling.status, log, clock.pending]).toEqual(['stopped', [], 0]);
  });

  test('a signal stops the command, and is let go of at the end', async () => {
    const { clock, log, mark } = recorder();
    const controller = new AbortController();
    const { signal } = controller;
    const removed = vi.spyOn(signal, 'removeEventListener');
    wait(0).start({ clock, signal });
    expect(removed).toHaveBeenCalledOnce();
    const promise = run(wait(100), { clock, signal });
    controller.abort('enough');
    await expect(promise).rejects.toMatchObject({ name: 'AbortError', cause: 'enough' });
    expect([call(mark('never')).start({ clock, signal }).status, log]).toEqual(['stopped', []]);
  });

  test('a signal that is first read after the stop is aborted', () => {
    let context;
    const step = call((given) => {
      context ??= given;
      return new Promise(() => {});
    });
    step.start(recorder().options).start();
    expect(context.signal.aborted).toBe(true);
  });
});

describe('callbacks may do anything', () => {
  test('100,000 instant steps, laps or restarts finish', () => {
    const { options, errors } = recorder();
    let count = 0;
    const step = () => void count++;
    serial(Array(100_000).fill(step)).start(options);
    parallel(Array(100_000).fill(step)).start(options);
    serial([step], { loop: 100_000 }).start(options);
    const again = serial([() => void (++count < 400_000 && again.start())]);
    again.start(options);
    const echo = call(step);
    echo.subscribe((status) => status === 'completed' && count < 500_000 && echo.start());
    echo.start(options);
    expect([count, errors]).toEqual([500_000, []]);
  });

  test('a step may stop its own series', () => {
    const { options, log, mark } = recorder();
    const series = serial([() => series.stop(), mark('never')]);
    expect([series.start(options).status, log]).toEqual(['stopped', []]);
  });

  test('one throw stops neither the clock nor the other listeners, and is reported once', () => {
    const { clock, options, errors, log, mark } = recorder();
    new Manual({ onUpdate: boom }).start(options);
    new Manual({ onUpdate: mark('drawn') }).start(options);
    const pause = wait(10).start(options);
    pause.subscribe(boom);
    pause.subscribe(mark('heard'));
    new Manual({ onStop: boom }).start(options).stop();
    clock.advance(10);
    clock.advance(10);
    expect([log, errors.length]).toEqual([['heard@10', 'drawn@10', 'drawn@20'], 3]);
  });

  test('listeners hear statuses in order even when one of them changes the status', () => {
    const pause = wait(10);
    const heard = [];
    pause.subscribe((status) => status === 'running' && pause.stop());
    pause.subscribe((status) => heard.push(status));
    pause.start(recorder().options);
    expect(heard).toEqual(['running', 'stopped']);
  });

  test('a failure that nobody takes is reported once; one that is awaited is not', async () => {
    const { clock } = recorder();
    const reportError = vi.fn();
    vi.stubGlobal('reportError', reportError);
    serial([parallel([boom])]).start({ clock });
    await call(boom).start({ clock }).finished;
    await expect(run(boom, { clock })).rejects.toThrow('boom');
    await clock.advanceAsync(0);
    expect(reportError).toHaveBeenCalledExactlyOnceWith(new Error('boom'));
  });

  test("an async listener's rejection goes to onError", async () => {
    const { clock, options, errors } = recorder();
    const pause = wait(1).start(options);
    pause.subscribe(() => Promise.reject('late'));
    await clock.advanceAsync(1);
    expect(errors).toEqual(['late']);
  });

  test('a throwing onError goes to the console where there is no reportError', () => {
    const error = vi.spyOn(console, 'error').mockImplementation(() => {});
    call(boom).start({ clock: recorder().clock, onError: boom });
    expect(error).toHaveBeenCalledOnce();
  });
});

describe('idle is free', () => {
  test('only a class with onUpdate costs frames, and a paused tree holds nothing', () => {
    const { clock } = recorder();
    new Manual().start({ clock });
    expect(clock.pending).toBe(0);
    const tree = parallel([wait(10), new Manual({ onUpdate() {} })]).start({ clock });
    expect(clock.pending).toBe(2);
    tree.pause();
    expect(clock.pending).toBe(0);
  });
});

describe('mistakes are named', () => {
  test('one command in two parents, or in itself, is refused by name', () => {
    const intro = wait(1).named('intro');
    const first = serial([intro]).named('first');
    const error = thrownBy(() => parallel([intro]));
    expect(error).toBeInstanceOf(CuelineError);
    expect(error.code).toBe('has-parent');
    expect(error.message).toContain('wait "intro" is already in serial "first"');
    const outer = serial([first]).named('outer');
    for (const culprit of [first, outer]) {
      expect(thrownBy(() => first.addCommand(culprit))).toMatchObject({
        code: 'cycle',
        message: expect.stringMatching(/^serial "(first|outer)" cannot be added to itself/),
      });
    }
  });

  test('a refused list changes nothing', () => {
    const good = wait(1);
    const taken = wait(1);
    serial([taken]);
    const player = new CommandPlayer();
    thrownBy(() => serial([good, good]));
    thrownBy(() => serial([good, 5]));
    thrownBy(() => serial([good], { loop: NaN }));
    thrownBy(() => layers({ a: good, b: taken }));
    thrownBy(() => player.addCommand([good, taken], 3));
    expect([player.layersCount, serial([good]).hasCommand(good)]).toEqual([0, true]);
  });

  test.each([
    ['invalid-step', '[object Promise]', () => serial([Promise.resolve()])],
    ['invalid-step', '"go"', () => run('go')],
    ['invalid-argument', 'loop count: 1.5', () => serial([], { loop: 1.5 })],
    ['invalid-argument', 'loop count: "3"', () => serial([], { loop: '3' })],
    ['invalid-argument', 'limit: 0', () => parallel([], { limit: 0 })],
    ['invalid-argument', 'limit: NaN', () => parallel([], { limit: NaN })],
    ['invalid-argument', 'options', () => serial(wait(1), wait(2))],
    ['invalid-argument', 'timeScale: NaN', () => Object.assign(wait(1), { timeScale: NaN })],
    ['invalid-argument', 'clock', () => wait(1).start({ clock: { now: 0 } })],
    ['invalid-argument', '{ clock }', () => wait(1).start(recorder().clock)],
    ['invalid-argument', '"reduce"', () => wait(1).start({ reducedMotion: 'reduce' })],
    ['invalid-argument', 'listener: undefined', () => wait(1).subscribe()],
    ['unknown-layer', '"adio". Use "audio"', () => layers({ audio: [] }).layer('adio')],
    ['unknown-layer', '-2', () => layers({}).addCommand(wait(1), -2)],
    ['unknown-step', '"end"', () => serial([wait(1)]).jumpTo('end')],
  ])('%s: %s', (code, text, mistake) => {
    expect(thrownBy(mistake)).toMatchObject({ code, message: expect.stringContaining(text) });
  });

  test('nesting of 1,000 works, and one more is refused at once', () => {
    const { clock, options, errors } = recorder();
    const deep = nest(1000, wait(100));
    expect(thrownBy(() => serial([deep])).code).toBe('depth');
    deep.start(options);
    deep.timeScale = 2;
    deep.seek(50);
    deep.reverse();
    deep.start().stop();
    deep.start();
    clock.advance(50);
    expect([deep.status, deep.totalDuration, errors]).toEqual(['completed', 100, []]);
    deep.destroy();
  });

  test('the depth of a removed step no longer counts', () => {
    const deep = nest(999, NullCommand.create());
    const series = serial([deep]);
    series.removeCommand(deep);
    expect(serial([series]).hasCommand(series)).toBe(true);
  });

  test('endless recursion through function steps fails with depth', async () => {
    const again = () => serial([again]);
    await expect(run(again, { clock: recorder().clock })).rejects.toMatchObject({ code: 'depth' });
  });
});

import { call, NullCommand, run, SerialCommandEnumerator, serial, wait } from 'cueline';
import { describe, expect, test, vi } from 'vitest';
import { throws } from '../flow/support.js';
import { recorder } from '../support/recorder.js';

test('an empty series, and a NullCommand inside one, let their parent go on', () => {
  const { clock, log, mark } = recorder();
  const empties = [
    new SerialCommandEnumerator(),
    serial([], { loop: -1 }),
    serial([NullCommand.create()]),
  ];
  serial([empties, mark('end')]).start({ clock });
  expect(log).toEqual(['end@0']);
});

test.each([
  [0, 1],
  [1, 1],
  [3, 3],
])('loop %d plays %d times', (loop, plays) => {
  const { clock, log, mark } = recorder();
  const series = serial([mark('lap')], { loop }).start({ clock });
  expect([log.length, series.currentLoop, series.status]).toEqual([plays, plays - 1, 'completed']);
});

test.each([-1, Infinity])('loop %d of instant steps plays one lap a frame', (loop) => {
  const { clock, log, mark } = recorder();
  const series = serial([mark('lap')], { loop }).start({ clock });
  clock.advance(16);
  clock.advance(1000);
  series.stop();
  expect([log, clock.pending]).toEqual([['lap@0', 'lap@16', 'lap@1016'], 0]);
});

test('it stops at the first failure, or with keepGoing gathers them all', async () => {
  const { options, log, mark } = recorder();
  const steps = () => [() => Promise.reject('a'), mark('after'), () => Promise.reject('b')];
  await expect(run(serial(steps()), options)).rejects.toBe('a');
  expect(log).toEqual([]);
  const error = await run(serial(steps(), { keepGoing: true }), options).catch((thrown) => thrown);
  expect([error instanceof AggregateError, error.errors, log.length]).toEqual([
    true,
    ['a', 'b'],
    1,
  ]);
});

test('a child that is stopped is skipped; one that is restarted is waited for', async () => {
  const { clock, log, mark } = recorder();
  const [skipped, restarted, destroyed] = [wait(100), wait(100), call(mark('never'))];
  const promise = run(serial([() => 1, skipped, restarted, destroyed, mark('end')]), { clock });
  destroyed.destroy();
  clock.advance(10);
  skipped.stop();
  clock.advance(10);
  restarted.start();
  clock.advance(1000);
  expect([log, await promise]).toEqual([['end@120'], [1, undefined, undefined, undefined, 'end']]);
});

describe('editing while it runs', () => {
  test('add, insert and remove keep the playhead', () => {
    const { clock, log, mark } = recorder();
    const [past, current, coming] = [call(mark('past')), wait(100), call(mark('never'))];
    const series = serial([past, current, coming], { loop: 2 }).start({ clock });
    series.addCommand(mark('last'));
    series.insert(mark('next'), 2);
    series.insert(mark('first'), 0);
    series.removeCommand(past);
    series.removeCommand(coming);
    clock.advance(30);
    series.removeCommand(current);
    expect(log).toEqual(['past@0', 'next@30', 'last@30', 'first@30', 'next@30', 'last@30']);
    expect([current.status, series.hasCommand(current), clock.pending]).toEqual([
      'stopped',
      false,
      0,
    ]);
  });

  test('clear stops the current step, and the series completes', () => {
    const { clock, log, mark } = recorder();
    const series = serial([wait(100), mark('never')], { loop: -1 }).start({ clock });
    series.clear();
    expect([series.status, log, clock.pending]).toEqual(['completed', [], 0]);
  });

  test('jumpTo sets the start, and goes back from inside a step', () => {
    const { clock, log, mark } = recorder();
    const back = () => void (log.length < 3 && series.jumpTo('again'));
    const series = serial([mark('never'), wait(10).named('again'), mark('lap'), back]);
    series.jumpTo(1);
    series.start({ clock });
    clock.advance(100);
    expect([log, series.status]).toEqual([['lap@10', 'lap@20', 'lap@30'], 'completed']);
  });

  test('finish completes early with a value', async () => {
    const { clock, log, mark } = recorder();
    const series = serial([() => series.finish('early'), mark('never')], { loop: 3 });
    expect([await run(series, { clock }), log]).toEqual(['early', []]);
  });

  test('a breakpoint pauses before its step, and step plays one at a time', () => {
    const { clock, log, mark } = recorder();
    const series = serial([mark('a'), mark('b'), wait(10), mark('c')], { loop: 2 });
    const remove = series.breakAt(1);
    series.start({ clock });
    expect([log, series.status]).toEqual([['a@0'], 'paused']);
    series.step();
    clock.advance(100);
    series.step();
    clock.advance(100);
    expect([log, series.status]).toEqual([['a@0', 'b@0'], 'paused']);
    series.step();
    expect([log.at(-1), series.status]).toEqual(['c@200', 'paused']);
    remove();
    series.resume();
    clock.advance(10);
    expect([log.length, series.status]).toEqual([6, 'completed']);
  });
});

describe('its values', () => {
  test('are one for each step, however often jumpTo goes round', async () => {
    let laps = 0;
    const series = serial([
      () => 'head',
      () => ++laps,
      () => void (laps < 5000 && series.jumpTo(1)),
    ]);
    expect(await run(series, recorder().options)).toEqual(['head', 5000, undefined]);
  });

  test('do not pile up when it is fed by add and remove', () => {
    const { clock } = recorder();
    let kept = 0;
    const series = serial([]);
    const feed = (last) => {
      const step = serial([wait(1)]);
      const next = call(({ results }) => {
        kept = Math.max(kept, results.length);
        for (const command of last) series.removeCommand(command);
        feed([step, next]);
      });
      series.addCommand([step, next]);
    };
    feed([]);
    series.start({ clock });
    clock.advance(5000);
    expect([series.status, kept < 200]).toEqual(['running', true]);
  });
});

test('a long series is edited anywhere as an array would be', () => {
  const { options, log } = recorder();
  const series = serial([]);
  const model = [];
  let seed = 1;
  const random = (below) => {
    seed = (seed * 48271) % 2147483647;
    return seed % below;
  };
  for (let id = 0; id < 6000; id++) {
    const index = [0, model.length, random(model.length + 1)][id % 3];
    model.splice(index, 0, { id, step: call(() => log.push(id)).named(`step ${id}`) });
    series.insert(model[index].step, index);
    if (id < 3000 || id % 10 === 0) continue;
    for (const { step } of model.splice(id % 2 ? 0 : random(model.length), 2))
      series.removeCommand(step);
  }
  series.jumpTo(`step ${model[10].id}`);
  series.start(options);
  expect(log).toEqual(model.slice(10).map(({ id }) => id));
});

test('a name finds the first step that has it, as named steps are removed', () => {
  const { clock } = recorder();
  const [first, second, other, last] = ['a', 'a', 'b', 'c'].map((name) => wait(10).named(name));
  const series = serial([wait(10), first, second, other, last]).start({ clock });
  const running = () => [first, second, other, last].findIndex((s) => s.status === 'running');
  series.jumpTo('a');
  expect(running()).toBe(0);
  series.removeCommand(first);
  series.jumpTo('c');
  series.jumpTo('a');
  expect(running()).toBe(1);
  series.removeCommand(other);
  expect(() => series.jumpTo('b')).toThrow('"b"');
  series.jumpTo('c');
  expect(running()).toBe(3);
});

test.each(['stop', 'finish', 'start'])('what keepGoing has put off is reported on %s', (end) => {
  const { clock, errors, options } = recorder();
  const error = new Error('save failed');
  const save = vi.fn().mockImplementationOnce(throws(error));
  const series = serial([save, wait(100)], { keepGoing: true }).start(options);
  series[end]();
  clock.advance(100);
  series.stop();
  expect(errors).toEqual([error]);
});

import { CommandPlayer, call, layers, parallel, run, serial, wait } from 'cueline';
import { describe, expect, test } from 'vitest';
import { recorder, thrownBy } from '../support/recorder.js';

describe('parallel', () => {
  test('values come in list order', async () => {
    const { clock } = recorder();
    const promise = run(parallel([serial([wait(20), () => 'slow']), () => 'fast']), { clock });
    clock.advance(20);
    expect(await promise).toEqual([[undefined, 'slow'], 'fast']);
    expect(await run(parallel([]), { clock })).toEqual([]);
  });

  test('limit and stagger space the starts, as totalDuration foretells', () => {
    const { clock, log, mark } = recorder();
    const steps = [100, 30, 5, 50].map((ms, index) => serial([mark(index), wait(ms)]));
    const group = parallel(steps, { limit: 2, stagger: 10 });
    serial([group, mark('end')]).start({ clock });
    clock.advance(1000);
    expect([log, group.totalDuration]).toEqual([['0@0', '1@10', '2@40', '3@50', 'end@100'], 100]);
  });

  test('keepGoing lets the others finish', async () => {
    const { clock, log, mark } = recorder();
    const steps = [() => Promise.reject('a'), serial([wait(10), mark('b')])];
    const { finished } = parallel(steps, { keepGoing: true }).start({ clock });
    await clock.advanceAsync(10);
    expect([(await finished).error.errors, log]).toEqual([['a'], ['b@10']]);
  });

  test('a command added while it runs starts at once, and a removed one is not waited for', () => {
    const { clock, log, mark } = recorder();
    const long = wait(1000);
    const group = parallel([long]).start({ clock });
    clock.advance(10);
    group.addCommand(serial([mark('added'), wait(10)]));
    group.removeCommand(long);
    clock.advance(10);
    expect([log, long.status, group.status]).toEqual([['added@10'], 'stopped', 'completed']);
  });
});

describe('a player', () => {
  test.each([0, 10])('a layer with loop count 3 plays 3 times (lap: %d ms)', (lap) => {
    const { clock, log, mark } = recorder();
    const player = new CommandPlayer();
    player.addCommandToLayer([mark('beat'), wait(lap)], 0);
    player.addCommandToLayer(mark('once'), 1);
    player.setLayerLoopCount(0, 3);
    player.start({ clock });
    clock.advance(100);
    expect(log.filter((entry) => entry.startsWith('beat'))).toHaveLength(3);
    expect([log.length, player.status, player.getLayerLoopCount(0)]).toEqual([4, 'completed', 3]);
  });

  test('a command goes to the last layer unless one is given, which is made if need be', () => {
    const player = new CommandPlayer();
    const [first, far, last, named] = [wait(1), wait(1), wait(1), wait(1)];
    player.addCommand(first);
    player.addCommand(far, 2);
    player.addCommand(last);
    player.addCommand(named, '__proto__');
    expect(player.layersCount).toBe(4);
    expect([first, far, last].map((step) => player.layer(2).hasCommand(step))).toEqual([
      false,
      true,
      true,
    ]);
    expect(player.layer('__proto__')).toBe(player.layer(3));
    player.removeCommandFromLayer(first, 2);
    player.removeCommand(far);
    expect([player.hasCommand(first), player.hasCommand(far)]).toEqual([true, false]);
  });

  test('layers come and go while it plays', () => {
    const { clock, log, mark } = recorder();
    const doomed = wait(1000);
    const player = layers({ doomed, short: wait(50) }).start({ clock });
    clock.advance(10);
    player.addCommand([mark('new'), wait(100), mark('end')], 'late');
    player.destroyLayer('doomed');
    clock.advance(100);
    expect([log, player.status, player.layersCount]).toEqual([
      ['new@10', 'end@110'],
      'completed',
      2,
    ]);
    expect(thrownBy(() => doomed.start()).code).toBe('destroyed');
  });

  test('a command added to a layer that has ended plays at once, while the player runs', () => {
    const { clock, log, mark } = recorder();
    const player = layers({ music: wait(100), effects: mark('first') }).start({ clock });
    clock.advance(10);
    player.addCommand([mark('second'), wait(200), mark('third')], 'effects');
    player.createLayer().addCommand(mark('fresh'));
    clock.advance(1000);
    expect([log, player.status]).toEqual([
      ['first@0', 'second@10', 'fresh@10', 'third@210'],
      'completed',
    ]);
  });

  test('its own loop waits for the longest layer', () => {
    const { clock, log, mark } = recorder();
    const player = layers({ a: [call(mark('a')), wait(10)], b: wait(30) }, { loop: 2 }).start({
      clock,
    });
    clock.advance(100);
    expect([log, player.currentLoop]).toEqual([['a@0', 'a@30'], 1]);
  });
});

import { AbstractCommand, call, layers, NullCommand, parallel, serial, wait } from 'cueline';
import { describe, expect, test } from 'vitest';
import { recorder, thrownBy } from '../support/recorder.js';

class Forever extends AbstractCommand {}

const beats = (mark, options?) =>
  serial([mark('a'), wait(500), mark('b'), wait(500), mark('c')], options);

describe('length', () => {
  test('adds up series, laps, scales, staggers and limits', () => {
    const fast = wait(400);
    fast.timeScale = 2;
    expect(serial([wait(100), () => {}, fast], { loop: 3 }).totalDuration).toBe(900);
    expect(layers({ a: wait(100), b: [wait(100), wait(50)] }).totalDuration).toBe(150);
    expect(parallel([wait(100), wait(100), wait(100)], { stagger: 30 }).totalDuration).toBe(160);
    expect(parallel([wait(100), wait(30), wait(90)], { limit: 2 }).totalDuration).toBe(120);
    expect(serial([wait(1)], { loop: -1 }).totalDuration).toBe(Infinity);
    expect(serial([], { loop: -1 }).totalDuration).toBe(0);
    expect(serial([wait(1), new Forever()]).totalDuration).toBeUndefined();
  });

  test('progress runs from 0 to 1, and over each lap of an endless loop', () => {
    const { clock } = recorder();
    const finite = serial([wait(100)], { loop: 4 });
    expect(finite.progress).toBe(0);
    finite.start({ clock });
    const endless = serial([wait(100)], { loop: -1 }).start({ clock });
    clock.advance(125);
    expect([finite.progress, endless.progress]).toEqual([0.3125, 0.25]);
    clock.advance(1000);
    expect(finite.progress).toBe(1);
  });
});

describe('seek', () => {
  test('fires no function step, and play goes on from there in the same run', async () => {
    const { clock, log, mark } = recorder();
    const series = beats(mark, { loop: 3 }).start({ clock });
    const { finished } = series;
    series.seek(2250);
    expect(log).toEqual(['a@0']);
    expect([series.currentLoop, series.progress]).toEqual([2, 0.75]);
    clock.advance(750);
    expect(log).toEqual(['a@0', 'b@250', 'c@750']);
    expect((await finished).status).toBe('completed');
  });

  test('goes to a named step or to a time as text', () => {
    const { clock } = recorder();
    const hit = NullCommand.create().named('hit');
    const tree = serial([wait(100), parallel([wait(900), serial([wait(150), hit])])]).start({
      clock,
    });
    tree.seek('hit');
    expect(tree.progress).toBe(0.25);
    tree.seek('0.5s');
    expect(tree.progress).toBe(0.5);
    expect(thrownBy(() => tree.seek('hti'))).toMatchObject({ code: 'unknown-step' });
    expect(thrownBy(() => tree.seek(-1))).toMatchObject({ code: 'invalid-duration' });
  });

  test('leaves a command that was not running paused there', () => {
    const { clock, log, mark } = recorder();
    const series = beats(mark).start({ clock });
    clock.advance(1000);
    series.seek(400);
    expect([series.status, clock.pending]).toEqual(['paused', 0]);
    series.resume();
    clock.advance(100);
    expect(log.at(-1)).toBe('b@1100');
  });

  test('to the end completes a running command, and a paused one on resuming', () => {
    const { clock } = recorder();
    const running = serial([wait(100)]).start({ clock });
    running.seek(5000);
    expect(running.status).toBe('completed');
    const paused = serial([wait(100)]).start({ clock });
    paused.pause();
    paused.seek(100);
    paused.seek(50);
    paused.seek(100);
    expect(paused.status).toBe('paused');
    paused.resume();
    expect(paused.status).toBe('completed');
  });

  test('moves a paused layer too, and leaves it paused', () => {
    const { clock, log, mark } = recorder();
    const player = layers({ a: [wait(500), mark('a')], b: [wait(500), mark('b')] }).start({
      clock,
    });
    player.layer('b').pause();
    player.seek(400);
    clock.advance(200);
    player.layer('b').resume();
    clock.advance(200);
    expect(log).toEqual(['a@100', 'b@300']);
  });

  test('from one of its own steps is exact', () => {
    const { clock, log, mark } = recorder();
    let again = true;
    const back = () => {
      if (again) series.seek(50);
      again = false;
    };
    const series = serial([wait(100), mark('a'), wait(100), back, mark('end')]).start({ clock });
    clock.advance(1000);
    expect(log).toEqual(['a@100', 'a@250', 'end@350']);
  });

  test('from a callback, is followed by a resume made in the same one', () => {
    const { clock } = recorder();
    const series = serial([wait(100)]).start({ clock });
    series.stop();
    call(() => {
      series.seek(50);
      series.resume();
    }).start({ clock });
    clock.advance(25);
    expect(series.progress).toBe(0.75);
  });

  test('keeps the values that function steps have given', () => {
    const { clock } = recorder();
    const seen = [];
    const series = serial([() => 'Ada', wait(100), ({ results }) => seen.push(results[0])]).start({
      clock,
    });
    series.seek(50);
    clock.advance(50);
    expect(seen).toEqual(['Ada']);
  });

  test('across a step of unknown length names it and changes nothing', () => {
    const { clock } = recorder();
    const after = call(() => {}).named('after');
    const series = serial([wait(100), new Forever().named('click'), after]).start({ clock });
    series.seek(60);
    for (const position of [150, 'after']) {
      const error = thrownBy(() => series.seek(position));
      expect(error.code).toBe('unknown-length');
      expect(error.message).toContain('Forever "click"');
    }
    clock.advance(39);
    expect(clock.pending).toBe(1);
    clock.advance(1);
    expect(clock.pending).toBe(0);
  });
});

describe('reverse', () => {
  test('at the end does not fire the last step again, and fires the others on the way back', () => {
    const { clock, log, mark } = recorder();
    const series = beats(mark).start({ clock });
    clock.advance(1200);
    expect(series.reversed).toBe(false);
    series.reverse();
    expect(series.reversed).toBe(true);
    clock.advance(1000);
    expect(log).toEqual(['a@0', 'b@500', 'c@1000', 'b@1700', 'a@2200']);
    expect([series.status, series.progress, clock.pending]).toEqual(['completed', 0, 0]);
  });

  test('runs back through laps and layers, and turns again', () => {
    const { clock, log, mark } = recorder();
    const player = layers(
      { long: [wait(100), mark('x'), wait(200)], short: [wait(50), mark('y')] },
      { loop: -1 },
    ).start({ clock });
    clock.advance(375);
    log.length = 0;
    player.reverse();
    clock.advance(300);
    player.reverse();
    clock.advance(25);
    expect(log).toEqual(['y@400', 'x@650', 'x@700']);
  });

  test('from a callback, follows a seek and a reverse made in the same one', () => {
    const { clock } = recorder();
    const series = serial([wait(1000)]).start({ clock });
    call(() => {
      series.seek(500);
      series.reverse();
      series.reverse();
    }).start({ clock });
    clock.advance(100);
    expect(series.progress).toBe(0.6);
  });

  test('at the instant of its start leaves out a step of unknown length that begins then', () => {
    const { clock } = recorder();
    const group = parallel([new Forever(), wait(50)]);
    const unsubscribe = group.subscribe(() => {
      unsubscribe();
      group.reverse();
    });
    serial([group]).start({ clock });
    expect([group.status, clock.pending]).toEqual(['completed', 0]);
  });

  test('a yoyo whose lap has no end to come back from fails by name', () => {
    const { options, errors } = recorder();
    const endless = wait(Infinity);
    serial([endless], { loop: 2, yoyo: true }).start(options);
    endless.stop();
    expect(errors).toMatchObject([{ message: expect.stringContaining('yoyo lap: Infinity') }]);
  });

  test('yoyo fires a step once at each turn, and can itself be reversed', () => {
    const { clock, log, mark } = recorder();
    const series = beats(mark, { loop: 3, yoyo: true }).start({ clock });
    clock.advance(3000);
    expect(log).toEqual(['a@0', 'b@500', 'c@1000', 'b@1500', 'a@2000', 'b@2500', 'c@3000']);
    series.start();
    clock.advance(1700);
    log.length = 0;
    series.reverse();
    clock.advance(1700);
    expect(log).toEqual(['b@4900', 'c@5400', 'b@5900', 'a@6400']);
    expect(series.status).toBe('completed');
  });
});

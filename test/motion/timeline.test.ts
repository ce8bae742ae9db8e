import { AbstractCommand, at, call, label, serial, timeline, tween, wait } from 'cueline';
import { describe, expect, test } from 'vitest';
import { deferred, recorder, thrownBy } from '../support/recorder.js';

class Click extends AbstractCommand {
  press() {
    this.complete();
  }
}

describe('positions', () => {
  test.each([
    [undefined, 1000],
    [250, 250],
    ['1.5s', 1500],
    ['+=100', 1100],
    ['-=0.1s', 900],
    ['-=5s', 0],
    ['<', 200],
    ['<+=50', 250],
    ['>', 500],
    ['> -= 50', 450],
    ['hit', 600],
    ['hit-=100', 500],
    ['short+=1', 201],
  ])('%j is %i ms', (position, expected) => {
    const { clock, log, mark } = recorder();
    const step = mark('go');
    const scene = timeline([
      wait(1000),
      [at(200, wait(300).named('short')), false],
      at(600, label('hit')),
      position === undefined ? step : at(position, step),
    ]).start({ clock });
    clock.advance(2000);
    expect([log, scene.totalDuration]).toEqual([[`go@${expected}`], Math.max(1000, expected)]);
  });

  test('an overlap reaches back past steps that have yet to start', () => {
    const { clock, log, mark } = recorder();
    timeline([wait(1000), mark('a'), wait(50), at('-=100', mark('b')), mark('c')]).start({ clock });
    clock.advance(2000);
    expect(log).toEqual(['b@950', 'a@1000', 'c@1050']);
  });

  test('seek finds a label, and the values are those of that time', () => {
    const point = { x: 0, y: 0 };
    const options = { duration: 100, ease: 'linear' };
    const scene = timeline([
      tween(point, { x: 100 }, options),
      label('hit'),
      at('-=40', tween(point, { y: 100 }, options)),
    ]);
    scene.seek('hit');
    expect([point, scene.status]).toEqual([{ x: 100, y: 40 }, 'paused']);
  });

  test('function steps fire 9 times in 3 laps, never in a seek, and not again at the turn', () => {
    const { clock, log, mark } = recorder();
    const scene = timeline(
      [0, 500, 1000].map((time) => at(time, mark(time))),
      { loop: 3 },
    ).start({ clock });
    clock.advance(3000);
    expect(log).toHaveLength(9);
    scene.reverse();
    clock.advance(600);
    scene.seek(200);
    expect(log.slice(9)).toEqual(['500@3500']);
  });
});

describe('as a series', () => {
  test('waits for a step of unknown length, and overlaps go on from there', () => {
    const { clock, log, mark } = recorder();
    const click = new Click();
    const scene = timeline([
      wait(100),
      click,
      at('<+=10', mark('prompt')),
      at('+=20', wait(200)),
      at('-=50', mark('late')),
    ]).start({ clock });
    clock.advance(500);
    click.press();
    clock.advance(500);
    expect([log, scene.status, scene.totalDuration]).toEqual([
      ['prompt@110', 'late@670'],
      'completed',
      undefined,
    ]);
  });

  test('an overlap with an unknown end begins at that end', () => {
    const { clock, log, mark } = recorder();
    const click = new Click();
    timeline([wait(200), click, at('-=100', mark('next'))]).start({ clock });
    clock.advance(500);
    click.press();
    expect(log).toEqual(['next@500']);
  });

  test("'>' waits for the previous step alone, and the next step for all", () => {
    const { clock, log, mark } = recorder();
    const click = new Click();
    timeline([wait(1000), at(0, click), at('>+=5', mark('reply')), mark('end')]).start({ clock });
    clock.advance(300);
    click.press();
    clock.advance(2000);
    expect(log).toEqual(['reply@305', 'end@1000']);
  });

  test('waits for a promise, and passes its value on over a label', async () => {
    const { clock } = recorder();
    const { promise, resolve } = deferred();
    const seen = [];
    timeline([() => promise, label('loaded'), ({ input, now }) => seen.push(input, now)]).start({
      clock,
    });
    clock.advance(70);
    resolve('level');
    await clock.advanceAsync(0);
    expect(seen).toEqual(['level', 70]);
  });

  test('goes on at once from a step that is stopped, and fails with one that fails', () => {
    const { clock, log, mark, options, errors } = recorder();
    const [skipped, beside] = [wait(1000), wait(1000)];
    const error = new Error('no');
    timeline([
      skipped,
      mark('on'),
      beside,
      at('<+=10', () => {
        throw error;
      }),
    ]).start(options);
    clock.advance(100);
    skipped.stop();
    clock.advance(100);
    expect([log, errors, beside.status, clock.pending]).toEqual([
      ['on@100'],
      [error],
      'stopped',
      0,
    ]);
  });

  test('seeks up to a step of unknown length, and names it beyond', () => {
    const scene = timeline([wait(100), new Click().named('ok'), label('after')]);
    scene.seek(50);
    expect(thrownBy(() => scene.seek('after')).message).toContain('Click "ok"');
  });

  test('an empty one completes, and 20,000 steps finish', () => {
    const { clock } = recorder();
    expect(timeline([]).start({ clock }).status).toBe('completed');
    const long = timeline(Array.from({ length: 20_000 }, () => wait(1))).start({ clock });
    clock.advance(20_000);
    expect(long.status).toBe('completed');
  });

  test('nests deeply', () => {
    let scene = serial([wait(10)]);
    for (let depth = 0; depth < 200; depth++) scene = timeline([at(1, scene)]);
    expect(scene.totalDuration).toBe(210);
  });
});

test('mistakes are named, and leave the steps free', () => {
  const step = call(() => {});
  expect(thrownBy(() => timeline([at('hti', step), label('hit')])).code).toBe('unknown-step');
  for (const position of [-1, '+=soon', '', '5 parsecs', '+=', Infinity, null, '10+=5', '<<']) {
    expect(thrownBy(() => at(position, step)).code, `${position}`).toBe('invalid-duration');
  }
  for (const name of ['', '2s', '<', 'a+=1', 3]) {
    expect(thrownBy(() => label(name)).code).toBe('invalid-argument');
  }
  expect(thrownBy(() => timeline([step, 'hit'])).code).toBe('invalid-step');
  expect(timeline([step]).totalDuration).toBe(0);
});

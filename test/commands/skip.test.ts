import { getEventListeners } from 'node:events';
import {
  AbstractCommand,
  call,
  createMachine,
  ensure,
  everyFrame,
  gate,
  layers,
  parallel,
  race,
  repeat,
  script,
  serial,
  skip,
  timeout,
  tween,
  wait,
  waitForEvent,
  waitUntil,
} from 'cueline';
import { describe, expect, test, vi } from 'vitest';
import { deferred, recorder, thrownBy } from '../support/recorder.js';

test('plays the rest of a cutscene now, in order, with no time passing', async () => {
  const { clock, options, log, mark } = recorder();
  const hero = { x: 0, glow: 0 };
  const page = new EventTarget();
  const grant = ({ input, now }) => log.push(`grant ${input} at ${now} with x ${hero.x}`);
  const cutscene = layers({
    story: [tween(hero, { x: 100 }, { duration: 1000 }), waitForEvent(page, 'click'), grant],
    light: [wait(500), mark('light'), tween(hero, { glow: 1 }, { duration: 5000 })],
  });
  serial([cutscene, wait(100), mark('after')]).start(options);
  clock.advance(200);
  skip(cutscene);
  expect(log).toEqual(['light@200', 'grant undefined at 200 with x 100']);
  expect([hero, cutscene.status]).toEqual([{ x: 100, glow: 1 }, 'completed']);
  expect(getEventListeners(page, 'click')).toHaveLength(0);
  clock.advance(100);
  expect([log.at(-1), clock.pending]).toEqual(['after@300', 0]);
});

class Dialogue extends AbstractCommand {
  shown = false;
  onStart() {
    this.shown = true;
  }
  onStop() {
    this.shown = false;
  }
}

describe.each([
  ['a gate', gate],
  ['waitUntil', () => waitUntil(() => false)],
  ['everyFrame', () => everyFrame(() => {})],
  ['an endless wait', () => wait(Infinity)],
  ['a command of the user’s own', () => new Dialogue()],
  ['a gate under a timeout', () => timeout(gate(), 10)],
  ['a gate in a race', () => race([gate(), serial([wait(10), () => 'too late'])])],
  [
    'a machine that waits for an event',
    () => createMachine({ initial: 'a', states: { a: {} } }).asCommand(),
  ],
])('%s', (_, build) => {
  test.each([0, 5])('completes with undefined, reached %d ms after the skip', async (delay) => {
    const { clock, options, errors } = recorder();
    const step = build();
    const series = serial([wait(delay), step]).start(options);
    skip(series);
    expect([series.status, step.shown ?? false, clock.pending, errors]).toEqual([
      'completed',
      false,
      0,
      [],
    ]);
    expect(await step.finished).toEqual({ status: 'completed', value: undefined });
  });
});

test('an endless loop ends with its lap, and a finite one plays out', () => {
  const { clock, options, log, mark } = recorder();
  const tree = parallel([
    serial([wait(100), mark('endless')], { loop: -1 }),
    repeat(serial([wait(10), mark('every')]), { every: 300 }),
    repeat(serial([wait(200), mark('finite')]), 2),
  ]).start(options);
  clock.advance(150);
  log.length = 0;
  skip(tree);
  expect(log.filter((entry) => !entry.startsWith('every'))).toEqual([
    'finite@150',
    'endless@150',
    'finite@150',
  ]);
  expect(tree.status).toBe('completed');
});

test('a promise is still awaited, within its real time limit, and the rest follows at once', async () => {
  const { clock, options, errors, log, mark } = recorder();
  const [answered, silent] = [deferred(), deferred()];
  const series = serial([
    timeout(() => answered.promise, 1000),
    wait('1h'),
    mark('saved'),
    timeout(() => silent.promise, 1000),
  ]).start(options);
  skip(series);
  await clock.advanceAsync(900);
  answered.resolve();
  await clock.advanceAsync(999);
  expect([log, series.status]).toEqual([['saved@900'], 'running']);
  await clock.advanceAsync(1);
  expect([errors.map(({ code }) => code), clock.pending]).toEqual([['timeout'], 0]);
});

test('so is an async onStart, and a stop meanwhile holds', async () => {
  const { clock, options, log, mark } = recorder();
  const loading = deferred();
  class Load extends AbstractCommand {
    async onStart() {
      this.complete(await loading.promise);
    }
  }
  const series = serial([
    new Load(),
    mark('loaded'),
    timeout(() => new Promise(() => {}), 50),
  ]).start(options);
  skip(series);
  expect(log).toEqual([]);
  loading.resolve();
  await clock.advanceAsync(0);
  series.stop();
  expect([log, clock.pending]).toEqual([['loaded@0'], 0]);
});

test('a command that counts frames is given them', () => {
  class Typewriter extends AbstractCommand {
    letters = 0;
    onUpdate() {
      if (++this.letters === 40) this.complete();
    }
  }
  const line = new Typewriter().start(recorder().options);
  skip(line);
  expect([line.letters, line.status]).toEqual([40, 'completed']);
});

test('reaches through pauses, breakpoints, clean-ups, scripts and machines', () => {
  const { clock, options, log, mark } = recorder();
  const door = createMachine(
    { initial: 'shut', states: { shut: { after: { 500: 'open' } }, open: { final: true } } },
    { clock },
  );
  const series = serial([
    ensure(wait(100), serial([wait(100), gate(), mark('cleaned')])),
    script(function* () {
      yield* wait(100);
      yield* door.asCommand();
    }),
    mark('end'),
  ]).start(options);
  series.breakAt(2);
  series.pause();
  skip(series);
  expect([log, door.state, series.status]).toEqual([['cleaned@0', 'end@0'], 'open', 'completed']);
  series.start();
  expect([series.status, clock.pending]).toEqual(['running', 1]);
});

test('from one of its own steps, before its start and after its end', () => {
  const { options, log, mark } = recorder();
  const series = serial([() => skip(series), wait(100), mark('once')]);
  skip(series.start(options));
  const point = { x: 0 };
  skip(tween(point, { x: 5 }));
  expect([log, point.x]).toEqual([['once@0'], 5]);
});

test('from a listener in the middle of a tick, it happens at that very instant', () => {
  const { clock, options, log, mark } = recorder();
  const step = call(() => serial([wait(25), mark('inside')]));
  step.subscribe((status) => status === 'running' && skip(step));
  serial([wait(3), step, mark('next')]).start(options);
  clock.advance(1000);
  expect(log).toEqual(['inside@3', 'next@3']);
});

test('backward, it plays back to the start', () => {
  const { clock } = recorder();
  const point = { x: 0 };
  const move = serial([tween(point, { x: 100 })]).start({ clock });
  clock.advance(100);
  move.reverse();
  skip(move);
  expect([point.x, move.status]).toEqual([0, 'completed']);
});

test('a script with no end is cut short, and named', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const idle = script(function* () {
    for (;;) yield* wait(100);
  }).start(recorder().options);
  skip(idle);
  expect([idle.status, warn.mock.calls]).toEqual([
    'completed',
    [[expect.stringContaining('no end of script')]],
  ]);
});

test('a failure on the way fails it, and what is no command is refused', () => {
  const { options, errors } = recorder();
  skip(serial([wait(1), call(() => JSON.parse('{'))]).start(options));
  expect(errors).toEqual([expect.any(SyntaxError)]);
  expect(thrownBy(() => skip(undefined)).message).toContain('Invalid command: undefined');
});

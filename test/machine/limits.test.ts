import { CommandQueue, createMachine, each, inspect, serial, wait } from 'cueline';
import { describe, expect, test } from 'vitest';
import { recorder } from '../support/recorder.js';

const codes = (errors) => errors.map(({ code }) => code);

/** A machine that completes when `run` has. */
const around = (run, rest) =>
  createMachine({ initial: 'a', states: { a: { run, onDone: 'b', ...rest }, b: { final: true } } });

test.each([
  ['a run', { run: () => wait(0.1 + 0.2 - 0.3), onDone: 'loop' }],
  ['a timer', { after: { [0.1 + 0.2 - 0.3]: 'loop' } }],
])('a loop through %s as long as a rounding error is a livelock', (_, loop) => {
  const { options, clock, errors } = recorder();
  createMachine({ initial: 'loop', states: { loop } }).start(options);
  clock.advance(16);
  expect([codes(errors), clock.now]).toEqual([['livelock'], 16]);
});

test('many short waits within one tick are no livelock', () => {
  const { options, clock, errors } = recorder();
  let laps = 0;
  const loop = { enter: () => laps++, after: { 0.5: 'loop' } };
  createMachine({ initial: 'loop', states: { loop } }).start(options);
  clock.advance(6000);
  expect([laps, errors]).toEqual([12_001, []]);
});

describe.each([
  ['with a run', () => around(() => 1)],
  ['with none', () => createMachine({ initial: 'a', states: { a: { final: true } } })],
])('one machine %s serves 12,000 instant items', (_, make) => {
  const items = Array.from({ length: 12_000 }, (_, index) => index);

  test('of a series', () => {
    const { options, errors } = recorder();
    const machine = make();
    const all = serial(items.map(() => machine.asCommand())).start(options);
    expect([all.status, errors]).toEqual(['completed', []]);
  });

  test('of each, with the context of its item', async () => {
    const { options, errors } = recorder();
    const machine = make();
    const all = each(items, (item) => machine.asCommand({ context: { item } })).start(options);
    const { value } = await all.finished;
    expect([value.map(({ item }) => item), errors]).toEqual([items, []]);
  });

  test('of a queue', () => {
    const { options, errors } = recorder();
    const machine = make();
    const queue = new CommandQueue(options);
    queue.pause();
    const jobs = items.map(() => queue.add(machine.asCommand()));
    queue.resume();
    expect([jobs.at(-1).status, errors]).toEqual(['completed', []]);
  });
});

describe('machines nested 999 deep as steps', () => {
  function tower(levels) {
    const { options, ...rest } = recorder();
    const machines = [];
    const exits = [];
    let step = wait(100);
    for (let level = 0; level < levels; level++) {
      const inner = step;
      const onError = { action: ({ event }) => options.onError(event.error) };
      machines.push(around(() => inner, { exit: () => exits.push(level), onError }));
      step = machines[level].asCommand();
    }
    const statuses = () => [...new Set(machines.map(({ status }) => status))];
    return { root: step.start(options), exits, statuses, ...rest };
  }
  const innermostFirst = Array.from({ length: 999 }, (_, level) => level);

  test('pause, scale and complete', () => {
    const { root, clock, errors, exits, statuses } = tower(999);
    root.pause();
    clock.advance(500);
    root.resume();
    root.timeScale = 2;
    clock.advance(49);
    expect([statuses(), inspect(root).status]).toEqual([['running'], 'running']);
    clock.advance(1);
    expect([root.status, exits, errors]).toEqual(['completed', innermostFirst, []]);
  });

  test('stop', () => {
    const { root, clock, errors, exits, statuses } = tower(999);
    root.stop();
    expect([statuses(), exits, errors, clock.pending]).toEqual([
      ['stopped'],
      innermostFirst,
      [],
      0,
    ]);
  });

  test('and far deeper are refused', () => {
    expect(codes(tower(1100).errors)).toEqual(['depth']);
  });
});

test.each([false, true])(
  'states nested 999 deep, parallel: %s, do all that others do',
  (parallel) => {
    const { options, clock, errors } = recorder();
    let exits = 0;
    let state = { run: () => wait(5), final: !parallel };
    for (let level = 1; level < 999; level++) {
      state = {
        ...(parallel ? { parallel } : { initial: 's' }),
        states: { s: state },
        enter: ({ spawn }) => spawn(wait(100)),
        exit: () => exits++,
        always: { guard: () => false },
      };
    }
    const saves = [];
    const on = { again: { target: 's', action: () => saves.push(machine.save()) } };
    const machine = createMachine({ initial: 's', on, states: { s: state } }).start(options);
    clock.advance(5);
    machine.send('again');
    machine.start({ restore: saves[0] });
    expect([clock.pending, inspect(machine).states]).toEqual([999, machine.states]);
    machine.stop();
    expect([exits, clock.pending, errors]).toEqual([3 * 998, 0, []]);
  },
);

describe('many regions', () => {
  const wide = (count, region) => ({
    parallel: true,
    states: Object.fromEntries(Array.from({ length: count }, (_, at) => [`r${at}`, region(at)])),
  });

  test.each([
    ['timers', { after: { 10: 'b' } }],
    ['ready promises', { run: async () => {}, onDone: 'b' }],
  ])('whose %s end together are no livelock', async (_, a) => {
    const { options, clock, errors } = recorder();
    const region = () => ({ initial: 'a', states: { a, b: { final: true, run: () => {} } } });
    const machine = createMachine(wide(10_500, region)).start(options);
    await clock.advanceAsync(10);
    expect([machine.status, errors]).toEqual(['completed', []]);
  });

  test('give a true snapshot after each step, whatever its number of leaves', () => {
    const { options, clock } = recorder();
    const both = { parallel: true, states: { x: {}, y: {} }, after: { 5: 'a' } };
    const region = (at) => ({
      initial: 'a',
      states: {
        a: { after: { [1 + (at % 7)]: ['a', 'b', 'both'][at % 3] } },
        b: { after: { 3: 'a' } },
        both,
      },
    });
    const machine = createMachine(wide(30, region)).start(options);
    const leaves = Array.from({ length: 30 }, (_, at) =>
      ['a', 'b', 'both.x', 'both.y'].map((name) => `r${at}.${name}`),
    ).flat();
    const heard = [];
    machine.subscribe(({ states }) =>
      heard.push([states, leaves.filter((leaf) => machine.matches(leaf))]),
    );
    clock.advance(20);
    expect(heard.length).toBeGreaterThan(50);
    for (const [index, [states, active]] of heard.entries()) {
      expect(states).toEqual(active);
      expect(states).not.toEqual(heard[index - 1]?.[0]);
      expect(Object.isFrozen(states)).toBe(true);
    }
  });
});

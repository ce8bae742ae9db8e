import { createMachine, createScope, defineMachine, serial, skip, wait } from 'cueline';
import { describe, expect, test, vi } from 'vitest';
import { recorder, thrownBy } from '../support/recorder.js';

describe('context', () => {
  const enemy = defineMachine({
    context: () => ({ hp: 3, speed: 1, loot: [] }),
    initial: 'alive',
    states: {
      alive: { on: { hit: { update: () => ({ hp: 0 }) }, die: 'dead' } },
      dead: { final: true },
    },
  });

  test('as an option lies over the definition, before the start too, and is kept', () => {
    const machine = createMachine(enemy, { context: { hp: 9 } });
    expect(machine.getSnapshot().context).toEqual({ hp: 9, speed: 1, loot: [] });
    machine.start({ context: { speed: 2 } }).send('hit');
    expect(machine.start().context).toEqual({ hp: 9, speed: 2, loot: [] });
    expect(Object.isFrozen(machine.context)).toBe(true);
    expect(machine.start({ context: {} }).context.speed).toBe(1);
  });

  test('as a function is called once for each start, so that nothing is shared', () => {
    const context = vi.fn(enemy.context);
    const machine = createMachine({ ...enemy, context }, { context: () => ({ path: [] }) });
    const first = machine.context;
    expect(machine.start().context).toBe(first);
    const second = machine.start().context;
    expect([second.loot === first.loot, second.path === first.path]).toEqual([false, false]);
    expect(context).toHaveBeenCalledTimes(2);
  });

  test('that cannot be made leaves a running machine as it was', () => {
    const machine = createMachine(enemy).start();
    machine.send('hit');
    expect(thrownBy(() => machine.start({ context: () => {} })).message).toMatch(
      /context: undefined/,
    );
    expect([machine.status, machine.context.hp]).toEqual(['running', 0]);
    expect(machine.start().context.hp).toBe(3);
  });

  test('of one step does not reach the next', async () => {
    const machine = createMachine({ ...enemy, initial: 'dead' });
    const both = serial([machine.asCommand({ context: { hp: 9 } }), machine.asCommand()]).start();
    expect((await both.finished).value.map(({ hp }) => hp)).toEqual([9, 3]);
  });

  test('of a save wins over the option, also in a step, which a bad save fails', async () => {
    const { options } = recorder();
    const machine = createMachine(enemy).start();
    machine.send('hit');
    const restore = JSON.stringify(machine.save());
    machine.asCommand({ restore, context: { hp: 9, added: true } }).start(options);
    expect(machine.context).toMatchObject({ hp: 0, added: true });
    const { finished } = machine.asCommand({ restore: '{' }).start(options);
    expect(await finished).toMatchObject({ error: { code: 'invalid-save' } });
  });
});

describe('a step that restores under a pause', () => {
  const wolf = defineMachine({
    context: { hp: 3 },
    initial: 'resting',
    states: {
      resting: { on: { wake: 'hunting' } },
      hunting: { after: { 100: 'dead' } },
      dead: { final: true },
    },
  });

  function setUp() {
    const { clock, options } = recorder();
    const original = createMachine(wolf, { context: { hp: 1 } }).start(options);
    original.send('wake');
    clock.advance(40);
    const level = createScope(options);
    level.pause();
    return { clock, level, original, machine: createMachine(wolf) };
  }

  test('shows its save at once, saves it whole again, and lets no time pass', () => {
    const { clock, level, original, machine } = setUp();
    const restore = original.save();
    const step = level.spawn(machine.asCommand({ restore }));
    clock.advance(1000);
    expect([machine.state, machine.context.hp]).toEqual(['hunting', 1]);
    expect(machine.save()).toEqual(restore);
    level.resume();
    clock.advance(59);
    expect(step.status).toBe('running');
    clock.advance(1);
    expect(step.status).toBe('completed');
  });

  test('into a final state completes when the pause ends', () => {
    const { clock, level, original, machine } = setUp();
    clock.advance(60);
    const step = level.spawn(machine.asCommand({ restore: original.save() }));
    expect([machine.state, step.status]).toEqual(['dead', 'running']);
    level.resume();
    expect(step.status).toBe('completed');
  });

  test('waits as any step does if there is no save', () => {
    const { level, machine } = setUp();
    level.spawn(machine.asCommand({ restore: null }));
    expect(machine.status).toBe('idle');
    level.resume();
    expect(machine.status).toBe('running');
  });
});

describe('a named delay', () => {
  const wolf = (rest) => ({
    context: { tired: 2 },
    delays: { rest, hunt: '1s' },
    initial: 'resting',
    states: {
      resting: {
        after: { rest: 'hunting' },
        on: { nap: 'resting', tire: { update: ({ context }) => ({ tired: context.tired + 1 }) } },
      },
      hunting: { after: { hunt: 'resting' } },
    },
  });
  const byContext = ({ context, event }) => event.length ?? context.tired * 100;

  test('is computed on each entry, from the context and the event', () => {
    const { options, clock, log } = recorder();
    const machine = createMachine(wolf(byContext)).start(options);
    machine.onStateChange((state) => log.push(`${state}@${clock.now}`));
    machine.send('tire');
    clock.advance(1400);
    machine.send('nap', { length: '0.5s' });
    clock.advance(500);
    expect(log).toEqual(['hunting@200', 'resting@1200', 'resting@1400', 'hunting@1900']);
  });

  test('keeps its time left in a save, and is not computed again', () => {
    const { options, clock } = recorder();
    const first = createMachine(wolf(byContext)).start(options);
    clock.advance(50);
    const restore = first.save();
    expect(restore.after).toEqual([{ state: 'resting', delay: '200', name: 'rest', left: 150 }]);
    const rest = vi.fn();
    const second = createMachine(wolf(rest), options).start({ restore: JSON.stringify(restore) });
    expect(second.save()).toEqual(restore);
    clock.advance(149);
    expect(second.state).toBe('resting');
    clock.advance(1);
    expect([second.state, rest.mock.calls]).toEqual(['hunting', []]);
  });

  test.each([-1, Number.NaN, undefined, 'soon'])(
    'that comes to %s is reported, and never fires',
    (bad) => {
      const { options, clock, errors } = recorder();
      const machine = createMachine(wolf(() => bad)).start(options);
      expect(errors).toMatchObject([
        { code: 'invalid-duration', message: expect.stringContaining('"rest"') },
      ]);
      expect([machine.start({ restore: machine.save() }).state, clock.pending]).toEqual([
        'resting',
        0,
      ]);
    },
  );

  test('that is misspelt or is no time is refused when the machine is made', () => {
    const misspelt = { ...wolf(5), after: { rset: {} } };
    expect(thrownBy(() => createMachine(misspelt)).message).toMatch(/"rset".*mean "rest"/);
    expect(thrownBy(() => createMachine(wolf('soon'))).message).toMatch(/delay "rest": "soon"/);
  });
});

test("onAny takes what its state's on does not, before the parent's on, and no event of the machine's own", () => {
  const { options, clock, log } = recorder();
  const note = (name) => ({ action: ({ event }) => log.push(`${name} ${event.type}`) });
  const machine = createMachine({
    initial: 'a',
    on: { outer: note('parent'), passed: note('parent') },
    states: {
      a: {
        run: wait(1),
        after: { 2: { guard: () => false } },
        on: { own: note('on'), refused: { guard: () => false }, '*': note('star') },
        onAny: { ...note('any'), guard: ({ event }) => event.type !== 'passed' },
      },
    },
  }).start(options);
  clock.advance(5);
  for (const event of ['own', 'refused', 'other', 'outer', 'passed', '*']) machine.send(event);
  expect(log).toEqual([
    'on own',
    'any refused',
    'any other',
    'any outer',
    'parent passed',
    'star *',
  ]);
  expect([machine.can('other'), machine.can('passed')]).toEqual([true, true]);
});

describe('onRestore', () => {
  function till(onRestore, outer) {
    const { options, log, mark } = recorder();
    const paying = { run: [mark('pay'), wait(100)], after: { 500: 'checking' }, onRestore };
    const machine = createMachine({
      initial: 'shop',
      states: {
        shop: {
          initial: 'paying',
          states: { paying, checking: { run: mark('check') } },
          onRestore: outer,
        },
        street: { onRestore: 'shop' },
      },
    }).start(options);
    const reload = () => machine.start({ restore: machine.save() });
    return { machine, log, reload };
  }

  test('is taken in place of the run, and only by a restore', () => {
    const { machine, log, reload } = till('checking');
    machine.subscribe(({ state }) => log.push(state));
    reload();
    expect(log).toEqual(['pay@0', 'shop.checking', 'check@0']);
  });

  test('with no target leaves the state and its timers, without the run', () => {
    const { log, reload } = till({ action: ({ spawn }) => spawn(() => log.push('spawned')) });
    expect(reload().save().after).toMatchObject([{ left: 500 }]);
    expect(log).toEqual(['pay@0', 'spawned']);
  });

  test('whose guard fails lets the run start over', () => {
    const { log, reload } = till({ target: 'checking', guard: () => false });
    expect([reload().state, log]).toEqual(['shop.paying', ['pay@0', 'pay@0']]);
  });

  test('of a parent comes first, and is not taken by the states that it leads to', () => {
    expect(till('checking', 'street').reload().state).toBe('street');
    expect(till('checking', {}).reload().state).toBe('shop.checking');
    expect(till('checking', 'shop').reload().state).toBe('shop.paying');
  });

  test.each(['exit', 'action'])(
    'also guards a state that a save from %s was about to reach',
    (key) => {
      const pay = vi.fn();
      const saves = [];
      const { exit, action } = { [key]: () => saves.push(machine.save()) };
      const machine = createMachine({
        initial: 'cart',
        states: {
          cart: { exit, on: { buy: { target: 'paying', action } } },
          paying: { run: pay, onRestore: 'checking' },
          checking: {},
        },
      }).start();
      machine.send('buy');
      expect([machine.start({ restore: saves[0] }).state, pay.mock.calls.length]).toEqual([
        'checking',
        1,
      ]);
    },
  );
});

test('skip plays a machine as far as it goes alone, and then ends its step', () => {
  const { options, log, mark } = recorder();
  const machine = createMachine({
    initial: 'a',
    states: { a: { after: { 500: 'b' } }, b: { enter: mark('b'), exit: mark('left') } },
  });
  const scene = serial([machine.asCommand(), mark('next')]).start(options);
  skip(scene);
  expect([log, scene.status]).toEqual([['b@0', 'left@0', 'next@0'], 'completed']);
});

import { CommandQueue, createMachine, createScope, inspect, serial, wait } from 'cueline';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { lifecycle } from '../../src/kernel/hooks.js';
import { recorder } from '../support/recorder.js';

afterEach(() => vi.restoreAllMocks());

const inState = (a, options) =>
  createMachine({ initial: 'a', on: { leave: 'b', again: 'a' }, states: { a, b: {} } }, options);

describe.each(['enter', 'run', 'action'])('what %s spawns', (key) => {
  function started(step, rest, options) {
    let spawned;
    const callback = ({ spawn }) => {
      spawned = spawn(step);
    };
    const state = key === 'action' ? { on: { go: { action: callback } } } : { [key]: callback };
    const machine = inState({ ...rest, ...state }, options).start();
    machine.send('go');
    return { machine, spawned };
  }

  test("follows the machine's clock, pause and scale", () => {
    const { options, clock, log, mark } = recorder();
    const { machine } = started(serial([wait(100), mark('end')]), {}, options);
    machine.pause();
    clock.advance(1000);
    machine.resume();
    machine.timeScale = 2;
    clock.advance(1000);
    expect(log).toEqual(['end@1050']);
  });

  test('has stopped by the time of exit', () => {
    const { options, clock, log } = recorder();
    const exit = () => log.push(spawned.status);
    const { machine, spawned } = started(wait(100), { exit }, options);
    machine.send('leave');
    expect([log, clock.pending]).toEqual([['stopped'], 0]);
  });

  test("fails without the state's onError, and is reported once", () => {
    const { options, clock, errors } = recorder();
    const boom = () => {
      throw 'boom';
    };
    const { machine } = started(serial([wait(5), boom]), { onError: 'b' }, options);
    clock.advance(5);
    expect([machine.state, errors]).toEqual(['a', ['boom']]);
  });

  test('is inspected under its state, and is not saved', () => {
    const { options } = recorder();
    const { machine } = started(wait(100).named('shot'), {}, options);
    expect(inspect(machine).children[0].children).toMatchObject([{ name: 'shot' }]);
    expect(machine.save()).toEqual(inState({}).start().save());
  });
});

test('spawned work neither holds back onDone nor sets it off', () => {
  const { options, clock, log, mark } = recorder();
  const run = ({ spawn }) => {
    spawn(wait(1));
    spawn(wait(500));
    return wait(50);
  };
  inState({ run, onDone: { target: 'b', action: mark('done') } }, options).start();
  clock.advance(100);
  expect([log, clock.pending]).toEqual([['done@50'], 0]);
});

test('an action spawns in the innermost state that its transition stays within', () => {
  const shots = {};
  const action = ({ event, spawn }) => {
    shots[event.type] = spawn(wait(100));
  };
  const flying = () => Object.keys(shots).filter((name) => shots[name].status === 'running');
  const machine = createMachine({
    initial: 'level',
    states: {
      level: {
        initial: 'walking',
        on: { fire: { action }, quit: { target: 'menu', action } },
        states: { walking: { on: { kick: { action }, jump: { target: 'air', action } } }, air: {} },
      },
      menu: {},
    },
  }).start(recorder().options);
  for (const event of ['fire', 'kick', 'jump']) machine.send(event);
  expect(flying()).toEqual(['fire', 'jump']);
  machine.send('quit');
  expect(flying()).toEqual(['quit']);
  machine.stop();
  expect(flying()).toEqual([]);
});

test.each(['enter', 'run'])('a late spawn from %s never reaches the next stay', (key) => {
  const { options, clock } = recorder();
  const kept = [];
  const machine = inState({ [key]: (args) => void kept.push(args) }, options).start();
  machine.send('again');
  expect([kept[0].spawn(wait(5)).status, kept[0].scope.signal.aborted]).toEqual(['stopped', true]);
  expect(clock.pending).toBe(0);
  expect(kept[1].spawn(wait(5)).status).toBe('running');
  expect(kept[1].scope).toBe(kept[1].scope);
});

test('a queue with the scope of a state follows a pause from above the machine', () => {
  const { options, clock, log, mark } = recorder();
  const provider = createScope(options);
  const enter = ({ scope }) => {
    const queue = new CommandQueue({ scope });
    for (const name of ['one', 'two']) queue.add(serial([wait(10), mark(name)]));
  };
  const machine = inState({ enter }, { scope: provider }).start();
  provider.pause();
  clock.advance(100);
  provider.resume();
  clock.advance(15);
  machine.send('leave');
  expect([log, clock.pending]).toEqual([['one@110'], 0]);
});

test('a state that is entered as its machine is paused spawns on resume', () => {
  const { options, clock, log, mark } = recorder();
  const machine = createMachine({
    initial: 'a',
    states: { a: { on: { go: 'b' } }, b: { enter: ({ spawn }) => spawn(mark('shot')) } },
  }).start(options);
  machine.subscribe(({ status }) => status === 'paused' && machine.send('go'));
  machine.pause();
  clock.advance(10);
  machine.resume();
  expect(log).toEqual(['shot@10']);
});

test("a pause of the scope holds the state's own work, and not its children's", () => {
  const { options, clock, log, mark } = recorder();
  createMachine({
    initial: 'a',
    enter: ({ scope }) => scope.pause(),
    after: { 5: { action: mark('parent') } },
    states: { a: { after: { 5: { action: mark('child') } } } },
  }).start(options);
  clock.advance(10);
  expect(log).toEqual(['child@5']);
});

test('callbacks that ask for no scope make none', () => {
  const machine = inState({ enter: ({ send }) => send('go'), on: { go: { action() {} } } }).start();
  expect(machine[lifecycle].firstChild).toBeUndefined();
});

test('a returned command that nothing starts is named, and no other', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const { options } = recorder();
  const queue = new CommandQueue(options);
  const on = {
    spawned: { action: ({ spawn }) => spawn(wait(0)) },
    queued: { action: () => [queue.add(wait(5)), queue.add(wait(5))] },
    list: { action: () => [wait(5)] },
  };
  const machine = inState({ enter: () => wait(5), on }, options).start();
  machine.send('spawned');
  machine.send('queued');
  expect(warn.mock.calls).toEqual([[expect.stringMatching(/enter of state "a".*spawn\(/)]]);
  machine.send('list');
  expect(warn).toHaveBeenLastCalledWith(expect.stringMatching(/action of state "a".*spawn\(/));
});

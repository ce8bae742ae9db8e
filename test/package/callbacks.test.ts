// @vitest-environment jsdom
// Every error reaches `onError`: one table of all the callbacks that the library calls. An error
// that got past it would also fail the run of these tests, as an unhandled rejection.
import { EventEmitter } from 'node:events';
import * as cueline from 'cueline';
import { describe, expect, test, vi } from 'vitest';
import { recorder } from '../support/recorder.js';

const { AbstractCommand, CommandQueue, StateMachine, call, pipeline, serial, wait } = cueline;

const refuses = () => {
  throw new Error('The step that sets the callback off.');
};
const point = () => ({ x: 0 });

// Each case hands `bad` to the library. It returns a command to start, unless it has done all itself.

const own = (hook, act) => (bad, options) => {
  const command = new (class extends AbstractCommand {})();
  command[hook] = bad;
  act?.(command.start(options));
  return act ? undefined : command;
};

const commands = {
  'a function step': (bad) => call(bad),
  'a status listener': (bad, options) => {
    const command = wait(1e9);
    command.subscribe(bad);
    command.start(options);
  },
  'a message listener': (bad) => {
    const command = call(({ emit }) => emit('hello'));
    command.onMessage(bad);
    return command;
  },
  onStart: own('onStart'),
  onUpdate: own('onUpdate'),
  onStop: own('onStop', (command) => command.stop()),
  onDestroy: own('onDestroy', (command) => command.destroy()),
  'a spawned step': (bad, options) => void cueline.createScope(options).spawn(bad),
};

const flow = {
  'repeat: while': (bad) => cueline.repeat(wait(1), { while: bad }),
  'when: the test': (bad) => cueline.when(bad, wait(1)),
  'retry: if': (bad) => cueline.retry(refuses, { if: bad }),
  'retry: onAttempt': (bad) => cueline.retry(wait(1), { onAttempt: bad }),
  'retry: onAttemptFailed': (bad) => cueline.retry(refuses, { onAttemptFailed: bad, attempts: 1 }),
  'recover: the handler': (bad) => cueline.recover(refuses, bad),
  'ensure: the clean-up': (bad) => cueline.ensure(wait(1), bad),
  'ensure: the clean-up after a failure': (bad) => cueline.ensure(refuses, bad),
  'ensure: the clean-up after a stop': (bad, options) =>
    cueline.ensure(wait(1), bad).start(options).stop(),
  'script: the function': (bad) => cueline.script(bad),
  'each: the function': (bad) => cueline.each([1], bad),
  'each: the source': (bad) => cueline.each(bad, String),
  "each: a source's next": (bad) =>
    cueline.each({ [Symbol.asyncIterator]: () => ({ next: bad }) }, String),
  "each: a source's return": (bad) =>
    cueline.each({ [Symbol.iterator]: () => ({ next: () => ({}), return: bad }) }, refuses),
  'graph: a node': (bad) => cueline.graph({ bad }),
  'once: the step': (bad) => cueline.once(bad)(),
  'background: the step': (bad) => serial([cueline.background(bad), wait(1e9)]),
  'waitUntil: the test': (bad) => cueline.waitUntil(bad),
  'everyFrame: the function': (bad) => cueline.everyFrame(bad),
  'waitForEvent: the filter': (bad, options) => {
    const emitter = new EventEmitter();
    cueline.waitForEvent(emitter, 'ping', bad).start(options);
    emitter.emit('ping');
  },
  'fromCallback: the task': (bad) => cueline.fromCallback(bad),
  'fromCallback: the task, after done': (bad) => cueline.fromCallback((done) => bad(done())),
  'fromCallback: the cancel function': (bad, options) =>
    cueline
      .fromCallback(() => bad)
      .start(options)
      .stop(),
  'fromStream: the function': (bad) => cueline.fromStream(bad),
};

const queued = (use) => (bad, options) => void use(new CommandQueue(options), bad);
const heard = (event) =>
  queued((queue, bad) => {
    queue.on(event, bad);
    queue.add(wait(1));
    queue.add(wait(1));
    queue.clear();
  });

const queues = {
  'queue: a job': queued((queue, bad) => queue.add(bad)),
  'queue: an undo step': queued((queue, undo) => [queue.add(wait(0), { undo }), queue.undo()]),
  'queue: onAttempt': queued((queue, bad) => queue.add(wait(1), { retry: { onAttempt: bad } })),
  'queue: a subscriber': queued((queue, bad) => [queue.subscribe(bad), queue.pause()]),
  ...Object.fromEntries(
    ['add', 'start', 'settle', 'drop', 'empty', 'idle'].map((on) => [`queue: on ${on}`, heard(on)]),
  ),
  ...Object.fromEntries(
    ['map', 'filter', 'tap'].map((stage) => [
      `pipeline: ${stage}`,
      (bad) => pipeline([1])[stage](bad).toArray(),
    ]),
  ),
  ...Object.fromEntries(
    ['find', 'some', 'every'].map((end) => [`pipeline: ${end}`, (bad) => pipeline([1])[end](bad)]),
  ),
  'pipeline: branch': (bad) => pipeline([1]).branch(Boolean, bad).toArray(),
  'pipeline: reduce': (bad) => pipeline([1]).reduce(bad, 0),
  'pipeline: onItemFailed': (bad) => pipeline([1], { onItemFailed: bad }).map(refuses).toArray(),
  'pipeline: onItemFailed in flat': (bad) =>
    pipeline([{ [Symbol.iterator]: refuses }], { onItemFailed: bad })
      .flat()
      .toArray(),
  throttle: (bad, options) => cueline.throttle(bad, 1, options)(),
  debounce: (bad, options) => cueline.debounce(bad, 1, options)(),
};

const inState =
  (state, use = () => {}) =>
  (bad, options) => {
    const definition = { initial: 'a', states: { a: { on: { go: 'b' }, ...state(bad) }, b: {} } };
    const machine = cueline.createMachine(definition, options).start();
    use(machine, bad);
    machine.send('go');
  };
const inTransition = (key) => inState((bad) => ({ on: { go: { target: 'b', [key]: bad } } }));
const inClass = (prepare) => (bad, options) => {
  const machine = StateMachine.create(options);
  const [a, b] = ['a', 'b'].map((name) => cueline.SimpleState.create(name));
  a.addTransition('go', b);
  prepare(a, bad);
  for (const state of [a, b]) machine.addState(state);
  machine.start().send('go');
};

const machines = {
  'machine: enter': inState((enter) => ({ enter })),
  'machine: exit': inState((exit) => ({ exit })),
  'machine: run': inState((run) => ({ run, on: {} })),
  'machine: onAny': inState((action) => ({ on: {}, onAny: { action } })),
  'machine: a named delay': (rest, options) => {
    const states = { a: { after: { rest: 'b' } }, b: {} };
    cueline.createMachine({ initial: 'a', delays: { rest }, states }, options).start();
  },
  'machine: onRestore': (action, options) => {
    const definition = { initial: 'a', states: { a: { run: () => {}, onRestore: { action } } } };
    const machine = cueline.createMachine(definition, options).start();
    machine.start({ restore: machine.save() });
  },
  'machine: guard': inTransition('guard'),
  'machine: update': inTransition('update'),
  'machine: action': inTransition('action'),
  'machine: a subscriber': inState(
    () => {},
    (machine, bad) => machine.subscribe(bad),
  ),
  'machine: onStateChange': inState(
    () => {},
    (machine, bad) => machine.onStateChange(bad),
  ),
  'state: enterState': inClass((state, enterState) => Object.assign(state, { enterState })),
  'state: exitState': inClass((state, exitState) => Object.assign(state, { exitState })),
  'state: a guard': inClass((state, bad) => state.addTransition('go', 'b', bad)),
};

const MOTIONS = {
  tween: (options) => cueline.tween(point(), { x: 1 }, options),
  'tween of a list': (options) => cueline.tween([point(), point()], { x: 1 }, options),
  spring: (options) => cueline.spring(point(), { x: 1 }, options),
  animate: (options) => cueline.animate(document.createElement('p'), { opacity: [0, 1] }, options),
};

const motion = {
  'tween: ease': (ease) => MOTIONS.tween({ ease }),
  'tween: a value': (x) => cueline.tween(point(), { x }),
  ...Object.fromEntries(
    Object.entries(MOTIONS).flatMap(([name, make]) => [
      [`${name}: onUpdate`, (onUpdate) => make({ onUpdate })],
      [`${name}: onInterrupt`, (bad, options) => make({ onInterrupt: bad }).start(options).stop()],
    ]),
  ),
  'inertia: onUpdate': (onUpdate) =>
    cueline.inertia(point(), { x: { velocity: 99 } }, { onUpdate }),
  'flip: the change': (bad) => cueline.flip([], bad),
};

const CASES = { ...commands, ...flow, ...queues, ...machines, ...motion };

const WAYS = {
  throws(error) {
    throw error;
  },
  rejects: (error) => Promise.reject(error),
};

describe.each(Object.keys(WAYS))('a callback that %s', (way) => {
  test.each(Object.keys(CASES))('%s', async (name) => {
    const { clock, errors, options } = recorder();
    const escaped = vi.fn();
    vi.stubGlobal('reportError', escaped);
    vi.spyOn(console, 'warn').mockImplementation(() => {});
    const made = [];
    const bad = () => {
      made.push(new Error(`${name} ${way}`));
      return WAYS[way](made.at(-1));
    };
    CASES[name](bad, options)?.start(options);
    await clock.advanceAsync(16);
    await clock.advanceAsync(16);

    expect(made.length).toBeGreaterThan(0);
    const timesReported = made.map((error) => errors.filter((one) => one === error).length);
    expect(timesReported).toEqual(made.map(() => 1));
    expect(escaped).not.toHaveBeenCalled();
  });
});

test.each(Object.keys(WAYS))('an onError that %s is itself reported', async (way) => {
  const escaped = vi.fn();
  vi.stubGlobal('reportError', escaped);
  const error = new Error('in onError');
  const { clock } = recorder();
  call(refuses).start({ clock, onError: () => WAYS[way](error) });
  await clock.advanceAsync(0);
  expect(escaped.mock.calls).toEqual([[error]]);
});

import {
  CallTransition,
  CommandableState,
  createMachine,
  defineMachine,
  SimpleState,
  StateMachine,
  wait,
} from 'cueline';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { recorder, thrownBy } from '../support/recorder.js';

const withDoor = (closed, root = {}) => ({
  initial: 'closed',
  states: { closed, open: {}, locked: { initial: 'quiet', states: { quiet: {}, alarm: {} } } },
  ...root,
});

describe('a mistake in a definition is refused when the machine is made', () => {
  test.each([
    [withDoor({ on: { go: 'opne' } }), 'unknown-state', /"opne".*"closed".*mean "open"/],
    [withDoor({ after: { 5: 'alarm' } }), 'unknown-state', /mean "locked.alarm"/],
    [withDoor({ onDone: [{ target: 'locked.qiet' }] }), 'unknown-state', /mean "locked.quiet"/],
    [withDoor({}, { initial: 'close' }), 'unknown-state', /"close".*the machine.*mean "closed"/],
    [withDoor({ initial: 'open', states: { x: {} } }), 'unknown-state', /"closed".*mean "x"/],
    [withDoor({ entry() {} }), 'invalid-definition', /"entry".*"closed".*mean "enter"/],
    [withDoor({ on: { go: { actions() {} } } }), 'invalid-definition', /mean "action"/],
    [
      withDoor({ on: { go: { guard: 'isOpen' } } }),
      'invalid-definition',
      /guard of state "closed"/,
    ],
    [withDoor({ on: { go: 7 } }), 'invalid-definition', /transition of state "closed": 7/],
    [withDoor({ states: { x: {} } }), 'invalid-definition', /initial of state "closed"/],
    [withDoor({ history: true }), 'invalid-definition', /"shallow" or "deep"/],
    [withDoor({ final: true, states: { x: {} } }), 'invalid-definition', /final/],
    [withDoor({}, { parallel: true }), 'invalid-definition', /either initial or parallel/],
    [withDoor({}, { context: 7 }), 'invalid-definition', /context/],
    [withDoor(null), 'invalid-definition', /state "closed": null/],
    [withDoor({ after: { soon: 'open' } }), 'invalid-duration', /after of state "closed": "soon"/],
    [withDoor({ after: { '-1': 'open' } }), 'invalid-duration', /-1/],
    [withDoor({ run: 'load' }), 'invalid-step', /"load"/],
    [{ initial: 'a.b', states: { 'a.b': {} } }, 'invalid-definition', /no dot/],
    [{ states: {} }, 'invalid-definition', /at least one state/],
    [undefined, 'invalid-definition', /an object/],
  ])('case %#', (definition, code, message) => {
    const error = thrownBy(() => createMachine(definition));
    expect(error.code).toBe(code);
    expect(error.message).toMatch(message);
  });
});

test('restore among the options of createMachine is refused, not ignored', () => {
  const make = () => createMachine({ initial: 'a', states: { a: {} } }, { restore: '{}' });
  expect(thrownBy(make).message).toContain('start({ restore })');
});

test('a bad event, payload or option is refused at the call', () => {
  const machine = createMachine(withDoor({}));
  expect(thrownBy(() => machine.send({ type: 'go' })).message).toMatch(/send\("open", payload\)/);
  expect(thrownBy(() => machine.send('go', 5)).message).toMatch(/payload: 5/);
  expect(thrownBy(() => machine.start({ clock: {} })).code).toBe('invalid-argument');
  expect(machine.status).toBe('idle');
});

describe('a callback that throws', () => {
  const boom = () => {
    throw 'boom';
  };

  test('a listener: the others run, it is reported once, and the machine lives', () => {
    const { options, errors, log } = recorder();
    const machine = createMachine(withDoor({ on: { go: 'open' } }), options).start();
    for (const listener of [boom, () => log.push(2), () => log.push(3)])
      machine.subscribe(listener);
    machine.send('go');
    expect([log, errors, machine.state, machine.status]).toEqual([
      [2, 3],
      ['boom'],
      'open',
      'running',
    ]);
  });

  test.each([
    ['guard', 'a'],
    ['update', 'a'],
    ['exit', 'b.inner'],
    ['action', 'b.inner'],
    ['enter', 'b.inner'],
  ])('%s: the machine ends in %s, whole', (name, expected) => {
    const { options, errors, log, mark } = recorder();
    const { guard, update, exit, action, enter } = { [name]: boom };
    const inner = { enter: mark('entered'), run: mark('ran') };
    const machine = createMachine({
      initial: 'a',
      states: {
        a: { exit, on: { go: [{ target: 'b', guard, update, action }, 'c'] } },
        b: { enter, initial: 'inner', states: { inner } },
        c: {},
      },
    }).start(options);
    machine.send('go');
    expect([machine.states, errors]).toEqual([[expected], ['boom']]);
    expect(log).toEqual(expected === 'a' ? [] : ['entered@0', 'ran@0']);
  });

  test('an async enter is reported, and an async guard or update is refused', async () => {
    const { options, errors, clock } = recorder();
    const closed = {
      enter: async () => boom(),
      on: { go: { update: async () => ({}) }, ask: { guard: async () => false, target: 'open' } },
    };
    const machine = createMachine(withDoor(closed), options).start();
    machine.send('go');
    machine.send('ask');
    await clock.advanceAsync(0);
    expect(errors.map((error) => error.code ?? error)).toEqual([
      'invalid-argument',
      'invalid-argument',
      'boom',
    ]);
    expect(machine.state).toBe('closed');
  });
});

describe('livelock', () => {
  const loops = {
    always: () => ({ always: 'loop' }),
    'onDone of an instant run': () => ({ run: () => {}, onDone: 'loop' }),
    onError: () => ({ run: () => wait(-1), onError: 'loop' }),
    'after 0': () => ({ after: { 0: 'loop' } }),
    'a send from enter': () => ({ enter: ({ send }) => send('go') }),
    'two sends from enter': () => ({ enter: ({ send }) => ['go', 'go'].map((type) => send(type)) }),
    'a send from run': () => ({ run: ({ send }) => send('go') }),
    'a final child': () => ({ initial: 'x', states: { x: { final: true } }, onDone: 'loop' }),
  };

  test.each(Object.keys(loops))('through %s is named, and the machine lives', (name) => {
    const { options, errors } = recorder();
    const machine = createMachine({
      initial: 'rest',
      on: { go: 'loop', halt: 'rest' },
      states: { rest: {}, loop: loops[name]() },
    }).start(options);
    machine.send('go');
    expect(errors.filter(({ code }) => code === 'livelock')).toHaveLength(1);
    machine.send('halt');
    expect([machine.state, machine.status]).toEqual(['rest', 'running']);
  });

  test('through ready promises is named, and gives the event loop back', async () => {
    const { options, errors } = recorder();
    const loop = { run: () => Promise.reject('down'), onError: 'loop' };
    const machine = createMachine({ initial: 'loop', states: { loop } }).start({
      onError: options.onError,
    });
    await new Promise(setImmediate);
    machine.stop();
    expect(errors).toMatchObject([{ code: 'livelock' }]);
  });

  test('is not found in promises between which time passes', async () => {
    const { clock, options, errors } = recorder();
    let laps = 0;
    const run = async () => {
      await undefined;
      if (++laps % 1000 === 0) clock.advance(1);
    };
    const loop = { run, onDone: [{ guard: () => laps < 25_000, target: 'loop' }, 'end'] };
    const machine = createMachine({ initial: 'loop', states: { loop, end: {} } }).start(options);
    await clock.advanceAsync(0);
    expect([machine.state, errors]).toEqual(['end', []]);
  });

  test('is not found in a long run that sends an event for each step', () => {
    const { options, errors } = recorder();
    const machine = createMachine({
      context: { count: 0 },
      initial: 'a',
      on: { item: { update: ({ context }) => ({ count: context.count + 1 }) } },
      states: {
        a: { run: ({ send }) => Array(20_000).fill(() => send('item')), onDone: 'b' },
        b: {},
      },
    }).start(options);
    expect([machine.state, machine.context.count, errors]).toEqual(['b', 20_000, []]);
  });

  test('through CallTransition is named, also when a timer sets it off', () => {
    const { options, errors, clock } = recorder();
    const machine = StateMachine.create(options);
    for (const [name, next, delay] of [
      ['first', 'a', 10],
      ['a', 'b', 0],
      ['b', 'a', 0],
    ]) {
      const state = CommandableState.create(name);
      state.addTransition('go', next);
      state.addCommand([wait(delay), CallTransition.create(state, 'go')]);
      machine.addState(state);
    }
    machine.start();
    clock.advance(10);
    expect(errors).toMatchObject([{ code: 'livelock' }]);
  });

  test('through a restart from enter is named, and leaves the machine stopped', () => {
    const { options, errors } = recorder();
    const machine = createMachine({
      initial: 'a',
      states: { a: { enter: () => machine.start() } },
    });
    machine.start(options);
    expect([errors, machine.status]).toMatchObject([[{ code: 'livelock' }], 'stopped']);
  });

  test.each(['always', 'onDone'])(
    '10,000 transitions through %s are allowed, and no more',
    (key) => {
      const errorsAt = (limit) => {
        const { options, errors } = recorder();
        const step = {
          target: 'a',
          guard: ({ context }) => context.n < limit,
          update: ({ context }) => ({ n: context.n + 1 }),
        };
        const a = { [key]: step, run: ({ context }) => (context.n < limit ? 0 : wait(1)) };
        const machine = createMachine({ context: { n: 0 }, initial: 'a', states: { a } }, options);
        return [machine.start().context.n, errors.length];
      };
      expect([errorsAt(10_000), errorsAt(10_001)]).toEqual([
        [10_000, 0],
        [10_000, 1],
      ]);
    },
  );

  test('events from outside never count, even within one step', () => {
    const { options, errors } = recorder();
    const machine = createMachine(withDoor({ run: () => wait(5), on: { go: 'closed' } }), options);
    const sender = createMachine(
      withDoor({ run: () => Array.from({ length: 30_000 }, () => machine.send('go')).length }),
    );
    machine.start();
    sender.start(options);
    expect(errors).toEqual([]);
  });
});

describe('depth', () => {
  const nested = (levels) => {
    let state = { run: () => wait(5), onDone: 'top' };
    for (let level = 1; level < levels; level++) state = { initial: 's', states: { s: state } };
    return {
      initial: 's',
      states: { s: { ...state, history: 'deep' }, top: { on: { back: 's' } } },
    };
  };

  test('1,000 levels work, and save and restore', () => {
    const { options, errors, clock } = recorder();
    const machine = createMachine(nested(1000), options).start();
    clock.advance(5);
    expect(machine.state).toBe('top');
    machine.start({ restore: machine.save() }).send('back');
    expect([machine.state.split('.').length, errors]).toEqual([1000, []]);
  });

  test('more are refused, as is a definition that holds itself', () => {
    const endless = { initial: 's', states: {} };
    endless.states.s = endless;
    expect(thrownBy(() => createMachine(nested(1001))).code).toBe('depth');
    expect(thrownBy(() => createMachine(endless)).code).toBe('depth');
  });

  test('the class API has the same limit', () => {
    const machine = StateMachine.create();
    let state = SimpleState.create('s');
    machine.addState(state);
    for (let level = 1; level < 1000; level++) {
      const inner = SimpleState.create('s');
      state.addSubstate(inner);
      state = inner;
    }
    expect(machine.start().currentState).toBe(state);
    expect(thrownBy(() => state.addSubstate(SimpleState.create('s'))).code).toBe('depth');
  });
});

describe('a mistake that the release let through is named', () => {
  afterEach(() => vi.restoreAllMocks());
  const door = withDoor({ on: { go: 'open' } });

  test.each([
    [() => createMachine(door, { clok: 1 }), '"clok"'],
    [() => new StateMachine({ restor: 1 }), '"restor"'],
    [() => createMachine(door).start({ contxt: 1 }), '"contxt"'],
    [() => createMachine(door).asCommand({ clock: 1 }), '"clock"'],
    [() => createMachine(door).asCommand('text'), '"text"'],
    [() => createMachine(door, { context: 9 }), 'context: 9'],
    [() => createMachine(door, {}, 'third'), '"third"'],
    [() => defineMachine(door, 'options'), '"options"'],
    [() => StateMachine.create({}, 'second'), '"second"'],
    [() => createMachine(door).start({}, 'more'), '"more"'],
    [() => createMachine(door).send('go', {}, 'payload'), '"payload"'],
    [() => createMachine(door).matches('locked', 'quiet'), '"quiet"'],
    [() => createMachine(door).subscribe(() => {}, 'listener'), '"listener"'],
    [() => createMachine(door).save(), 'has not started'],
  ])('case %#', (mistake, words) => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    mistake();
    expect(warn.mock.calls).toEqual([[expect.stringContaining(words)]]);
  });
});

test.each([
  ...['start', 'stop', 'pause', 'resume', 'destroy', 'named', 'send', 'can', 'matches', 'save'],
  ...['getSnapshot', 'subscribe', 'asCommand', 'handleTransition', 'setState'],
])('%s names itself when it is called without its machine', (name) => {
  const method = createMachine(withDoor({}))[name];
  expect(thrownBy(() => method()).message).toContain(`() => object.${name}()`);
});

test.each([
  ['guard', (guard) => ({ on: { go: { guard } } })],
  ['update', (update) => ({ on: { go: { update } } })],
  ['action', (action) => ({ on: { go: { action } } })],
  ['enter', (enter) => ({ enter })],
  ['exit', (exit) => ({ exit, on: { go: 'open' } })],
  ['run', (run) => ({ run })],
  ['delay', () => ({ after: { rest: 'open' } })],
])('the rejection of an async %s reaches onError, once', async (_, closed) => {
  const { options, errors, clock } = recorder();
  const reject = () => Promise.reject('late');
  const machine = createMachine(withDoor(closed(reject), { delays: { rest: reject } }), options);
  machine.start();
  await clock.advanceAsync(0);
  machine.send('go');
  await clock.advanceAsync(0);
  expect(errors.filter((error) => error === 'late')).toHaveLength(1);
});

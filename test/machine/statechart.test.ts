import { createMachine, defineMachine, layers, serial, wait } from 'cueline';
import { describe, expect, test, vi } from 'vitest';
import { deferred, recorder } from '../support/recorder.js';

/** Gives every state an `enter` and an `exit` that log its path. */
function logged(state, log, path = '') {
  const children = Object.entries(state.states ?? {}).map(([name, child]) => [
    name,
    logged(child, log, path ? `${path}.${name}` : name),
  ]);
  const hooks = path && { enter: () => log.push(`+${path}`), exit: () => log.push(`-${path}`) };
  return { ...hooks, ...state, states: Object.fromEntries(children) };
}

function started(definition) {
  const tools = recorder();
  const machine = createMachine(logged(definition, tools.log), tools.options).start();
  tools.log.length = 0;
  return { ...tools, machine };
}

const toggle = defineMachine({
  context: { count: 0 },
  initial: 'off',
  states: {
    off: { on: { flip: 'on', again: 'off' } },
    on: { on: { flip: 'off', count: { update: ({ context }) => ({ count: context.count + 1 }) } } },
  },
});

describe('before the start', () => {
  test('the initial state can be read, and no callback has run', () => {
    const callback = vi.fn();
    const { clock } = recorder();
    const inner = { enter: callback, run: callback, always: { guard: callback }, after: { 1: {} } };
    const machine = createMachine(
      { context: { n: 1 }, initial: 'a', states: { a: { initial: 'inner', states: { inner } } } },
      { clock },
    );
    expect(machine.getSnapshot()).toEqual({
      state: 'a.inner',
      states: ['a.inner'],
      context: { n: 1 },
      status: 'idle',
    });
    expect([machine.matches('a'), machine.matches('a.in')]).toEqual([true, false]);
    expect(callback).not.toHaveBeenCalled();
    expect(clock.pending).toBe(0);
  });

  test('events wait for it, however many they are', () => {
    const machine = createMachine(toggle);
    machine.send('flip');
    for (let sent = 0; sent < 30_000; sent++) machine.send('count');
    expect(machine.state).toBe('off');
    expect(machine.start().context.count).toBe(30_000);
  });

  test('a pause holds for it', () => {
    const { clock, log, mark } = recorder();
    const machine = createMachine({ initial: 'a', states: { a: { run: mark('run') } } }, { clock });
    machine.pause();
    machine.start();
    clock.advance(50);
    expect([machine.status, log]).toEqual(['paused', []]);
    machine.resume();
    expect(log).toEqual(['run@50']);
  });
});

describe('snapshots', () => {
  test('are frozen, and new only when something has changed', () => {
    const machine = createMachine(toggle).start();
    const heard = [];
    machine.subscribe((snapshot) => heard.push(snapshot));
    const first = machine.getSnapshot();
    machine.send('again');
    machine.send('count');
    expect(machine.getSnapshot()).toBe(first);
    machine.send('flip');
    machine.send('count');
    machine.pause();
    machine.stop();
    expect(heard.map(({ state, context, status }) => [state, context.count, status])).toEqual([
      ['on', 0, 'running'],
      ['on', 1, 'running'],
      ['on', 1, 'paused'],
      ['on', 1, 'stopped'],
    ]);
    expect(heard.at(-1)).toBe(machine.getSnapshot());
    expect([first, first.states, first.context].every(Object.isFrozen)).toBe(true);
    expect(Object.isFrozen(toggle.context)).toBe(false);
  });

  test('an update that changes no field, or a round trip through always, keeps the snapshot', () => {
    const peek = () => machine.getSnapshot();
    const machine = createMachine({
      context: { n: Number.NaN },
      initial: 'a',
      states: {
        a: { on: { same: { update: () => ({ n: Number.NaN }) }, trip: 'b' } },
        b: { enter: peek, always: 'a' },
      },
    }).start();
    const before = peek();
    machine.send('same');
    machine.send('trip');
    expect(peek()).toBe(before);
  });
});

describe('transitions', () => {
  test('the first passing guard wins, and sees the payload', () => {
    const { machine } = started({
      initial: 'ask',
      on: { reset: 'ask' },
      states: {
        ask: { on: { answer: [{ guard: ({ event }) => event.n > 9, target: 'big' }, 'small'] } },
        big: {},
        small: {},
      },
    });
    machine.send('answer', { n: 10, type: 'ignored' });
    expect(machine.state).toBe('big');
    machine.send('reset');
    machine.send('answer', { n: 1 });
    expect(machine.state).toBe('small');
  });

  test('exit sees the old context; action and enter see the new', () => {
    const seen = [];
    const see = (name) => (tools) => seen.push([name, tools.context.n, tools.event.type]);
    const go = { target: 'b', update: () => ({ n: 1 }), action: see('action') };
    createMachine({
      context: { n: 0 },
      initial: 'a',
      states: { a: { exit: see('exit'), on: { go } }, b: { enter: see('enter') } },
    })
      .start()
      .send('go');
    expect(seen).toEqual([
      ['exit', 0, 'go'],
      ['action', 1, 'go'],
      ['enter', 1, 'go'],
    ]);
  });

  test('with no target nothing is left; to its own state, it is left and entered', () => {
    const { machine, log } = started({ initial: 'a', states: { a: { on: { in: {}, re: 'a' } } } });
    machine.send('in');
    machine.send('re');
    expect(log).toEqual(['-a', '+a']);
  });

  test('the nearest state of a name is the target', () => {
    const { machine } = started({
      initial: 'a',
      states: { a: { initial: 'x', states: { x: { on: { go: 'b' } }, b: {} } }, b: {} },
    });
    machine.send('go');
    expect(machine.state).toBe('a.b');
  });

  test('from one region to another, the parallel state itself is left and entered', () => {
    const two = { initial: 'x', states: { x: {}, y: {} } };
    const { machine, log } = started({
      initial: 'p',
      states: { p: { parallel: true, states: { one: { on: { go: 'two.y' } }, two } } },
    });
    machine.send('go');
    expect(log.join(' ')).toBe('-p.two.x -p.two -p.one -p +p +p.one +p.two +p.two.y');
  });

  test('a region with no transition of its own takes the one that it inherits', () => {
    const calls = [];
    const call = (name) => ({ go: { action: () => calls.push(name) } });
    const { machine } = started({
      parallel: true,
      on: call('root'),
      states: { one: { on: call('one') }, two: {}, three: {} },
    });
    machine.send('go');
    expect(calls).toEqual(['one', 'root']);
  });

  test('can asks the guards and changes nothing', () => {
    const action = vi.fn();
    const { machine } = started({
      initial: 'a',
      states: { a: { on: { go: { guard: ({ event }) => event.ok, action } } } },
    });
    const answers = [{ ok: true }, { ok: false }].map((payload) => machine.can('go', payload));
    expect([...answers, machine.can('other')]).toEqual([true, false, false]);
    expect(action).not.toHaveBeenCalled();
    machine.stop();
    expect(machine.can('go', { ok: true })).toBe(false);
  });

  test('names from Object.prototype are only names', () => {
    const machine = createMachine(
      JSON.parse(`{ "initial": "__proto__", "states": {
        "__proto__": { "on": { "__proto__": "constructor" } }, "constructor": {} } }`),
    ).start();
    machine.send('toString');
    expect([machine.state, machine.matches('valueOf')]).toEqual(['__proto__', false]);
    machine.send('__proto__');
    expect(machine.state).toBe('constructor');
  });

  test('listeners hear only where always comes to rest', () => {
    const { machine } = started({
      context: { n: 0 },
      initial: 'a',
      states: {
        a: { on: { go: 'b' } },
        b: {
          always: [
            { guard: ({ context }) => context.n === 3, target: 'c' },
            { update: ({ context }) => ({ n: context.n + 1 }) },
          ],
        },
        c: {},
      },
    });
    const heard = [];
    machine.subscribe(({ state, context }) => heard.push([state, context.n]));
    machine.send('go');
    expect(heard).toEqual([['c', 3]]);
  });

  test.each([
    [undefined, 'box.x'],
    ['shallow', 'box.y.first'],
    ['deep', 'box.y.second'],
  ])('with history %s it returns to %s', (history, expected) => {
    const y = { initial: 'first', states: { first: {}, second: {} } };
    const { machine } = started({
      initial: 'box',
      on: { dive: 'box.y.second', out: 'away', back: 'box' },
      states: { box: { history, initial: 'x', states: { x: {}, y } }, away: {} },
    });
    for (const event of ['dive', 'out', 'back']) machine.send(event);
    expect(machine.state).toBe(expected);
    expect(machine.start().state).toBe('box.x');
  });
});

describe('run', () => {
  test.each([
    ['a command', () => wait(100), undefined],
    ['a list', () => [wait(100), false, () => 7], [undefined, 7]],
    ['a function that returns a command', () => () => serial([wait(100)]), [undefined]],
    ['a function that returns a list', () => () => [wait(100), () => 7], [undefined, 7]],
    ['a function that returns a step', () => () => () => wait(100), undefined],
  ])('may be %s, and plays on each entry', (_, make, value) => {
    const values = [];
    const onDone = { target: 'a', action: ({ event }) => values.push(event.value) };
    const { clock, errors } = started({ initial: 'a', states: { a: { run: make(), onDone } } });
    clock.advance(299);
    expect([values, errors]).toEqual([[value, value], []]);
  });

  test('a ready-made command serves one machine at a time, and says so', () => {
    const { options, errors } = recorder();
    const shared = defineMachine({ initial: 'a', states: { a: { run: [wait(100)] } } });
    const first = createMachine(shared, options).start();
    const second = createMachine(shared, options).start();
    expect(errors).toMatchObject([{ code: 'has-parent' }]);
    expect(errors[0].message).toContain('run: () => steps');
    first.stop();
    second.start();
    expect(errors).toHaveLength(1);
  });

  test('a state that is left and entered again hears only its second request', async () => {
    const requests = [];
    const { machine, clock } = started({
      context: { result: '' },
      initial: 'loading',
      on: { again: 'loading', late: 'ready' },
      states: {
        loading: {
          run: ({ signal, send }) => {
            requests.push({ ...deferred(), signal, send });
            return requests.at(-1).promise;
          },
          onDone: { target: 'ready', update: ({ event }) => ({ result: event.value }) },
        },
        ready: {},
      },
    });
    machine.send('again');
    expect(requests.map(({ signal }) => signal.aborted)).toEqual([true, false]);
    requests[0].resolve('first');
    requests[0].send('late');
    await clock.advanceAsync(0);
    expect(machine.state).toBe('loading');
    requests[1].resolve('second');
    await clock.advanceAsync(0);
    expect([machine.state, machine.context.result]).toEqual(['ready', 'second']);
  });

  test('a failure goes to the nearest onError that takes it, or is reported', () => {
    const fail = ({ event }) => {
      throw event.thrown;
    };
    const { machine, errors } = started({
      initial: 'idle',
      on: { go: 'outer' },
      states: {
        idle: {},
        outer: {
          initial: 'inner',
          onError: { guard: ({ event }) => event.error === 'known', target: 'idle' },
          states: { inner: { run: fail } },
        },
      },
    });
    machine.send('go', { thrown: 'known' });
    expect([machine.state, errors]).toEqual(['idle', []]);
    machine.send('go', { thrown: 'strange' });
    expect([machine.state, machine.status, errors]).toEqual([
      'outer.inner',
      'running',
      ['strange'],
    ]);
  });

  test("a parent's commands play on while its children change", () => {
    const { clock, log, mark, options } = recorder();
    const machine = createMachine({
      initial: 'parent',
      states: {
        parent: {
          run: () => layers({ beat: [wait(100), mark('beat')] }, { loop: -1 }),
          initial: 'a',
          states: { a: { after: { 70: 'b' } }, b: { after: { '0.07s': 'a' } } },
        },
      },
    }).start(options);
    clock.advance(300);
    expect(log).toEqual(['beat@100', 'beat@200', 'beat@300']);
    machine.stop();
    expect(clock.pending).toBe(0);
  });

  test('commands start after listeners have heard, and a send stops the series at once', () => {
    const { log, mark, options } = recorder();
    const machine = createMachine({
      initial: 'a',
      states: {
        a: { run: ({ send }) => [mark('a'), () => send('go'), mark('never')], on: { go: 'b' } },
        b: { run: mark('b') },
      },
    });
    machine.onStateChange((name) => log.push(name));
    machine.start(options);
    expect(log).toEqual(['a', 'a@0', 'b', 'b@0']);
  });

  test('a command that is stopped on its own counts as done', () => {
    const work = wait(100);
    const { machine } = started({ initial: 'a', states: { a: { run: work, onDone: 'b' }, b: {} } });
    work.stop();
    expect(machine.state).toBe('b');
  });
});

describe('time', () => {
  test('a cycle of timers does not drift, whatever the frames', () => {
    const { clock, log, mark, options } = recorder();
    createMachine({
      initial: 'a',
      states: {
        a: { after: { 30: 'b' } },
        b: { enter: mark('b'), run: () => wait(70), onDone: 'a' },
      },
    }).start(options);
    for (let frame = 0; frame < 1000; frame++) clock.advance(frame % 2 ? 13.3 : 186.7);
    expect([log.length, log.at(-1)]).toEqual([1000, 'b@99930']);
  });

  test('pause and scale reach commands and timers, also of states entered meanwhile', () => {
    const { clock, log, mark, options } = recorder();
    const machine = createMachine({
      initial: 'a',
      states: {
        a: { on: { go: 'b' } },
        b: { run: () => [wait(100), mark('run')], after: { 200: { action: mark('after') } } },
      },
    }).start(options);
    machine.pause();
    machine.send('go');
    clock.advance(1000);
    machine.timeScale = 2;
    machine.resume();
    clock.advance(1000);
    expect(log).toEqual(['run@1050', 'after@1100']);
  });

  test('run wins a tie with after', () => {
    const { machine, clock } = started({
      initial: 'a',
      states: {
        a: { run: () => wait(50), onDone: 'done', after: { 50: 'late' } },
        done: {},
        late: {},
      },
    });
    clock.advance(50);
    expect(machine.state).toBe('done');
  });
});

describe('final states', () => {
  const task = (event) => ({
    initial: 'busy',
    states: { busy: { on: { [event]: 'over' } }, over: { final: true } },
  });

  test('a parallel state is done when all its regions are', async () => {
    const { machine, log } = started({
      context: { n: 1 },
      initial: 'both',
      states: {
        both: { parallel: true, states: { a: task('a'), b: task('b') }, onDone: 'end' },
        end: { final: true },
      },
    });
    machine.send('a');
    expect(machine.states).toEqual(['both.a.over', 'both.b.busy']);
    machine.send('b');
    expect(machine.getSnapshot()).toMatchObject({ state: 'end', status: 'completed' });
    expect(log.slice(-2)).toEqual(['+end', '-end']);
    expect(await machine.finished).toEqual({ status: 'completed', value: { n: 1 } });
  });

  test('one that has a run is reached when the run completes', () => {
    const { machine, clock } = started({
      initial: 'end',
      states: { end: { final: true, run: () => wait(100) } },
    });
    clock.advance(99);
    expect(machine.status).toBe('running');
    clock.advance(1);
    expect(machine.status).toBe('completed');
  });
});

describe('asCommand', () => {
  const timed = defineMachine({
    context: { n: 1 },
    initial: 'a',
    states: { a: { after: { 100: 'b' } }, b: { final: true } },
  });

  test('follows its parent in time, gives its context, and can loop', () => {
    const { clock, log, options } = recorder();
    const note = ({ input, now }) => void log.push([input, now]);
    const series = serial([createMachine(timed).asCommand(), note], { loop: 2 });
    series.timeScale = 2;
    series.start(options);
    clock.advance(100);
    expect(log).toEqual([
      [{ n: 1 }, 50],
      [{ n: 1 }, 100],
    ]);
  });

  test('has left its states before the next step runs', () => {
    const { log, mark, options, clock } = recorder();
    serial([createMachine({ ...timed, exit: mark('exit') }).asCommand(), mark('next')]).start(
      options,
    );
    clock.advance(100);
    expect(log).toEqual(['exit@100', 'next@100']);
  });

  test('stops with the state that runs it, and can then start alone', () => {
    const child = createMachine(timed);
    const { machine, clock } = started({
      initial: 'a',
      states: { a: { run: () => child.asCommand(), on: { go: 'b' } }, b: {} },
    });
    machine.send('go');
    expect([child.status, clock.pending]).toEqual(['stopped', 0]);
    child.start({ clock });
    clock.advance(100);
    expect(child.status).toBe('completed');
  });
});

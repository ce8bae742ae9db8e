import { CuelineError, createMachine, SimpleState, StateMachine, wait } from 'cueline';
import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { recorder } from '../support/recorder.js';
import { runs } from '../support/runs.js';
import { charts, EVENTS, toDefinition } from './charts.js';

afterEach(() => vi.restoreAllMocks());

const throughJson = (machine) => JSON.parse(JSON.stringify(machine.save()));

/** A shop in which the callback called `saver` saves, once, and each logs that it was called. */
function shop(saver) {
  const { options, clock, log, errors } = recorder();
  const saves = [];
  const call = (name, then) => (args) => {
    log.push(name);
    const result = then?.(args);
    if (name === saver && saves.length === 0) saves.push(throughJson(machine));
    return result;
  };
  const note =
    (name) =>
    ({ context }) => ({ notes: [...context.notes, name] });
  const machine = createMachine(
    {
      context: { coins: 5, notes: [] },
      initial: 'cart',
      on: { wave: { update: note('wave') }, ring: { update: note('ring') } },
      states: {
        cart: {
          exit: call('exit', ({ send }) => send('wave')),
          on: {
            buy: {
              target: 'till',
              guard: call('guard', () => true),
              update: call('update', ({ context, event }) => ({
                coins: context.coins - event.price,
              })),
              action: call('action', ({ send }) => send('ring')),
            },
          },
        },
        till: {
          enter: call('enter'),
          initial: 'paid',
          states: { paid: { final: true, enter: call('inner enter', ({ event }) => event.price) } },
          onDone: { target: 'leaving', guard: call('onDone guard', () => true) },
        },
        leaving: { always: { target: 'street', guard: call('always guard', () => true) } },
        street: { run: call('run', () => [wait(10)]), onDone: 'bus', exit: call('exit on done') },
        bus: { after: { 10: 'home' }, exit: call('exit on time') },
        home: {},
      },
    },
    options,
  );
  machine.onStateChange(call('onStateChange'));
  return { machine, clock, log, errors, saves, call };
}

test.each([
  ...['guard', 'update', 'exit', 'action', 'enter', 'inner enter', 'onDone guard', 'always guard'],
  ...['subscriber', 'run'],
])('a save from the %s goes on as the original does', (saver) => {
  const [first, second] = [shop(saver), shop()];
  first.machine.start().subscribe(first.call('subscriber'));
  first.machine.send('buy', { price: 2 });
  second.machine.start({ restore: first.saves[0] });
  expect(second.machine.getSnapshot()).toEqual(first.machine.getSnapshot());
  expect(second.machine.context).toEqual({ coins: 3, notes: ['wave', 'ring'] });
  second.clock.advance(20);
  expect([second.machine.state, second.errors]).toEqual(['home', []]);
});

test.each([
  ['exit on done', 'bus'],
  ['exit on time', 'home'],
])('a save from the %s does not wait again for what has ended', (saver, state) => {
  const [first, second] = [shop(saver), shop()];
  first.machine.start().send('buy', { price: 2 });
  first.clock.advance(20);
  expect(second.machine.start({ restore: first.saves[0] }).state).toBe(state);
  expect(second.log).not.toContain('run');
});

test('a save from an action has the new state, and its restore calls only what was still to come', () => {
  const [first, second] = [shop('action'), shop()];
  first.machine.start().send('buy', { price: 2 });
  expect(first.saves[0]).toMatchObject({ states: ['till.paid'], context: { coins: 3 } });
  second.machine.start({ restore: first.saves[0] });
  expect(second.log).toEqual(first.log.slice(first.log.indexOf('action') + 1));
});

test('the actions of later regions are still called, once', () => {
  const build = (log, onAction) => {
    const region = (name) => ({ on: { go: { action: () => onAction(log.push(name)) } } });
    return createMachine({ parallel: true, states: { a: region('a'), b: region('b') } });
  };
  const saves = [];
  const first = build([], () => saves.push(throughJson(first))).start();
  first.send('go');
  const called = saves.map((restore) => {
    const log = [];
    build(log, () => {}).start({ restore });
    return log;
  });
  expect(called).toEqual([['b'], []]);
});

test('an event that JSON cannot hold is named and left out, and the save does not throw', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const saves = [];
  const a = { exit: () => saves.push(throughJson(machine)), on: { go: 'b' } };
  const machine = createMachine({ initial: 'a', states: { a, b: {} } }).start();
  machine.send('go', { when: new Date() });
  expect(warn).toHaveBeenCalledWith(expect.stringContaining('event.when'));
  expect(machine.start({ restore: saves[0] }).state).toBe('a');
});

test('a save from exitState holds the setState under way, and one from a restore its timers', () => {
  const saves = [];
  const machine = StateMachine.create();
  const exitState = () => saves.push(throughJson(machine));
  machine.addState(Object.assign(SimpleState.create('a'), { exitState }));
  machine.addState(SimpleState.create('b'));
  machine.start().setState('b');
  expect(machine.start({ restore: saves[0] }).state).toBe('b');

  const { options, clock } = recorder();
  const oven = createMachine({ initial: 'a', states: { a: { after: { 100: 'a' } } } }).start(
    options,
  );
  clock.advance(30);
  const restore = oven.save();
  oven.onStateChange(() => saves.push(oven.save()));
  oven.start({ restore });
  expect(saves.at(-1)).toEqual(restore);
});

test('a save from any callback of a random chart restores to where the original comes to rest', () => {
  const actions = fc.array(fc.constantFrom(...EVENTS), { minLength: 1, maxLength: 6 });
  let midway = 0;
  const property = fc.property(charts, actions, (chart, events) => {
    const build = (onCall) => {
      // Entries and actions send too, so that a call which was lost or made twice would show.
      const count = ({ send }) => {
        send('count');
        onCall();
      };
      const hooks = ({ parent }, { on }) => {
        const withCalls = (each) => ({
          ...each,
          guard: (facts) => onCall() ?? each.guard(facts),
          action: count,
        });
        const lists = Object.entries(on).map(([type, list]) => [type, list.map(withCalls)]);
        const update = ({ context }) => ({ calls: (context.calls ?? 0) + 1 });
        return {
          on: { ...Object.fromEntries(lists), ...(!parent && { count: { update } }) },
          enter: count,
          exit: count,
        };
      };
      return createMachine(toDefinition(chart, hooks), recorder().options);
    };
    const saves = [];
    const original = build(() => void saves.push(throughJson(original)));
    for (const event of [undefined, ...events]) {
      if (event) original.send(event);
      else original.start();
      for (const restore of saves.splice(0)) {
        if (restore.pending) midway++;
        expect(
          build(() => {})
            .start({ restore })
            .save(),
        ).toEqual(original.save());
      }
    }
  });
  fc.assert(property, runs(100));
  expect(midway).toBeGreaterThan(100);
});

test('any damage to the pending work gives a working machine or invalid-save', () => {
  const texts = ['exit on done', 'action'].map((saver) => {
    const { machine, clock, saves } = shop(saver);
    machine.start().send('buy', { price: 2 });
    clock.advance(10);
    return JSON.stringify(saves[0]);
  });
  const junk = fc.oneof(fc.jsonValue({ maxDepth: 1 }), fc.constantFrom('', 'cart', 'setState'));
  const property = fc.property(
    fc.constantFrom(...texts),
    fc.nat(30),
    junk,
    (text, place, value) => {
      const { pending, ...rest } = JSON.parse(text);
      let index = 0;
      const damaged = JSON.parse(JSON.stringify(pending), (_, old) =>
        index++ === place ? value : old,
      );
      const { machine } = shop();
      try {
        machine.start({ restore: { ...rest, pending: damaged } });
      } catch (error) {
        expect(error).toBeInstanceOf(CuelineError);
        expect([error.code, machine.status]).toEqual(['invalid-save', 'idle']);
        return;
      }
      expect(machine.save().pending).toBeUndefined();
    },
  );
  fc.assert(property, runs(500));
});

test('a named delay that a save from enter comes before still gets its event', () => {
  const { clock, errors, options } = recorder();
  const saves = [];
  const oven = {
    delays: { bake: ({ event }) => event.time },
    initial: 'off',
    states: {
      off: { on: { bake: 'hot' } },
      hot: { enter: () => saves.push(throughJson(original)), after: { 10: {}, bake: 'done' } },
      done: {},
    },
  };
  const original = createMachine(oven, options).start();
  original.send('bake', { time: 70 });
  const restored = createMachine(oven, options).start({ restore: saves[0] });
  clock.advance(69);
  expect(restored.state).toBe('hot');
  clock.advance(1);
  expect([restored.state, saves.length, errors]).toEqual(['done', 1, []]);
});

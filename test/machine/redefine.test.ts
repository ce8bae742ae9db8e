import { createMachine, wait } from 'cueline';
import { expect, test } from 'vitest';
import { redefine } from '../../src/machine/running/redefine.js';
import { recorder, thrownBy } from '../support/recorder.js';

test('callbacks and delays are the latest, and nothing restarts', () => {
  const { options, clock, log, mark } = recorder();
  const render = (label, delay) => ({
    context: { label },
    initial: 'a',
    states: {
      a: {
        run: () => [mark(`run ${label}`), wait(1000)],
        after: { [delay]: { target: 'a', action: mark(`after ${label}`) }, 200: {} },
      },
    },
  });
  const machine = createMachine(render('old', 100), options).start();
  const snapshot = machine.getSnapshot();
  clock.advance(50);
  redefine(machine, render('new', 300));
  clock.advance(400);
  expect(log).toEqual([
    'run old@0',
    'after new@100',
    'run new@100',
    'after new@400',
    'run new@400',
  ]);
  expect(machine.getSnapshot()).toBe(snapshot);
});

test('an active state that is gone is left, and its parent goes on', () => {
  const { options, clock, log, mark } = recorder();
  const render = (name) => ({
    initial: 'outer',
    states: {
      outer: {
        enter: mark('outer'),
        initial: name,
        states: { [name]: { enter: mark(`+${name}`), exit: mark(`-${name}`), after: { 5: name } } },
      },
    },
  });
  const machine = createMachine(render('x'), options).start();
  machine.subscribe(({ state }) => log.push(state));
  redefine(machine, render('y'));
  expect(log).toEqual(['outer@0', '+x@0', '-x@0', '+y@0', 'outer.y']);
  expect(clock.pending).toBe(1);
});

test('states may turn parallel, gain children and lose them, also before the start', () => {
  const machine = createMachine({ initial: 'a', states: { a: {}, b: {} } });
  const statesWith = (definition) => {
    redefine(machine, definition);
    return machine.states;
  };
  expect(statesWith({ parallel: true, states: { a: {}, b: {} } })).toEqual(['a', 'b']);
  machine.start();
  const a = { initial: 'x', states: { x: {} } };
  expect(statesWith({ parallel: true, states: { a, c: {} } })).toEqual(['a.x', 'c']);
  expect(statesWith({ parallel: true, states: { c: {}, a } })).toEqual(['c', 'a.x']);
  expect(statesWith({ initial: 'a', states: { a, c: {} } })).toEqual(['a.x']);
  expect(statesWith({ initial: 'c', states: { a: {}, c: {} } })).toEqual(['a']);
});

test('before the start, the initial state is the latest', () => {
  const machine = createMachine({ initial: 'a', states: { a: {}, b: {} } });
  redefine(machine, { initial: 'b', states: { a: {}, b: {} } });
  expect(machine.start().state).toBe('b');
});

test('from a callback it waits for the transition, and a bad definition changes nothing', () => {
  const later = { initial: 'c', states: { c: {} } };
  const machine = createMachine({
    initial: 'a',
    states: { a: { exit: () => redefine(machine, later), on: { go: 'b' } }, b: {} },
  }).start();
  expect(thrownBy(() => redefine(machine, { ...later, initial: 'd' })).code).toBe('unknown-state');
  machine.send('go');
  expect(machine.state).toBe('c');
});

test.each([
  ['restore', (machine) => machine.start({ restore: { ...machine.save(), states: ['b'] } })],
  ['setState', (machine) => machine.setState('b')],
])('a %s that waits behind it does not bring back a state that is gone', (_, goToB) => {
  const action = () => {
    redefine(machine, { initial: 'a', states: { a: {} } });
    goToB(machine);
  };
  const machine = createMachine({ initial: 'a', states: { a: { on: { go: { action } } }, b: {} } });
  machine.start().send('go');
  expect(machine.states).toEqual(['a']);
});

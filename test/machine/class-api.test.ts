import {
  AbstractState,
  CallTransition,
  CommandableState,
  createMachine,
  SimpleState,
  StateMachine,
  wait,
} from 'cueline';
import { describe, expect, test, vi } from 'vitest';
import { recorder, thrownBy } from '../support/recorder.js';

function withStates(...names) {
  const tools = recorder();
  class Logged extends CommandableState {
    enterState() {
      tools.log.push(`+${this.stateName}`);
      super.enterState();
    }
    exitState() {
      super.exitState();
      tools.log.push(`-${this.stateName}`);
    }
  }
  const machine = StateMachine.create(tools.options);
  const states = Object.fromEntries(names.map((name) => [name, new Logged(name)]));
  for (const state of Object.values(states)) machine.addState(state);
  return { ...tools, ...states, machine, Logged };
}

test('has no state until setState, and ignores events until then', () => {
  const { machine, a, log } = withStates('a', 'b');
  a.addTransition('go', 'b');
  machine.handleTransition('go');
  expect([machine.currentState, machine.state, machine.getState('c')]).toEqual([null, '', null]);
  machine.setState(a);
  expect([machine.currentState, a.stateMachine, log]).toEqual([a, machine, ['+a']]);
});

test('listeners hear of a state before it is entered, and setState restarts it', () => {
  const { machine, a, log, mark, clock } = withStates('a');
  const listener = (name) => log.push(`heard ${name}`);
  a.addCommand([mark('first'), wait(100), mark('second')]);
  machine.onStateChange(listener);
  machine.setState('a');
  clock.advance(60);
  machine.offStateChange(listener);
  machine.setState('a');
  clock.advance(100);
  expect(log).toEqual(['heard a', '+a', 'first@0', '-a', '+a', 'first@60', 'second@160']);
});

test('a layer with loop count 3 plays 3 times', () => {
  const { machine, a, log, mark } = withStates('a');
  a.addCommandToLayer(mark('beat'), 0);
  a.setLayerLoopCount(0, 3);
  machine.start();
  expect(log).toEqual(['+a', 'beat@0', 'beat@0', 'beat@0']);
});

describe('CallTransition', () => {
  test.each([0, 100])('after %d ms: nothing after it runs in the state that was left', (delay) => {
    const { machine, a, b, log, mark, clock } = withStates('a', 'b');
    a.addTransition('go', b);
    a.addCommand([delay > 0 && wait(delay), CallTransition.create(a, 'go'), mark('never')]);
    a.addCommand([wait(delay + 1), mark('nor this')], 1);
    b.addCommand(mark('b'));
    machine.setState(a);
    clock.advance(1000);
    expect(log).toEqual(['+a', '-a', '+b', `b@${delay}`]);
  });

  test.each([
    ['go', ['-a', '+b']],
    ['ignored', ['next@100']],
  ])('waits for a machine that is busy (%s)', (event, expected) => {
    const { machine, a, log, mark, clock } = withStates('a', 'b');
    a.addTransition('go', 'b');
    a.addCommand([wait(100), CallTransition.create(machine, event), mark('next')]);
    machine.setState(a);
    machine.pause();
    machine.subscribe(
      ({ status }) => status === 'running' && clock.now === 0 && clock.advance(100),
    );
    machine.resume();
    expect(log.slice(1)).toEqual(expected);
  });

  test('two states hand over to each other for ever, on exact time', () => {
    const { machine, a, b, clock, errors } = withStates('a', 'b');
    a.addTransition('go', b);
    b.addTransition('go', a);
    for (const state of [a, b]) state.addCommand([wait(1), CallTransition.create(state, 'go')]);
    machine.setState(a);
    clock.advance(20_001);
    expect([machine.state, errors]).toEqual(['b', []]);
  });
});

test('a target is looked up when the transition is taken, and a missing one is an error', () => {
  const { machine, a, log } = withStates('a', 'alpha');
  a.addTransition('go', 'alpah');
  machine.setState(a);
  expect(thrownBy(() => machine.handleTransition('go'))).toMatchObject({
    code: 'unknown-state',
    message: 'No state "alpah" for a transition of state "a". Did you mean "alpha"?',
  });
  expect(thrownBy(() => machine.setState('alpah')).code).toBe('unknown-state');
  expect(log).toEqual(['+a']);
  machine.addState(SimpleState.create('alpah'));
  machine.handleTransition('go');
  expect(machine.state).toBe('alpah');
});

test('guarded transitions come first, and a later plain one replaces an earlier', () => {
  const { machine, a } = withStates('a', 'b', 'c', 'd');
  a.addTransition('go', 'b');
  a.addTransition('go', 'c');
  a.addTransition('go', 'd', ({ event }) => event.secret);
  const after = (payload) => {
    machine.setState(a);
    machine.handleTransition('go', payload);
    return machine.state;
  };
  expect([after(), after({ secret: true })]).toEqual(['c', 'd']);
  a.removeTransition('go');
  expect(after()).toBe('a');
});

test('substates inherit transitions, and their parent plays on', () => {
  const { machine, a, log, Logged } = withStates('a', 'b');
  const [x, y] = [new Logged('x'), new Logged('y')];
  a.addSubstate(x);
  a.addSubstate(y);
  a.addTransition('out', 'b');
  machine.setState(a);
  machine.setState('a.y');
  expect(machine.currentState).toBe(y);
  x.handleTransition('out');
  expect(machine.state).toBe('a.y');
  y.handleTransition('out');
  expect(log.join(' ')).toBe('+a +x -x +y -y -a +b');
});

test('an active state that is removed is left, and its parent falls back', () => {
  const { machine, a, log, Logged, clock } = withStates('a');
  const [x, y] = [new Logged('x'), new Logged('y')];
  a.addCommand(wait(100));
  machine.setState(a);
  a.addSubstate(x);
  a.addSubstate(y);
  machine.removeState('a.x');
  expect([machine.state, x.stateMachine]).toEqual(['a.y', null]);
  machine.removeState(a);
  expect([machine.currentState, clock.pending]).toEqual([null, 0]);
  expect(log.join(' ')).toBe('+a +x -x +y -y -a');
  machine.addState(x);
  machine.setState(x);
  expect(machine.state).toBe('x');
});

test('a CommandableState plays with no machine', () => {
  const { options, clock, log, mark } = recorder();
  const state = CommandableState.create('alone');
  state.addCommand([CallTransition.create(state, 'x'), wait(10), mark('a'), wait(10), mark('b')]);
  state.enterState(options);
  clock.advance(15);
  state.exitState();
  clock.advance(15);
  expect(log).toEqual(['a@10']);
});

test('a subclass may declare any field', () => {
  class Own extends AbstractState {
    name = 'n';
    parent = 'p';
    active = 'no';
    enterState = vi.fn();
  }
  const machine = StateMachine.create();
  const own = new Own('own');
  machine.addState(own);
  machine.start();
  expect([machine.state, own.enterState.mock.calls.length]).toEqual(['own', 1]);
});

test('destroy leaves the state, destroys its commands, and is for good', () => {
  const { machine, a, log, clock } = withStates('a');
  const command = wait(100);
  a.addCommand(command);
  machine.setState(a);
  machine.destroy();
  machine.destroy();
  machine.handleTransition('anything');
  expect([log, clock.pending, machine.status]).toEqual([['+a', '-a'], 0, 'stopped']);
  for (const act of [() => command.start(), () => machine.start(), () => machine.addState(a)]) {
    expect(thrownBy(act).code).toBe('destroyed');
  }
});

test('bad states are refused by name', () => {
  const { machine, a, b } = withStates('a', 'b');
  const inner = SimpleState.create('inner');
  a.addSubstate(inner);
  const codes = [
    () => machine.addState(SimpleState.create('a')),
    () => machine.addState(new SimpleState()),
    () => machine.addState({ stateName: 'fake' }),
    () => machine.setState(undefined),
    () => a.addTransition('go', 7),
    () => CallTransition.create('go', a),
    () => b.addSubstate(inner),
    () => inner.addSubstate(a),
    () => machine.setState(SimpleState.create('stranger')),
  ].map((act) => thrownBy(act).code);
  expect(codes).toEqual([
    ...Array(6).fill('invalid-argument'),
    'has-parent',
    'cycle',
    'unknown-state',
  ]);
});

test('a defined machine has the class API too', () => {
  const machine = createMachine({ initial: 'a', states: { a: {} } }).start();
  machine.addState(SimpleState.create('added'));
  machine.currentState.addTransition('go', 'added');
  expect(machine.getState('a')).toBe(machine.currentState);
  machine.send('go');
  expect(machine.state).toBe('added');
});

import assert from 'node:assert/strict';
import { loadCueline, timeEach } from '../library.js';

const NANOSECONDS = 1e6;

/** A round of `count` events, an even number, each of which the subscriber must hear. */
function roundOf(count, { send, heard, isHome }) {
  return () => {
    const before = heard();
    const figure = timeEach(count, send) * NANOSECONDS;
    assert.equal(heard() - before, count);
    assert.ok(isHome());
    return figure;
  };
}

/** Cueline and XState take the same chart, apart from how a target is spelt. */
function sidesFor(chart, home, count) {
  return {
    async cueline() {
      const { createMachine } = await loadCueline();
      const machine = createMachine(chart).start();
      let heard = 0;
      machine.subscribe(() => heard++);
      return roundOf(count, {
        send: () => machine.send('flip'),
        heard: () => heard,
        isHome: () => machine.matches(home),
      });
    },
    async xstate() {
      const { createActor, createMachine } = await import('xstate');
      const actor = createActor(createMachine(chart)).start();
      const flip = { type: 'flip' };
      let heard = 0;
      actor.subscribe(() => heard++);
      return roundOf(count / 10, {
        send: () => actor.send(flip),
        heard: () => heard,
        isHome: () => actor.getSnapshot().matches(home),
      });
    },
  };
}

export const toggle = {
  title: 'an event through a two-state machine with one subscriber',
  unit: 'ns',
  target: { peer: 'robot3', ratio: 5 },
  sides: {
    ...sidesFor(
      { initial: 'off', states: { off: { on: { flip: 'on' } }, on: { on: { flip: 'off' } } } },
      'off',
      200_000,
    ),
    async robot3() {
      const { createMachine, interpret, state, transition } = await import('robot3');
      const machine = createMachine({
        off: state(transition('flip', 'on')),
        on: state(transition('flip', 'off')),
      });
      let heard = 0;
      const service = interpret(machine, () => heard++);
      return roundOf(200_000, {
        send: () => service.send('flip'),
        heard: () => heard,
        isHome: () => service.machine.current === 'off',
      });
    },
  },
};

const tower = (target) => ({
  on: { flip: target },
  initial: 'middle',
  states: { middle: { initial: 'leaf', states: { leaf: {} } } },
});

export const nested = {
  title: 'an event that leaves and enters three nested levels',
  unit: 'ns',
  target: { peer: 'xstate', ratio: 10 },
  sides: sidesFor(
    { initial: 'left', states: { left: tower('right'), right: tower('left') } },
    'left.middle.leaf',
    100_000,
  ),
};

import assert from 'node:assert/strict';
import { AbstractCommand, createMachine, wait } from 'cueline';
import fc from 'fast-check';
import { test } from 'vitest';
import { subtree } from '../../src/machine/definition/tree.js';
import { leafPaths } from '../../src/machine/running/configuration.js';
import { engine } from '../../src/machine/running/engine.js';
import { redefine } from '../../src/machine/running/redefine.js';
import { recorder } from '../support/recorder.js';
import { runs } from '../support/runs.js';
import { charts, EVENTS, targetOf, toDefinition } from './charts.js';

const action = fc.oneof(
  { weight: 6, arbitrary: fc.tuple(fc.constant('send'), fc.constantFrom(...EVENTS)) },
  { weight: 3, arbitrary: fc.tuple(fc.constant('advance'), fc.constantFrom(0, 7, 10, 45)) },
  {
    weight: 4,
    arbitrary: fc.tuple(fc.constantFrom('start', 'stop', 'pause', 'resume', 'restore')),
  },
  { weight: 1, arbitrary: fc.tuple(fc.constant('scale'), fc.constantFrom(0.5, 1, 4)) },
  { weight: 2, arbitrary: fc.tuple(fc.constantFrom('set', 'redefine'), fc.nat(100)) },
);
/** What each callback does in turn, of whatever kind it is. */
const reactions = fc.array(fc.oneof(action, fc.constant(['throw']), fc.constant(['rest'])), {
  maxLength: 40,
  size: 'max',
});

/** A machine whose callbacks keep a model of which states are entered and which commands run. */
function build(pair, script) {
  const { options, clock, errors } = recorder();
  const model = {
    entered: new Set(),
    working: new Set(),
    thrown: [],
    runs: [],
    faults: [],
    tickets: 0,
  };
  const check = (holds, fault) => holds || model.faults.push(fault);
  const restores = new Set();
  let chart = pair[0];

  const react = (mayThrow = true) => {
    const [name, argument] = script.shift() ?? ['rest'];
    if (name !== 'throw') return act(name, argument);
    if (!mayThrow) return;
    model.thrown.push(new Error(`throw ${model.thrown.length}`));
    throw model.thrown.at(-1);
  };

  class Work extends AbstractCommand {
    constructor(path) {
      super();
      this.path = path;
    }
    onStart() {
      check(model.entered.has(this.path), `${this.path} ran while it was not entered`);
      model.working.add(this);
      react(false);
    }
    onStop() {
      model.working.delete(this);
      react();
    }
  }

  const hooks = ({ path = '', parent, children, initial }, { on }) => ({
    on: Object.fromEntries(
      Object.entries(on).map(([type, list]) => [
        type,
        list.map((each) => ({
          ...each,
          guard: (facts) => react() ?? each.guard(facts),
          update: (facts) => react() ?? each.update(facts),
          action: () => react(),
        })),
      ]),
    ),
    enter() {
      check(!model.entered.has(path), `${path} was entered twice`);
      check(!parent || model.entered.has(parent.path ?? ''), `${path} came before its parent`);
      check(machine.status === 'running' || machine.status === 'paused', `${path} came late`);
      model.entered.add(path);
      react();
    },
    exit() {
      check(model.entered.delete(path), `${path} was left twice`);
      const below = (other) => other === path || other.startsWith(path && `${path}.`);
      check(![...model.entered].some(below), `${path} was left before a child`);
      check(![...model.working].some((work) => below(work.path)), `${path} left a command`);
      react();
    },
    // Now and then a top-level state completes the machine.
    ...(parent && !parent.parent && children.length === 0 && initial % 4 === 0 && { final: true }),
    run: () => [() => react(), path.length % 2 === 0 && wait(5), initial % 8 > 0 && new Work(path)],
  });

  const machine = createMachine(toDefinition(chart, hooks), options);
  let heard = machine.getSnapshot();
  machine.subscribe((snapshot) => {
    check(snapshot !== heard, 'a snapshot was heard twice');
    heard = snapshot;
    react();
  });
  machine.onStateChange(() => {
    const { ticket } = machine.context;
    if (!restores.delete(ticket)) return react();
    // A restore calls no `enter`.
    for (const { path = '' } of subtree(machine[engine].instance.root)) {
      if (!path || machine.matches(path)) model.entered.add(path);
    }
  });

  const start = (startOptions) => {
    machine.start(startOptions);
    model.runs.push(machine.finished);
  };
  const restore = () => {
    // What was still to be entered would be, and the model does not follow that.
    const { pending, ...saved } = machine.save();
    // From the exit of a state that `redefine` has removed, the save would rightly be refused.
    if (leafPaths(machine[engine].instance.root, machine.states) !== machine.states) return;
    const ticket = ++model.tickets;
    restores.add(ticket);
    start({ restore: { ...saved, context: { ...saved.context, ticket } } });
  };
  const act = (name, argument) => {
    if (name === 'send') machine.send(argument);
    else if (name === 'advance') clock.advance(argument);
    else if (name === 'scale') machine.timeScale = argument;
    else if (name === 'start') start();
    else if (name === 'restore') restore();
    else if (name === 'set') {
      const state = machine.getState(targetOf(chart, argument).path);
      if (state) machine.setState(state);
    } else if (name === 'redefine') {
      chart = pair[argument % 2];
      redefine(machine, toDefinition(chart, hooks));
    } else if (name !== 'rest') machine[name]();
  };

  const verify = () => {
    const { status, states } = machine;
    const running = status === 'running' || status === 'paused';
    const active = chart.filter(({ path }) => !path || machine.matches(path));
    assert.deepEqual(model.faults, []);
    assert.deepEqual(heard, machine.getSnapshot());
    for (const { children, parallel } of active) {
      const count = children.filter((child) => active.includes(child)).length;
      assert.deepEqual(count, parallel ? children.length : Math.min(1, children.length));
    }
    assert.deepEqual(
      states,
      active.filter((s) => s.children.length === 0).map((s) => s.path),
    );
    assert.deepEqual(model.entered, new Set(running ? active.map(({ path = '' }) => path) : []));
    assert.deepEqual(
      [...model.working].filter(({ path }) => !model.entered.has(path)),
      [],
    );
    if (status !== 'running') assert.deepEqual(clock.pending, 0);
  };
  return { act, verify, model, errors, script };
}

test('the guarantees hold under random use, from outside and from callbacks', async () => {
  const actions = fc.array(action, { minLength: 5, maxLength: 25, size: 'max' });
  const property = fc.asyncProperty(
    fc.tuple(charts, charts),
    actions,
    reactions,
    async (pair, outside, inside) => {
      const { act, verify, model, errors, script } = build(pair, [...inside]);
      for (const [name, argument] of [['start'], ...outside]) {
        act(name, argument);
        verify();
      }
      script.length = 0;
      act('stop');
      verify();
      // A promise that has settled wins this race.
      for (const finished of model.runs) assert.ok(await Promise.race([finished, null]));
      assert.deepEqual(errors.map(String).sort(), model.thrown.map(String).sort());
    },
  );
  await fc.assert(property, runs(200));
});

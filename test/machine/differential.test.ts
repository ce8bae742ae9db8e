import { createMachine, createManualClock } from 'cueline';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as xstate from 'xstate';
import { runs } from '../support/runs.js';
import { charts, EVENTS, initialOf, mapValues, targetOf, toDefinition } from './charts.js';

const isWithin = (ancestor, state) =>
  state !== undefined && (state === ancestor || isWithin(ancestor, state.parent));

/**
 * SCXML leaves a parallel state when a transition's two ends meet in it, and XState does not. Those
 * transitions are left out here, and statechart.test.ts covers them.
 */
function agreed(source, target) {
  let domain = source.parent;
  while (!isWithin(domain, target.parent)) domain = domain.parent;
  return !domain.parallel;
}

function toXState(chart, log) {
  const count = xstate.assign({ count: ({ context }) => context.count + 1 });
  const convert = (state) => {
    const to = (index, guard) => {
      const target = targetOf(chart, index);
      if (!agreed(state, target)) return [];
      return [{ target: `#${target.name}`, reenter: true, guard, actions: count }];
    };
    const hasParity = (parity) => (args) => parity === null || args.context.count % 2 === parity;
    const states = Object.fromEntries(state.children.map((child) => [child.name, convert(child)]));
    return {
      id: state.name,
      type: state.parallel ? 'parallel' : state.final ? 'final' : undefined,
      initial: state.parallel ? undefined : initialOf(state)?.name,
      states,
      entry: () => log.push(`+${state.name}`),
      exit: () => log.push(`-${state.name}`),
      on: mapValues(state.on, (list) =>
        list.flatMap(({ target, guard }) => to(target, hasParity(guard))),
      ),
      onDone:
        state.onDone === null ? undefined : to(state.onDone, ({ context }) => context.count < 40),
    };
  };
  const config = convert(chart[0]);
  addHistory(config, chart);
  return xstate.createMachine({ ...config, context: { count: 0 } });
}

/** XState's history is a child, which is made the initial one, and stands in as a target. */
function addHistory(config, chart) {
  const state = chart.find(({ name }) => name === config.id);
  for (const child of Object.values(config.states)) addHistory(child, chart);
  if (!state.history || state.parallel) return;
  config.states.history = { type: 'history', history: state.history, target: config.initial };
  config.initial = 'history';
}

const leavesOf = (value, path = []) => {
  if (typeof value === 'string') return [[...path, value].join('.')];
  const entries = Object.entries(value);
  if (entries.length === 0) return [path.join('.')];
  return entries.flatMap(([name, inner]) => leavesOf(inner, [...path, name]));
};

test('random charts give the states, exits and entries that XState gives', () => {
  let moves = 0;
  const events = fc.array(fc.constantFrom(...EVENTS), { minLength: 10, maxLength: 25 });
  const property = fc.property(charts, events, (chart, sequence) => {
    const [ours, theirs] = [[], []];
    const hooks = (state) => ({
      // A parallel state cannot have XState's history as its initial child.
      ...(state.parallel && { history: undefined }),
      enter: () => ours.push(`+${state.name}`),
      exit: () => ours.push(`-${state.name}`),
    });
    const machine = createMachine(toDefinition(chart, hooks, agreed));
    const actor = xstate.createActor(toXState(chart, theirs));
    const compare = () => {
      const { value, context } = actor.getSnapshot();
      moves += ours.length;
      expect(ours.splice(0)).toEqual(theirs.splice(0));
      expect(machine.states.toSorted()).toEqual(leavesOf(value).sort());
      expect(machine.context).toEqual(context);
    };
    machine.start({ clock: createManualClock() });
    actor.start();
    compare();
    for (const type of sequence) {
      machine.send(type);
      actor.send({ type });
      compare();
    }
  });
  fc.assert(property, runs(300));
  expect(moves).toBeGreaterThan(1000);
});

import { AbstractCommand, background, createMachine, createScope, serial, wait } from 'cueline';
import { expect, test } from 'vitest';
import { lifecycle } from '../../src/kernel/hooks.js';
import { tracers } from '../../src/kernel/observers.js';
import { recorder } from '../support/recorder.js';

function nestedWork(log) {
  class Work extends AbstractCommand {
    constructor(label) {
      super();
      this.label = label;
    }
    onStop() {
      log.push(`stop ${this.label}`);
    }
  }
  const state = (name) => ({ run: () => new Work(name), exit: () => log.push(`exit ${name}`) });
  const inner = { ...state('inner'), after: { 100: 'outer' } };
  return {
    initial: 'outer',
    states: { outer: { ...state('outer'), initial: 'inner', states: { inner } } },
  };
}

test.each(['stop', 'signal', 'owner'])(
  'a stop by %s ends everything, children first',
  async (how) => {
    const { options, clock, log } = recorder();
    const controller = new AbortController();
    const owner = createScope(options);
    const machine = createMachine(nestedWork(log), { signal: controller.signal });
    const { finished } = machine.start({ scope: owner });
    machine.subscribe(({ status }) => log.push(status));
    if (how === 'signal') controller.abort('why');
    else (how === 'stop' ? machine : owner).stop('why');
    expect(log).toEqual(['stop inner', 'stop outer', 'exit inner', 'exit outer', 'stopped']);
    expect([clock.pending, machine.state]).toEqual([0, 'outer.inner']);
    expect(await finished).toEqual({ status: 'stopped', reason: 'why' });
    expect(machine.start(options).status).toBe(how === 'owner' ? 'stopped' : 'running');
  },
);

test('with a signal that has aborted already, nothing is entered', () => {
  const { log, mark } = recorder();
  const machine = createMachine({ initial: 'a', states: { a: { enter: mark('a') } } });
  expect([machine.start({ signal: AbortSignal.abort() }).status, log]).toEqual(['stopped', []]);
});

test('a stop from a callback takes effect at once, and drops the events that wait', () => {
  const { options, log, mark } = recorder();
  const enter = ({ send }) => {
    send('next');
    machine.stop();
  };
  const inner = { enter: mark('+inner'), exit: mark('-inner') };
  const machine = createMachine({
    initial: 'a',
    on: { next: { action: mark('next') } },
    states: {
      a: { enter, exit: mark('-a'), run: mark('run'), initial: 'inner', states: { inner } },
    },
  });
  machine.start(options);
  expect([log, machine.status]).toEqual([['-a@0'], 'stopped']);
});

test('a new start begins with the first context, and keeps the options', () => {
  const { options, clock } = recorder();
  const after = { 10: { target: 'b', update: () => ({ n: 1 }) } };
  const machine = createMachine({
    context: { n: 0 },
    initial: 'a',
    states: { a: { after }, b: {} },
  });
  machine.start(options);
  clock.advance(10);
  machine.stop();
  machine.start();
  expect([machine.state, machine.context.n, clock.pending]).toEqual(['a', 0, 1]);
});

test('a destroyed machine keeps its last snapshot', () => {
  const machine = createMachine({ initial: 'a', states: { a: {}, b: {} } }).start();
  const heard = [];
  machine.subscribe(({ state, status }) => heard.push([state, status]));
  machine.destroy();
  expect(heard).toEqual([['a', 'stopped']]);
});

test('background work outlasts the run, and ends with the state', () => {
  const { options, clock, log, mark } = recorder();
  const beat = () => background(serial([wait(40), mark('beat')], { loop: -1 }));
  createMachine({
    initial: 'a',
    states: { a: { run: beat, onDone: { action: mark('done') }, after: { 100: 'b' } }, b: {} },
  }).start(options);
  clock.advance(500);
  expect([log, clock.pending]).toEqual([['done@0', 'beat@40', 'beat@80'], 0]);
});

test('tracers hear the events that are handled', () => {
  const { options, clock, log } = recorder();
  const tracer = (scope, ...rest) => log.push([scope === machine[lifecycle], ...rest]);
  const machine = createMachine({
    initial: 'a',
    states: { a: { on: { go: 'b' } }, b: { after: { 5: 'a' } } },
  }).start(options);
  tracers.add(tracer);
  machine.send('ignored');
  machine.send('go');
  clock.advance(5);
  tracers.delete(tracer);
  expect(log).toEqual([
    [true, 'go', 'a', 'b', { type: 'go' }],
    [true, 'after', 'b', 'a', { type: 'after' }],
  ]);
});

test('a million state changes leave the heap flat', () => {
  const { options, clock, errors } = recorder();
  const update = ({ context }) => ({ n: context.n + 1 });
  const machine = createMachine({
    context: { n: 0 },
    initial: 'a',
    states: {
      a: { on: { go: { target: 'b', update } } },
      b: { on: { go: { target: 'a', update }, work: { target: 'c', update } } },
      c: { run: () => [wait(1)], after: { 5: 'b' }, onDone: { target: 'a', update } },
    },
  }).start(options);
  machine.subscribe(() => {});
  const heapAfter = (rounds) => {
    for (let round = 0; round < rounds; round++) {
      for (let flip = 0; flip < 23; flip++) machine.send('go');
      machine.send('work');
      clock.advance(1);
    }
    globalThis.gc();
    return process.memoryUsage().heapUsed;
  };
  const warm = heapAfter(4000);
  expect(heapAfter(40_000) - warm).toBeLessThan(500_000);
  expect([machine.context.n, errors]).toEqual([1_100_000, []]);
});

test('the commands of a state that was left can be collected', async () => {
  const { options, clock } = recorder();
  const references = [];
  const run = () => references[references.push(new WeakRef(wait(10))) - 1].deref();
  const machine = createMachine({ initial: 'a', states: { a: { run, onDone: 'b' }, b: {} } });
  machine.start(options);
  await clock.advanceAsync(10);
  globalThis.gc();
  expect([machine.state, references[0].deref()]).toEqual(['b', undefined]);
});

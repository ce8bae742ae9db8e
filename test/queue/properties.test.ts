// Random queues, used at random, also from inside their jobs and listeners.

import { getEventListeners } from 'node:events';
import { CommandQueue, ensure, serial, wait } from 'cueline';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { recorder } from '../support/recorder.ts';
import { runs } from '../support/runs.js';

const some = (fields) => fc.record(fields, { requiredKeys: [] });
const time = fc.constantFrom(0, 5, 10, 25);

const settings = some({
  concurrency: fc.integer({ min: 1, max: 4 }),
  interval: time,
  rate: fc.record({ count: fc.integer({ min: 1, max: 3 }), per: time }),
  maxSize: fc.integer({ min: 1, max: 5 }),
  overflow: fc.constantFrom('reject', 'dropOldest'),
  onFailure: fc.constantFrom('continue', 'pause', 'clear', 'rollback'),
});

const control = fc.tuple(
  fc.constantFrom(
    ...['pause', 'resume', 'step', 'clear', 'stop', 'undo', 'redo', 'clearHistory'],
    ...['stopJob', 'destroyJob', 'abort', 'addPlain'],
  ),
  fc.nat(20),
);

const job = some({
  length: time,
  fails: fc.boolean(),
  cleanUp: time,
  meddles: control,
  priority: fc.nat(2),
  at: fc.constantFrom('last', 'next'),
  key: fc.nat(2),
  timeout: time,
  maxWait: time,
  abortable: fc.boolean(),
  undoable: fc.boolean(),
  retry: fc.record({ attempts: fc.constant(2), delay: time, requeue: fc.constant(true) }),
});

const hook = fc.tuple(fc.constantFrom('add', 'start', 'settle', 'drop', 'empty', 'idle'), control);
const actions = fc.array(fc.oneof(job, job, control, time), { maxLength: 40, size: 'max' });

function play(options, hooks, steps) {
  const { clock, errors, options: base } = recorder();
  const queue = new CommandQueue({ ...base, ...options });
  const controllers = [new AbortController()];
  const seen = { jobs: [], settled: [], starts: [], busy: 0, mostBusy: 0, errors };
  let meddlings = 10;

  const enter = () => {
    seen.starts.push(clock.now);
    seen.mostBusy = Math.max(seen.mostBusy, ++seen.busy);
  };
  const add = ({ length = 0, fails, cleanUp = 0, meddles, abortable, undoable, ...rest }) => {
    const body = () => {
      enter();
      if (meddles) meddle(meddles);
      return serial([wait(length), () => fails && JSON.parse('')]);
    };
    // Within one attempt or redo, only a clean-up that a stop sets off may take time.
    const slowly = !rest.retry && !undoable;
    const step = () => {
      let entered = false;
      const work = () => {
        entered = true;
        return body();
      };
      return ensure(work, serial([wait(slowly ? cleanUp : 0), () => entered && seen.busy--]));
    };
    const signal = abortable ? controllers[0].signal : undefined;
    queue.add(step, { ...rest, signal, undo: undoable ? () => wait(5) : undefined });
  };
  const act = ([name, index]) => {
    const target = seen.jobs[index % seen.jobs.length];
    if (name === 'stopJob') target?.stop();
    else if (name === 'destroyJob') target?.destroy();
    else if (name === 'addPlain') add({});
    else if (name === 'abort') controllers.unshift(new AbortController()) && controllers[1].abort();
    else queue[name]();
  };
  const meddle = (action) => meddlings-- > 0 && act(action);
  const state = () => [queue.size, queue.running, queue.paused, queue.canUndo, queue.canRedo];
  let told = state();
  queue.subscribe(() => {
    told = state();
  });
  queue.on('add', (added) => seen.jobs.push(added));
  queue.on('settle', (settled) => seen.settled.push(settled));
  for (const [event, action] of hooks) queue.on(event, () => meddle(action));

  for (const step of steps) {
    if (typeof step === 'number') clock.advance(step);
    else if (Array.isArray(step)) act(step);
    else add(step);
    expect(told).toEqual(state());
  }
  meddlings = 0;
  for (let round = 0; round < 200 && queue.size + queue.running > 0; round++) {
    queue.resume();
    clock.advance(10_000);
  }
  clock.advance(100);
  const listeners = controllers.flatMap(({ signal }) => getEventListeners(signal, 'abort'));
  expect([queue.size, queue.running, clock.pending, listeners]).toEqual([0, 0, 0, []]);
  return seen;
}

function forAnyUse(check) {
  fc.assert(
    fc.property(settings, fc.array(hook, { maxLength: 2 }), actions, (options, hooks, steps) => {
      check(play(options, hooks, steps), options);
    }),
    runs(200),
  );
}

test('the concurrency limit, the interval and the rate hold in every window', () => {
  forAnyUse(
    ({ mostBusy, starts }, { concurrency = 1, interval = 0, rate = { count: 1, per: 0 } }) => {
      expect(mostBusy).toBeLessThanOrEqual(concurrency);
      const tooSoon = starts.filter(
        (at, index) =>
          at - starts[index - 1] < interval || at - starts[index - rate.count] < rate.per,
      );
      expect(tooSoon).toEqual([]);
    },
  );
});

test('every job settles exactly once, and no error is reported twice', () => {
  forAnyUse(({ errors, jobs, settled }) => {
    expect([settled.length, new Set(settled).size]).toEqual([jobs.length, jobs.length]);
    expect(jobs.filter(({ status }) => ['idle', 'running'].includes(status))).toEqual([]);
    expect(new Set(errors).size).toBe(errors.length);
    const names = ['SyntaxError', 'CuelineError', 'AggregateError'];
    expect(errors.filter(({ name }) => !names.includes(name))).toEqual([]);
  });
});

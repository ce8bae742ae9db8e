import { getEventListeners } from 'node:events';
import { CommandQueue, call, createScope, ensure, run, serial, wait } from 'cueline';
import { describe, expect, test, vi } from 'vitest';
import { inspected, lifecycle } from '../../src/kernel/hooks.ts';
import { after, completed, failed, stopped, throws, watch } from '../flow/support.ts';
import { recorder, thrownBy } from '../support/recorder.ts';

const boom = new Error('boom');

/** A queue on a manual clock. `add(name)` adds a job that logs its start and takes 10 ms. */
function setUp(settings) {
  const world = recorder();
  const queue = new CommandQueue({ ...world.options, ...settings });
  const add = (name, options) => queue.add(serial([world.mark(name), wait(10)]), options);
  return { ...world, queue, add };
}

describe('order', () => {
  test('priority first, stable among equals; next cuts in; now does not wait', () => {
    const { add, clock, log, queue } = setUp();
    add('first');
    add('low', { priority: -1 });
    add('plain');
    add('high1', { priority: 2 });
    add('high2', { priority: 2 });
    add('next1', { at: 'next' });
    const next = add('next2', { at: 'next' });
    add('now', { at: 'now' });
    expect([queue.running, queue.size]).toEqual([2, 6]);
    expect([queue.jobs.length, queue.jobs.indexOf(next)]).toEqual([8, 2]);
    clock.advance(100);
    expect(log.join(' ')).toBe('first@0 now@0 next2@10 next1@20 high1@30 high2@40 plain@50 low@60');
  });

  test('a job takes the place of a waiting one with its key, not of a running one', async () => {
    const { add, clock, log } = setUp({ maxSize: 2 });
    add('running', { key: 'a' });
    const old = add('old', { key: 'a' });
    add('other');
    add('new', { key: 'a' });
    clock.advance(100);
    expect(log).toEqual(['running@0', 'new@10', 'other@20']);
    expect(await old.finished).toEqual(stopped('replaced'));
  });

  test("a job's input is the last completed job's value", async () => {
    const { queue } = setUp();
    queue.add(async () => 1);
    queue.add(throws(boom));
    expect(await run(queue.add(({ input }) => input + 1))).toBe(2);
  });

  test('one command can be added again and again', () => {
    const { clock, log, mark, queue } = setUp();
    const blink = serial([mark('blink'), wait(10)]);
    for (let time = 0; time < 3; time++) queue.add(blink, { timeout: 50 });
    clock.advance(30);
    expect(log).toEqual(['blink@0', 'blink@10', 'blink@20']);
  });

  test.each([1, Infinity])('jobs that add jobs need no stack at concurrency %d', (concurrency) => {
    const { errors, queue } = setUp({ concurrency });
    let count = 0;
    const step = () => void (++count < 50_000 && queue.add(step));
    queue.add(step);
    expect([count, errors]).toEqual([50_000, []]);
  });
});

describe('limits', () => {
  test('a rate is a sliding window, and an interval spaces a burst', () => {
    const { add, clock, log } = setUp({
      concurrency: 9,
      rate: { count: 2, per: 100 },
      interval: 5,
    });
    add('a');
    clock.advance(60);
    for (const name of 'bcde') add(name);
    clock.advance(500);
    expect([log, clock.pending]).toEqual([['a@0', 'b@60', 'c@100', 'd@160', 'e@200'], 0]);
  });

  test('a burst starts at once, and is earned back one interval at a time', () => {
    const { add, clock, log } = setUp({ concurrency: 9, burst: 3, interval: 100 });
    for (const name of 'abcd') add(name);
    clock.advance(300);
    for (const name of 'efg') add(name);
    clock.advance(100);
    expect(log.join(' ')).toBe('a@0 b@0 c@0 d@100 e@300 f@300 g@400');
  });

  test('an idle queue holds no timer, and remembers its rate through a stop', () => {
    const { add, clock, log, queue } = setUp({ interval: 100 });
    add('a');
    add('b');
    queue.stop();
    expect(clock.pending).toBe(0);
    add('c');
    clock.advance(100);
    expect(log).toEqual(['a@0', 'c@100']);
  });

  test('at 1 job a second, aborted jobs cost no time and leave no listener', () => {
    const { add, clock, log } = setUp({ rate: { count: 1, per: '1s' } });
    const controllers = Array.from({ length: 11 }, () => new AbortController());
    for (const [index, { signal }] of controllers.entries()) add(index, { signal });
    for (const controller of controllers.slice(0, 10)) controller.abort();
    clock.advance(1010);
    expect(log).toEqual(['0@0', '10@1000']);
    expect(controllers.flatMap(({ signal }) => getEventListeners(signal, 'abort'))).toEqual([]);
  });

  test('jobs share one listener on a signal, and none starts during its abort', async () => {
    const { add, log } = setUp();
    const controller = new AbortController();
    const { signal } = controller;
    const jobs = ['a', 'b', 'c'].map((name) => add(name, { signal }));
    expect(getEventListeners(signal, 'abort')).toHaveLength(1);
    controller.abort('why');
    jobs.push(add('d', { signal }));
    for (const job of jobs) expect(await job.finished).toEqual(stopped('why'));
    expect([log, getEventListeners(signal, 'abort')]).toEqual([['a@0'], []]);
  });

  test.each([
    ['reject', ['completed', 'completed', 'failed'], ['queue-full']],
    ['dropOldest', ['completed', 'stopped', 'completed'], []],
  ])('overflow: %s', (overflow, statuses, codes) => {
    const { add, clock, errors } = setUp({ maxSize: 1, overflow });
    const jobs = ['a', 'b', 'c'].map((name) => add(name));
    clock.advance(100);
    expect(jobs.map(({ status }) => status)).toEqual(statuses);
    expect(errors.map(({ code }) => code)).toEqual(codes);
  });

  test('maxWait limits the waiting, and timeout the running', async () => {
    const { add, clock, errors, log, queue } = setUp();
    const drops = [];
    queue.on('drop', (_, why) => drops.push(`${why}@${clock.now}`));
    add('slow', { timeout: 8, maxWait: 0 });
    const late = add('late', { maxWait: 5 });
    add('never', { maxWait: 0 });
    add('in time', { maxWait: 9, timeout: 10 });
    clock.advance(100);
    expect(log).toEqual(['slow@0', 'in time@8']);
    expect(drops).toEqual(['maxWait@0', 'maxWait@5']);
    expect([(await late.finished).error.code, errors.length]).toEqual(['timeout', 1]);
  });

  test.each([0, -1, Number.NaN])('a limit of %d is refused by name', (limit) => {
    for (const name of ['concurrency', 'maxSize', 'historyLimit', 'burst']) {
      expect(() => new CommandQueue({ [name]: limit })).toThrow(`Invalid ${name}: ${limit}.`);
    }
    expect(() => new CommandQueue({ rate: { count: limit, per: 1 } })).toThrow('rate.count');
  });

  test.each([
    ['priority', { priority: Number.NaN }],
    ['at', { at: 'first' }],
    ['signal', { signal: {} }],
    ['maxWait', { maxWait: -1 }],
    ['attempts', { retry: { attempts: 0 } }],
    ['step', { undo: 3 }],
  ])('a bad %s is refused, and adds nothing', (name, options) => {
    const { add, queue } = setUp();
    expect(thrownBy(() => add('a', options)).message).toContain(`Invalid ${name}`);
    expect(queue.size + queue.running).toBe(0);
  });
});

describe('control', () => {
  test('a stop settles 1 running and 3 waiting jobs with no tick', async () => {
    const { add, clock, errors, log, queue } = setUp();
    const jobs = ['a', 'b', 'c', 'd'].map((name) => add(name));
    const idle = queue.idle();
    queue.stop('why');
    expect(jobs.map(({ status }) => status)).toEqual(Array(4).fill('stopped'));
    expect(await Promise.all(jobs.map((job) => job.finished))).toEqual(
      Array(4).fill(stopped('why')),
    );
    await idle;
    expect([log, errors, clock.pending]).toEqual([['a@0'], [], 0]);
  });

  test('a pause holds starts only, and step lets some through', () => {
    const { add, clock, log, queue } = setUp();
    const first = add('a');
    for (const name of 'bcde') add(name);
    queue.pause();
    clock.advance(100);
    expect([first.status, queue.paused]).toEqual(['completed', true]);
    queue.step(2);
    clock.advance(100);
    queue.resume();
    clock.advance(100);
    expect(log).toEqual(['a@0', 'b@100', 'c@110', 'd@200', 'e@210']);
  });

  test.each(['stop', 'destroy'])('a waiting job can %s, and never starts', (method) => {
    const { add, clock, log, queue } = setUp();
    add('a');
    const job = add('b');
    job.subscribe(() => queue.add(() => {}, { at: 'now' }));
    job[method]();
    expect([job.status, queue.size]).toEqual(['stopped', 0]);
    clock.advance(100);
    expect(log).toEqual(['a@0']);
  });

  test('a stopped job keeps its place until its clean-up is over', () => {
    const { add, clock, log, mark, queue } = setUp();
    queue.on('idle', mark('idle'));
    const job = queue.add(ensure(wait(999), wait(50)));
    add('next');
    job.stop();
    clock.advance(100);
    expect(log).toEqual(['next@50', 'idle@60']);
  });

  test('run(job), start() and a step that returns a job only wait for it', async () => {
    const { add, clock, log, options, queue } = setUp({ maxSize: 1 });
    add('a');
    const job = add('b').start();
    const viaRun = run(job);
    const viaStep = call(() => job).start(options);
    const dropped = call(() => add('c')).start(options);
    clock.advance(20);
    expect(await viaStep.finished).toEqual(completed(await viaRun));
    expect(await run(() => job)).toEqual(await run(job));
    expect((await dropped.finished).error.code).toBe('queue-full');
    expect([log, queue.size]).toEqual([['a@0', 'b@10'], 0]);
  });

  test('finished is one promise, whether asked for before, during or after the run', async () => {
    const { clock, errors, queue } = setUp();
    const jobs = ['during', 'before', 'after'].map((name) => queue.add(() => after(10, name)));
    const lingers = queue.add(ensure(wait(99), wait(5)));
    const promises = [jobs[0].finished, jobs[1].finished];
    const seen = watch(lingers);
    clock.advance(30);
    lingers.stop();
    promises.push(jobs[2].finished);
    expect(await Promise.all(promises)).toEqual(['during', 'before', 'after'].map(completed));
    for (const [index, job] of jobs.entries()) {
      job.stop();
      expect([job.status, job.finished === promises[index]]).toEqual(['completed', true]);
    }
    await clock.advanceAsync(4);
    expect(seen.outcome).toBeUndefined();
    await clock.advanceAsync(1);
    expect([seen.outcome, errors]).toEqual([stopped(undefined), []]);
  });

  test('follows the scope that it is under, and its own signal', () => {
    const { clock, log, mark, options } = recorder();
    const scope = createScope(options);
    const queue = new CommandQueue({ scope, interval: 50 });
    const jobs = [
      queue.add(mark('a')),
      queue.add(serial([mark('b'), wait(99)])),
      queue.add(mark('c')),
    ];
    expect(queue[inspected]().waiting).toEqual(jobs.slice(1).map((job) => job[lifecycle]));
    scope.pause();
    clock.advance(100);
    scope.resume();
    clock.advance(60);
    scope.stop();
    jobs.push(
      queue.add(mark('d')),
      new CommandQueue({ signal: AbortSignal.abort() }).add(mark('e')),
    );
    expect(jobs.map(({ status }) => status)).toEqual(['completed', ...Array(4).fill('stopped')]);
    expect([log, queue.size + queue.running, clock.pending]).toEqual([['a@0', 'b@150'], 0, 0]);
  });

  test('holds on to no job that has settled', async () => {
    const { clock, queue } = setUp({ interval: 1 });
    const { signal } = new AbortController();
    const refs = [0, 1, 2].map(
      (key) => new WeakRef(queue.add(wait(1), { key, priority: key, signal, maxWait: 99 })),
    );
    await clock.advanceAsync(10);
    globalThis.gc();
    expect([refs.filter((ref) => ref.deref()), queue.size]).toEqual([[], 0]);
  });
});

describe('failure', () => {
  test.each([
    ['continue', 'completed', false],
    ['pause', 'idle', true],
    ['clear', 'stopped', false],
  ])('onFailure: %s', (onFailure, status, paused) => {
    const { add, clock, errors, queue } = setUp({ onFailure });
    queue.add(after(10, boom));
    const next = add('next');
    clock.advance(100);
    expect([next.status, queue.paused, errors]).toEqual([status, paused, [boom]]);
  });

  test('is reported unless its finished is asked for', async () => {
    const reportError = vi.fn();
    vi.stubGlobal('reportError', reportError);
    const queue = new CommandQueue();
    queue.add(async () => {});
    expect(await queue.add(throws(1)).finished).toEqual(failed(1));
    queue.add(throws(2));
    await recorder().clock.advanceAsync(0);
    expect(reportError.mock.calls).toEqual([[2]]);
  });

  test.each([
    [false, 'try@0 try@15 other@25'],
    [true, 'try@0 other@10 try@20'],
  ])('retry with requeue: %s', async (requeue, order) => {
    const { add, clock, log, mark, queue } = setUp();
    const step = serial([mark('try'), after(10, boom)]);
    const job = queue.add(step, { retry: { attempts: 2, delay: 5, requeue } });
    add('other');
    clock.advance(100);
    expect(log.join(' ')).toBe(order);
    expect((await job.finished).error.errors).toEqual([boom, boom]);
  });

  test('between attempts a requeued job counts as waiting, and yields to its key', async () => {
    const { add, clock, queue } = setUp();
    const job = queue.add(throws(boom), { key: 1, retry: { delay: 50, requeue: true } });
    expect([queue.size, queue.running]).toEqual([1, 0]);
    add('newer', { key: 1 });
    clock.advance(10);
    expect([await job.finished, queue.size, clock.pending]).toEqual([stopped('replaced'), 0, 0]);
  });
});

describe('events', () => {
  test('come in order, and a listener that throws stops nothing', () => {
    const { clock, errors, log, queue } = setUp({ maxSize: 1 });
    for (const event of ['add', 'start', 'settle', 'drop', 'empty', 'idle']) {
      queue.on(event, (job) => log.push(job ? `${event} ${job[lifecycle].name}` : event));
    }
    queue.on('start', throws(boom));
    for (const name of 'abc') queue.add(wait(10).named(name));
    clock.advance(20);
    expect(log.join(', ')).toBe(
      'add a, start a, empty, add b, add c, drop c, settle c, settle a, start b, empty, settle b, idle',
    );
    expect(errors).toEqual([boom, boom]);
    expect(() => queue.on('constructor', () => {})).toThrow('Invalid event');
  });

  test('a start listener can stop the job before its step', () => {
    const { add, log, queue } = setUp();
    queue.on('start', (job) => job.stop());
    expect([add('a').status, log]).toEqual(['stopped', []]);
  });
});

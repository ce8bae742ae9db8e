import {
  background,
  CommandQueue,
  call,
  createMachine,
  ensure,
  once,
  parallel,
  run,
  serial,
  wait,
} from 'cueline';
import { describe, expect, test, vi } from 'vitest';
import { recorder } from '../support/recorder.ts';
import { after, completed, throws, watch } from './support.ts';

const boom = new Error('boom');

describe('once', () => {
  test('shares one run among those who come before, during and after', async () => {
    const { clock, options } = recorder();
    const work = vi.fn(() => after(100, 'value'));
    const load = once(work);
    expect(work).not.toHaveBeenCalled();
    const root = serial([parallel([load(), load]), load()]).start(options);
    clock.advance(100);
    expect(await root.finished).toEqual(completed([['value', 'value'], 'value']));
    expect(work).toHaveBeenCalledOnce();
  });

  test('does not remember a failure', async () => {
    const load = once(vi.fn().mockRejectedValueOnce(boom).mockResolvedValue(1));
    await expect(run(load)).rejects.toBe(boom);
    expect(await run(load)).toBe(1);
  });

  test('runs on for the others, and stops with the last, who waits for its clean-up', async () => {
    const { clock, options } = recorder();
    const step = wait(100);
    const load = once(ensure(step, wait(10)));
    const [first, second] = [load().start(options), load().start(options)];
    first.stop();
    expect(step.status).toBe('running');
    second.stop();
    const seen = watch(second);
    await clock.advanceAsync(9);
    expect([step.status, seen.outcome]).toEqual(['stopped', undefined]);
    await clock.advanceAsync(1);
    expect([seen.outcome.status, clock.pending]).toEqual(['stopped', 0]);
  });

  test('pauses only when all who wait do', () => {
    const { clock, log, mark, options } = recorder();
    const load = once(serial([wait(100), mark('loaded')]));
    const [first, second] = [load().start(options), load().start(options)];
    first.pause();
    clock.advance(50);
    second.pause();
    clock.advance(1000);
    first.resume();
    clock.advance(50);
    expect([log, first.status, second.status]).toEqual([['loaded@1100'], 'completed', 'paused']);
  });
});

describe('background', () => {
  test('goes on at once, outlives its own series, and ends with the root', () => {
    const { clock, log, mark, options } = recorder();
    const step = serial([mark('begun'), wait(50), mark('half'), wait(500), mark('never')]);
    serial([serial([background(step)]), mark('next'), wait(100)]).start(options);
    clock.advance(1000);
    expect([log, step.status]).toEqual([['begun@0', 'next@0', 'half@50'], 'stopped']);
  });

  test('follows the root, and its failure is reported once and fails nothing', () => {
    const { clock, errors, options } = recorder();
    const root = serial([background(after(10, boom)), background(throws(1)), wait(50)]);
    root.start(options).pause();
    clock.advance(100);
    expect(errors).toEqual([1]);
    root.resume();
    clock.advance(50);
    expect([errors, root.status]).toEqual([[1, boom], 'completed']);
  });

  test('one within another ends with the root, not with that other', () => {
    const { clock, log, mark, options } = recorder();
    serial([background(background(serial([wait(10), mark('deep')]))), wait(20)]).start(options);
    clock.advance(20);
    expect(log).toEqual(['deep@10']);
  });

  test("a function's runs overlap, and a command's restart", () => {
    const { clock, log, mark, options } = recorder();
    const late = (name) => serial([wait(30), mark(name)]);
    const laps = serial([background(() => late('fn')), background(late('command')), wait(10)], {
      loop: 2,
    });
    serial([laps, wait(100)]).start(options);
    clock.advance(100);
    expect(log).toEqual(['fn@30', 'fn@40', 'command@40']);
  });

  test('ends with its job in a queue, and with its state in a machine', () => {
    const { options } = recorder();
    const [inJob, inState] = [wait(100), wait(100)];
    new CommandQueue(options).add(serial([background(inJob), call(() => {})]));
    const states = { a: { run: () => background(inState), on: { go: 'b' } }, b: {} };
    const machine = createMachine({ initial: 'a', states }, options).start();
    expect([inJob.status, inState.status]).toEqual(['stopped', 'running']);
    machine.send('go');
    expect(inState.status).toBe('stopped');
  });
});

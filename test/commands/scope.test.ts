import { getEventListeners } from 'node:events';
import {
  CommandQueue,
  createMachine,
  createManualClock,
  createScope,
  debounce,
  formatTree,
  inspect,
  run,
  serial,
  wait,
} from 'cueline';
import { describe, expect, test, vi } from 'vitest';
import { recorder, thrownBy } from '../support/recorder.js';

const boom = new Error('boom');

describe('spawn', () => {
  test('starts at once, on the scope’s clock, and returns the command', async () => {
    const { clock, log, mark, options } = recorder();
    const { spawn } = createScope(options);
    const series = serial([mark('a'), wait(10), mark('b')]);
    expect(spawn(series)).toBe(series);
    const answer = spawn(() => 42);
    clock.advance(10);
    expect(log).toEqual(['a@0', 'b@10']);
    expect(await answer.finished).toEqual({ status: 'completed', value: 42 });
  });

  test('reports a failure once, and fails nothing else', () => {
    const { errors, options } = recorder();
    const scope = createScope(options);
    const other = scope.spawn(wait(10));
    const failing = scope.spawn(() => {
      throw boom;
    });
    expect([failing.status, other.status, scope.status]).toEqual(['failed', 'running', 'running']);
    expect(errors).toEqual([boom]);
  });

  test.each([true, false])('after a stop runs nothing (used before: %s)', async (used) => {
    const { log, mark, options } = recorder();
    const scope = createScope(options);
    if (used) scope.spawn(wait(10));
    scope.stop('over');
    expect((await scope.spawn(mark('late')).finished).status).toBe('stopped');
    expect([log, scope.status, scope.signal.reason]).toEqual([[], 'stopped', 'over']);
  });

  test('from a callback of the stop itself runs nothing', () => {
    const { clock, options } = recorder();
    const scope = createScope(options);
    let late;
    scope.signal.addEventListener('abort', () => (late = scope.spawn(wait(10))));
    scope.stop();
    expect([late.status, clock.pending]).toEqual(['stopped', 0]);
  });

  test('during a pause begins on the resume', () => {
    const { clock, log, mark, options } = recorder();
    const scope = createScope(options);
    scope.pause();
    scope.spawn(mark('held'));
    clock.advance(50);
    expect([log, scope.status]).toEqual([[], 'paused']);
    scope.resume();
    expect(log).toEqual(['held@50']);
  });

  test('restarts a command that it runs already', () => {
    const { clock, options } = recorder();
    const scope = createScope(options);
    const pulse = scope.spawn(wait(10));
    clock.advance(6);
    scope.spawn(pulse);
    clock.advance(6);
    expect([pulse.status, inspect(scope).children.length]).toEqual(['running', 1]);
  });

  test('refuses what is no step, or belongs to a list', () => {
    const { spawn } = createScope();
    const member = wait(10);
    serial([member]);
    expect(thrownBy(() => spawn(member)).code).toBe('has-parent');
    expect(thrownBy(() => spawn([wait(1)])).message).toContain('serial([...])');
    expect(thrownBy(() => spawn(Promise.resolve())).code).toBe('invalid-step');
  });

  test('forgets what has ended', async () => {
    const { clock, options } = recorder();
    const scope = createScope(options);
    const ended = new WeakRef(scope.spawn(wait(10)));
    clock.advance(10);
    await new Promise((resolve) => setTimeout(resolve));
    globalThis.gc();
    expect([ended.deref(), scope.status]).toEqual([undefined, 'running']);
  });
});

describe('the option scope', () => {
  test('brings commands, machines, queues, debounces and scopes under one pause, scale and stop', () => {
    const { clock, log, mark, options } = recorder();
    const scope = createScope(options);
    const after = (name) => serial([wait(100), mark(name), wait(1000)]);
    const command = after('start').start({ scope });
    run(after('run'), { scope }).catch(() => {});
    const machine = createMachine(
      { initial: 'on', states: { on: { run: () => after('machine') } } },
      { scope },
    ).start();
    const job = new CommandQueue({ scope }).add(after('queue'));
    const debounced = debounce(mark('debounce'), 100, { scope });
    debounced();
    const inner = createScope({ scope });
    inner.timeScale = 2;
    inner.spawn(after('inner'));

    scope.pause();
    clock.advance(1000);
    expect([log, clock.pending, inner.status]).toEqual([[], 0, 'running']);
    scope.timeScale = 2;
    scope.resume();
    clock.advance(50);
    expect(log).toEqual([
      'inner@1025',
      ...['start', 'run', 'machine', 'queue', 'debounce'].map((name) => `${name}@1050`),
    ]);

    scope.stop();
    debounced();
    expect([command, machine, job, inner].map(({ status }) => status)).toEqual(
      Array(4).fill('stopped'),
    );
    expect([debounced.pending, clock.pending]).toEqual([false, 0]);
  });

  test('a scope that was never used is stopped with the one above it', () => {
    const outer = createScope();
    const inner = createScope({ scope: createScope({ scope: outer }) });
    outer.stop();
    expect([inner.status, inner.signal.aborted]).toEqual(['stopped', true]);
  });

  test('gives way to a clock of the command’s own, and still pauses it', () => {
    const scope = createScope({ clock: createManualClock() });
    const clock = createManualClock();
    const command = wait(10).start({ scope, clock });
    scope.pause();
    clock.advance(10);
    scope.resume();
    expect(command.status).toBe('running');
    clock.advance(10);
    expect(command.status).toBe('completed');
  });

  test('that is no scope is refused, or named where the release took it', () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    expect(thrownBy(() => createScope({ scope: 'global' })).message).toContain('"global"');
    expect(thrownBy(() => new CommandQueue({ scope: wait(1) })).code).toBe('invalid-argument');
    expect(thrownBy(() => createScope({ clok: 1 })).message).toContain('"clok"');
    expect(wait(0).start({ scope: 'global' }).status).toBe('completed');
    wait(0).start({ scope: 'global' });
    expect(warn.mock.calls).toEqual([[expect.stringContaining('Invalid scope: "global"')]]);
  });
});

test('a scope listens to its signal only from its first use until its stop', () => {
  const controller = new AbortController();
  const scope = createScope({ signal: controller.signal, clock: createManualClock() });
  expect(getEventListeners(controller.signal, 'abort')).toHaveLength(0);
  const work = scope.spawn(wait(10));
  controller.abort();
  expect([scope.status, work.status]).toEqual(['stopped', 'stopped']);
  expect(getEventListeners(controller.signal, 'abort')).toHaveLength(0);
});

test('inspect shows a scope with what runs in it', () => {
  const scope = createScope({ clock: createManualClock() }).named('bullets');
  scope.spawn(wait(10));
  expect(formatTree(inspect(scope))).toBe('scope "bullets" running\n└─ wait running 0/10 ms');
});

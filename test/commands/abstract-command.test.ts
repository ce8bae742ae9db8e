import { AbstractCommand, run, serial, wait } from 'cueline';
import { expect, test, vi } from 'vitest';
import { deferred, recorder, thrownBy } from '../support/recorder.js';

test('a subclass may declare any everyday field', async () => {
  class Busy extends AbstractCommand {
    name = 1;
    message = 2;
    url = 3;
    target = 4;
    value = 5;
    duration = 100;
    elapsed = 0;
    state = 6;
    callback = 7;
    parent = 8;
    clock = 9;
    onUpdate(dt) {
      this.elapsed += dt;
      if (this.elapsed >= this.duration) this.complete(this.value);
    }
  }
  const { clock } = recorder();
  const busy = new Busy().named('busy');
  const promise = run(serial([busy]), { clock });
  clock.advance(100);
  expect(await promise).toEqual([5]);
  expect(busy).toMatchObject({ name: 1, target: 4, elapsed: 100, state: 6, parent: 8, clock: 9 });
});

test('onStop runs only for a running command, and onDestroy once', () => {
  const hooks = { onStop: vi.fn(), onDestroy: vi.fn() };
  const command = Object.assign(new (class extends AbstractCommand {})(), hooks);
  const { options } = recorder();
  command.stop();
  command.start(options).complete();
  command.stop();
  expect(hooks.onStop).not.toHaveBeenCalled();
  const series = serial([command]).start(options);
  series.destroy();
  series.destroy();
  command.destroy();
  expect([hooks.onStop.mock.calls.length, hooks.onDestroy.mock.calls.length]).toEqual([1, 1]);
  expect(thrownBy(() => series.start()).code).toBe('destroyed');
});

test('signal is new for each run, and guards a promise against a restart', async () => {
  const requests = [deferred(), deferred()];
  class Load extends AbstractCommand {
    count = 0;
    async onStart() {
      const { signal } = this;
      const value = await requests[this.count++].promise;
      if (!signal.aborted) this.complete(value);
    }
  }
  const load = new Load().start(recorder().options).start();
  requests[0].resolve('old');
  requests[1].resolve('new');
  expect((await load.finished).value).toBe('new');
});

test('an async onStart that throws fails the run', async () => {
  class Broken extends AbstractCommand {
    async onStart() {
      throw new Error('late');
    }
  }
  await expect(run(new Broken(), { clock: recorder().clock })).rejects.toThrow('late');
});

test('subscribe hears each status until it is undone', () => {
  const { clock } = recorder();
  const pause = wait(10);
  const heard = [];
  const unsubscribe = pause.subscribe((status) => heard.push(status));
  pause.start({ clock }).pause();
  pause.pause();
  pause.resume();
  clock.advance(10);
  unsubscribe();
  pause.start();
  expect(heard).toEqual(['running', 'paused', 'running', 'completed']);
});

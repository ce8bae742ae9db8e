import {
  AbstractCommand,
  createClock,
  createMachine,
  retry,
  run,
  serial,
  timeout,
  wait,
} from 'cueline';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { thrownBy } from '../support/recorder.js';

class Spinner extends AbstractCommand {
  total = 0;
  calls = 0;
  onUpdate(dt) {
    this.total += dt;
    this.calls++;
  }
}

/** A page whose frames come only when asked for, and whose tab can be hidden. */
function stubPage() {
  const frames = new Map();
  const document = Object.assign(new EventTarget(), { visibilityState: 'visible' });
  const added = vi.spyOn(document, 'addEventListener');
  const removed = vi.spyOn(document, 'removeEventListener');
  let handle = 0;
  vi.stubGlobal('document', document);
  vi.stubGlobal('cancelAnimationFrame', (id) => frames.delete(id));
  vi.stubGlobal('requestAnimationFrame', (callback) => {
    frames.set(++handle, callback);
    return handle;
  });
  return {
    frames,
    listeners: () => added.mock.calls.length - removed.mock.calls.length,
    frame(ms) {
      vi.advanceTimersByTime(ms);
      const callbacks = [...frames.values()];
      frames.clear();
      for (const callback of callbacks) callback(performance.now());
    },
    show(visible) {
      document.visibilityState = visible ? 'visible' : 'hidden';
      document.dispatchEvent(new Event('visibilitychange'));
    },
  };
}

/** Lets real time pass while no timer fires, as a sleeping laptop does. */
function oversleep(ms) {
  const now = performance.now.bind(performance);
  vi.spyOn(performance, 'now').mockImplementation(() => now() + ms);
}

const threeSteps = (times) => serial([wait(1000), ({ now }) => times.push(now)], { loop: 3 });

beforeEach(() => {
  vi.useFakeTimers();
});
afterEach(() => {
  vi.restoreAllMocks();
  vi.useRealTimers();
});

describe('idle is free', () => {
  test('waits share one timer and ask for no frame; at the end nothing is left', () => {
    const page = stubPage();
    const clock = createClock();
    expect(vi.getTimerCount()).toBe(0);
    for (let index = 100; index > 0; index--) wait(index).start({ clock });
    expect([vi.getTimerCount(), page.frames.size, clock.pending]).toEqual([1, 0, 100]);
    vi.advanceTimersByTime(100);
    expect([vi.getTimerCount(), clock.pending, page.listeners()]).toEqual([0, 0, 0]);
  });

  test.each(['stop', 'pause'])('%s gives back the frame, the timer and the listener', (method) => {
    const page = stubPage();
    const spinner = new Spinner().start({ clock: createClock() });
    page.frame(16);
    expect([page.frames.size, spinner.total]).toEqual([1, 16]);
    spinner[method]();
    expect([vi.getTimerCount(), page.frames.size, page.listeners()]).toEqual([0, 0, 0]);
  });
});

describe('a hidden tab', () => {
  test("with 'run', three steps finish in order with no frames", () => {
    const page = stubPage();
    const clock = createClock();
    const times = [];
    threeSteps(times).start({ clock });
    const spinner = new Spinner().start({ clock });
    page.show(false);
    vi.advanceTimersByTime(10_000);
    expect([times, page.frames.size]).toEqual([[1000, 2000, 3000], 0]);
    expect(spinner.total).toBeGreaterThan(10_000 - 16);
    page.show(true);
    expect(page.frames.size).toBe(1);
  });

  test("with 'pause', no time passes", () => {
    const page = stubPage();
    const clock = createClock({ whenHidden: 'pause' });
    const times = [];
    threeSteps(times).start({ clock });
    vi.advanceTimersByTime(400);
    page.show(false);
    expect(vi.getTimerCount()).toBe(0);
    vi.advanceTimersByTime(10_000);
    expect([clock.now, times]).toEqual([400, []]);
    page.show(true);
    vi.advanceTimersByTime(2600);
    expect([times, page.listeners()]).toEqual([[1000, 2000, 3000], 0]);
  });

  test("with 'pause', work begun while hidden waits for the tab", () => {
    const page = stubPage();
    const clock = createClock({ whenHidden: 'pause' });
    page.show(false);
    const pause = wait(100).start({ clock });
    vi.advanceTimersByTime(5000);
    page.show(true);
    vi.advanceTimersByTime(99);
    expect(pause.status).toBe('running');
    vi.advanceTimersByTime(1);
    expect(pause.status).toBe('completed');
  });
});

test('the timer draws where frames are asked for and never come', () => {
  stubPage();
  const spinner = new Spinner().start({ clock: createClock() });
  vi.advanceTimersByTime(1000);
  expect([spinner.total, spinner.calls]).toEqual([1000, 4]);
});

test('lateness within maxLag is caught up exactly, and the excess is dropped', () => {
  const clock = createClock({ maxLag: '2.5s' });
  const times = [];
  serial([wait(1000), ({ now }) => times.push(now)], { loop: -1 }).start({ clock });
  oversleep(3_600_000);
  vi.advanceTimersByTime(1000);
  expect([times, clock.now]).toEqual([[1000, 2000, 3000], 3500]);
});

describe('a time limit that is set while the clock catches up', () => {
  const slowAnswer = (ms) => vi.fn(() => new Promise((resolve) => setTimeout(resolve, ms, 'ok')));

  test.each([
    [150, 'completed', 1],
    [250, 'failed', 3],
  ])('gives a request of %d ms the whole 200 ms', async (ms, status, calls) => {
    const request = slowAnswer(ms);
    const upload = serial([wait(50), retry(timeout(request, 200), { attempts: 3, delay: 100 })]);
    const { finished } = upload.start({ clock: createClock() });
    oversleep(5000);
    await vi.advanceTimersByTimeAsync(50 + 149);
    expect([upload.status, request.mock.calls.length]).toEqual(['running', 1]);
    await vi.advanceTimersByTimeAsync(2000);
    expect([(await finished).status, request.mock.calls.length]).toEqual([status, calls]);
  });

  test("gives a state's request the whole of its after", async () => {
    const machine = createMachine({
      initial: 'a',
      states: {
        a: { after: { 50: 'b' } },
        b: { run: slowAnswer(150), onDone: 'ok', after: { 200: 'failed' } },
        ok: {},
        failed: {},
      },
    }).start({ clock: createClock() });
    oversleep(5000);
    await vi.advanceTimersByTimeAsync(2000);
    expect(machine.state).toBe('ok');
  });

  test('stays exact for work that the clock itself drives', () => {
    const times = [];
    const limited = serial([timeout(wait(300), 200)], { keepGoing: true });
    limited.subscribe((status) => times.push([status, clock.now]));
    const clock = createClock();
    serial([wait(50), limited]).start({ clock, onError() {} });
    oversleep(5000);
    vi.advanceTimersByTime(50);
    expect(times).toEqual([
      ['running', 50],
      ['failed', 250],
    ]);
  });
});

test('a long wait is not lateness, and may pass the 32-bit limit of a timer', () => {
  const days = 24 * 3_600_000;
  const pause = wait(60 * days).start({ clock: createClock({ maxLag: 0 }) });
  vi.advanceTimersByTime(60 * days - 1);
  expect(pause.status).toBe('running');
  vi.advanceTimersByTime(1);
  expect(pause.status).toBe('completed');
});

test('work from outside starts at the real present, however long the clock slept', () => {
  const clock = createClock();
  wait('1h').start({ clock });
  vi.advanceTimersByTime(600_000);
  const times = [];
  threeSteps(times).start({ clock });
  vi.advanceTimersByTime(1000);
  expect(times).toEqual([601_000]);
});

test('pausing and scaling the clock moves its timer', () => {
  const clock = createClock();
  const pause = wait(1000).start({ clock });
  vi.advanceTimersByTime(200);
  clock.pause();
  expect(vi.getTimerCount()).toBe(0);
  vi.advanceTimersByTime(5000);
  clock.timeScale = 4;
  clock.resume();
  vi.advanceTimersByTime(199);
  expect(pause.status).toBe('running');
  vi.advanceTimersByTime(1);
  expect(pause.status).toBe('completed');
});

test('the shared clock survives fake timers that come and go with work pending', async () => {
  const abandoned = wait(50).start();
  vi.useRealTimers();
  vi.useFakeTimers();
  const pause = wait(500).start();
  vi.advanceTimersByTime(499);
  expect(pause.status).toBe('running');
  vi.advanceTimersByTime(1);
  expect([abandoned.status, pause.status]).toEqual(['completed', 'completed']);
  vi.useRealTimers();
  await expect(run(serial([wait(5), () => 'real']))).resolves.toEqual([undefined, 'real']);
});

test('an endless loop of ready promises leaves room for timers', async () => {
  vi.useRealTimers();
  const loop = serial([async () => {}], { loop: -1 }).start();
  await new Promise((resolve) => setTimeout(resolve, 50));
  loop.stop();
  expect(loop.currentLoop).toBeGreaterThan(0);
});

test('bad options are named', () => {
  expect(thrownBy(() => createClock({ whenHidden: 'stop' })).message).toBe(
    'Invalid whenHidden: "stop". Use "run" or "pause".',
  );
  expect(thrownBy(() => createClock({ maxLag: -1 })).message).toContain('maxLag: -1');
});

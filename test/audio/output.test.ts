// @vitest-environment jsdom
import { createAudio, createClock, serial, wait } from 'cueline';
import { afterEach, beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { recorder } from '../support/recorder.js';
import { FakeContext, fakeBuffer } from './fake-context.js';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

function setUp(state = 'running', given = true) {
  const { clock, options } = recorder();
  const context = Object.assign(new FakeContext(), { state });
  vi.stubGlobal('AudioContext', new Proxy(FakeContext, { construct: () => context }));
  const audio = createAudio(given ? { context } : {});
  onTestFinished(audio.close);
  const play = (length, soundOptions) =>
    audio.sound(fakeBuffer(length), soundOptions).start(options);
  /** Moves the real clock and the manual one. */
  const pass = (milliseconds) => {
    vi.advanceTimersByTime(milliseconds);
    clock.advance(milliseconds);
  };
  return { audio, clock, context, play, pass };
}

const tap = () => document.body.dispatchEvent(new Event('touchend'));
const gaps = (started) => started.slice(1).map(({ when }, index) => when - started[index].when);

describe('the link between the clocks', () => {
  /** Plays beats 97 ms apart on a real clock, while `currentTime` follows in steps of 10 ms. */
  function beat(count, speed) {
    const { audio, context } = setUp();
    const began = performance.now();
    const read = () => Math.floor(((performance.now() - began) * speed) / 10) / 100;
    Object.defineProperty(context, 'currentTime', { get: read });
    serial([audio.sound(fakeBuffer(20)), wait(77)], { loop: count }).start({
      clock: createClock(),
    });
    vi.advanceTimersByTime(count * 97);
    return context.started;
  }

  test('the steps of currentTime never reach the beats', () => {
    expect(gaps(beat(32, 1))).toEqual(Array(31).fill(97));
  });

  test.each([0.999, 1.001])('at %d of the speed, drift is mended rarely and in time', (speed) => {
    const started = beat(2000, speed);
    expect(started.filter(({ offset }) => offset === 0)).toHaveLength(2000);
    expect(gaps(started).filter((gap) => gap !== 97).length).toBeLessThan(10);
    expect(Math.abs(started.at(-1).when - 1999 * 97 * speed - 50)).toBeLessThan(70);
  });

  test('slow callbacks make a sound late, and do not move the beats after it', () => {
    const { audio, context } = setUp();
    let stall = 0;
    const now = performance.now.bind(performance);
    const began = now();
    vi.spyOn(performance, 'now').mockImplementation(() => now() + stall);
    Object.defineProperty(context, 'currentTime', {
      get: () => (performance.now() - began) / 1000,
    });
    const note = () => audio.sound(fakeBuffer(200));
    const block = () => {
      stall = 80;
    };
    serial([note(), block, note(), note()]).start({ clock: createClock() });
    vi.advanceTimersByTime(600);
    expect(context.started).toEqual([
      { when: 50, offset: 0 },
      { when: 290, offset: 40 },
      { when: 450, offset: 0 },
    ]);
  });

  test.each([
    ['the real time joins two tracks', Infinity, 0],
    ['a capped time leaves a gap of what it has dropped', 100, 400],
  ])('after a hitch of 500 ms, a game loop that passes on %s', (_, cap, gap) => {
    const { audio, clock, context } = setUp();
    serial([audio.sound(fakeBuffer(2000)), audio.sound(fakeBuffer(2000))]).start({ clock });
    for (let frame = 0; frame < 200; frame++) {
      const time = frame === 20 ? 500 : 16;
      context.render(time);
      clock.advance(Math.min(time, cap));
    }
    expect(context.started).toEqual([
      { when: 50, offset: 0 },
      { when: 2050 + gap, offset: 0 },
    ]);
  });

  test('the last write to a bus wins, even when drift moves the link back', () => {
    const { audio, clock, context, play } = setUp();
    play(1000);
    clock.advance(50);
    audio.master.volume = 0.2;
    clock.advance(50);
    audio.master.volume = 0.7;
    const [first, last] = [...context.connected].flatMap(({ gain }) => gain.targets);
    expect([first.value, last.value]).toEqual([0.2, 0.7]);
    expect(last.time).toBeGreaterThanOrEqual(first.time);
  });
});

describe('the lock', () => {
  test.each([
    ['an interruption', ['interrupted'], true],
    ['an interruption that ends in a suspension', ['interrupted', 'suspended'], true],
    ["a suspension of the engine's own context", ['suspended'], false],
  ])('after %s, one gesture brings sound back', (_, states, given) => {
    const { context, play, pass } = setUp('running', given);
    play(5000);
    for (const state of states) context.become(state);
    expect(context.connected.size).toBe(0);
    play(5000);
    pass(1000);
    expect(context.resume).not.toHaveBeenCalled();
    tap();
    context.become('running');
    tap();
    expect(context.resume).toHaveBeenCalledOnce();
    expect(context.started.slice(1)).toEqual([{ when: 10, offset: 960 }]);
  });

  test.each(['before', 'after'])('a suspension by the page, %s the first sound, lasts', (when) => {
    const { audio, context, play } = setUp();
    context.render(1000);
    if (when === 'after') play(5000);
    context.become('suspended');
    play(500, { loop: true });
    tap();
    expect(context.resume).not.toHaveBeenCalled();
    audio.unlock();
    expect(context.resume).toHaveBeenCalledOnce();
    // The browser has refused that, so a gesture has to try again.
    tap();
    expect(context.resume).toHaveBeenCalledTimes(2);
    context.become('running');
    expect(context.started).toHaveLength(when === 'after' ? 3 : 1);
  });

  test('a gesture that is refused leaves the next one to try', async () => {
    const { audio, context } = setUp('interrupted');
    context.resume.mockRejectedValue(new Error('In a call.'));
    const unlocked = audio.unlock();
    tap();
    context.resume.mockImplementation(async () => context.become('running'));
    tap();
    expect(await unlocked).toBe(true);
  });

  test("the unlocking gesture's own effect is heard whole, and its music in step", () => {
    const { context, play, pass } = setUp('suspended');
    play(30);
    tap();
    play(30);
    play(5000);
    play(500).stop();
    pass(60);
    tap();
    context.become('interrupted');
    pass(60);
    context.become('running');
    expect(context.started).toEqual([
      { when: 10, offset: 0 },
      { when: 10, offset: 80 },
    ]);
  });

  test('if the context is slow to start, nothing plays late', () => {
    const { context, play, pass } = setUp('suspended');
    play(30);
    tap();
    play(30);
    play(900);
    pass(600);
    context.become('running');
    expect(context.started).toEqual([{ when: 10, offset: 560 }]);
  });

  test('where autoplay is allowed, the first sound waits for the context to start', () => {
    const { context, play, pass } = setUp('suspended');
    play(10);
    pass(20);
    context.become('running');
    expect(context.started).toEqual([{ when: 30, offset: 0 }]);
  });

  test('a context that closes ends the wait for a gesture', async () => {
    const { audio, context } = setUp('suspended');
    const unlocked = audio.unlock();
    context.become('closed');
    context.resume.mockClear();
    tap();
    expect([await unlocked, context.resume.mock.calls]).toEqual([false, []]);
  });

  test('close leaves a given context open', async () => {
    const { audio, context, play } = setUp();
    play(500);
    await audio.close();
    expect([context.state, context.connected.size]).toEqual(['running', 0]);
  });
});

import { expect, test, vi } from 'vitest';

test('importing every entry and constructing, with no window, makes no timer and no audio context', async () => {
  await import('react');
  expect(typeof window).toBe('undefined');
  const AudioContext = vi.fn();
  vi.stubGlobal('AudioContext', AudioContext);
  vi.useFakeTimers();
  try {
    const cueline = await import('cueline');
    await import('cueline/react');
    await import('cueline/inspector');
    await import('cueline/compat');
    const { CommandQueue, createAudio, createClock, createMachine, layers, tween, wait } = cueline;
    const options = { clock: createClock() };
    const audio = createAudio();
    layers({
      a: [wait(1), tween({ x: 0 }, { x: 1 }, { duration: 1 })],
      b: audio.tone({ frequency: 1, duration: 1 }),
    });
    createMachine({ initial: 'a', states: { a: { after: { 1: 'a' } } } }, options);
    new CommandQueue({ interval: 1, ...options });
    expect([vi.getTimerCount(), AudioContext.mock.calls]).toEqual([0, []]);
  } finally {
    vi.useRealTimers();
  }
});

// @vitest-environment jsdom
import { act } from '@testing-library/react';
import { layers, tween, wait } from 'cueline';
import { useCommandPlayer, useCommandQueue, useProgress, useStatus } from 'cueline/react';
import { Fragment } from 'react';
import { expect, test, vi } from 'vitest';
import { inBothModes, linear } from './modes.js';

const boom = () => {
  throw new Error('boom');
};

inBothModes((kit) => {
  test('it builds nothing until play, which builds afresh and returns finished', async () => {
    const build = vi.fn(() => [wait(100), () => 'done']);
    const onComplete = vi.fn();
    const { result } = kit.renderHook(() => useCommandPlayer(build, { onComplete }));
    const { play, pause, resume, stop, seek } = result.current;
    expect([result.current.status, result.current.player, build.mock.calls]).toEqual([
      'idle',
      undefined,
      [],
    ]);
    let first;
    let second;
    act(() => {
      first = play();
    });
    kit.advance(50);
    act(() => {
      second = play();
    });
    kit.advance(99);
    expect([(await first).status, result.current.status]).toEqual(['stopped', 'running']);
    kit.advance(1);
    expect(await second).toEqual({ status: 'completed', value: [undefined, 'done'] });
    expect(onComplete).toHaveBeenCalledExactlyOnceWith([undefined, 'done']);
    expect(result.current).toMatchObject({ status: 'completed', play, pause, resume, stop, seek });
  });

  test('pause, resume, seek and stop act on what plays', () => {
    const box = { x: 0 };
    const { result } = kit.renderHook(() =>
      useCommandPlayer(() => layers({ move: tween(box, { x: 100 }, linear(100)) })),
    );
    const state = () => [result.current.status, box.x];
    act(() => result.current.seek(30));
    expect(state()).toEqual(['paused', 30]);
    act(result.current.resume);
    kit.advance(10);
    act(result.current.pause);
    kit.advance(10);
    expect(state()).toEqual(['paused', 40]);
    act(result.current.stop);
    expect([...state(), result.current.player.layersCount]).toEqual(['stopped', 40, 1]);
  });

  test('it restarts for a change in deps, and for nothing else', () => {
    const built = [];
    const { rerender } = kit.renderHook(
      ({ id, other }) =>
        useCommandPlayer(
          () => {
            built.push(`${id} ${other}`);
            return wait(100);
          },
          { autoPlay: true, deps: [id], onComplete: () => {}, timeScale: other },
        ),
      { id: 'a', other: 1 },
    );
    rerender({ id: 'a', other: 2 });
    kit.advance(100);
    rerender({ id: 'a', other: 3 });
    rerender({ id: 'b', other: 3 });
    expect(built).toEqual(['a 1', 'b 3']);
  });

  test('without autoPlay, a change in deps restarts only what is playing', () => {
    const build = vi.fn(() => wait(100));
    const { result, rerender } = kit.renderHook((id) => useCommandPlayer(build, { deps: [id] }), 1);
    rerender(2);
    expect(build).not.toHaveBeenCalled();
    act(() => void result.current.play());
    rerender(3);
    expect(build).toHaveBeenCalledTimes(2);
  });

  test('a list may hold the same command on every play', () => {
    const pause = wait(100);
    const { result } = kit.renderHook(() => useCommandPlayer(() => [pause]));
    act(() => void result.current.play());
    kit.advance(50);
    act(() => void result.current.play());
    kit.advance(99);
    expect(result.current.status).toBe('running');
    kit.advance(1);
    expect(result.current.status).toBe('completed');
  });

  test('onComplete may play again', () => {
    let laps = 0;
    const { result } = kit.renderHook(() =>
      useCommandPlayer(() => wait(10), {
        autoPlay: true,
        onComplete: () => ++laps < 3 && result.current.play(),
      }),
    );
    kit.advance(100);
    expect([laps, result.current.status]).toEqual([3, 'completed']);
  });

  test('a play after the unmount starts nothing, and settles', async () => {
    const step = vi.fn();
    const { result, unmount } = kit.renderHook(() => useCommandPlayer(() => step));
    unmount();
    expect([(await result.current.play()).status, step.mock.calls]).toEqual(['stopped', []]);
  });

  test('a failure is reported if the promise of play is dropped, and not if it is awaited', async () => {
    const reportError = vi.fn();
    vi.stubGlobal('reportError', reportError);
    let play;
    const Player = () => {
      play = useCommandPlayer(() => boom, { clock: kit.clock }).play;
      return null;
    };
    kit.render(<Player />, Fragment);
    await act(async () => expect((await play()).status).toBe('failed'));
    expect(reportError).not.toHaveBeenCalled();
    await act(async () => void play());
    expect(reportError).toHaveBeenCalledExactlyOnceWith(new Error('boom'));
  });

  test('useProgress follows frames and seeks, and asks for no frame while nothing moves', () => {
    const { result, rerender } = kit.renderHook((paused) => {
      const controls = useCommandPlayer(() => wait(100), { autoPlay: true, paused });
      return { ...controls, progress: useProgress(controls.player) };
    }, false);
    kit.advance(25);
    expect(result.current.progress).toBe(0.25);
    rerender(true);
    act(() => result.current.seek(80));
    expect([result.current.progress, kit.clock.pending]).toEqual([0.8, 0]);
    rerender(false);
    kit.advance(10);
    expect(result.current.progress).toBe(0.9);
    kit.advance(50);
    expect([result.current.progress, kit.clock.pending]).toEqual([1, 0]);
  });

  test('reverse plays back from the end, and useStatus follows any command', () => {
    const box = { x: 0 };
    const move = tween(box, { x: 100 }, linear(100));
    const status = kit.renderHook(() => useStatus(move)).result;
    const { result } = kit.renderHook(() => useCommandPlayer(() => [move]));
    expect(status.current).toBe('idle');
    act(result.current.reverse);
    kit.advance(25);
    expect([box.x, status.current, result.current.status]).toEqual([75, 'running', 'running']);
    kit.advance(75);
    expect([box.x, status.current]).toEqual([0, 'completed']);
  });

  test('useCommandQueue gives its counts, and an unmount stops its jobs', () => {
    const { result, unmount } = kit.renderHook(() => useCommandQueue({ concurrency: 2 }));
    const { add, queue } = result.current;
    let jobs;
    act(() => {
      jobs = [10, 100, 100, 100].map((ms) => add(wait(ms), { undo: () => {} }));
    });
    expect(result.current).toMatchObject({ size: 2, running: 2, canUndo: false });
    kit.advance(10);
    expect(result.current).toMatchObject({ size: 1, running: 2, canUndo: true, add });
    expect(result.current.queue).toBe(queue);
    unmount();
    expect(jobs.map(({ status }) => status)).toEqual([
      'completed',
      'stopped',
      'stopped',
      'stopped',
    ]);
  });
});

// @vitest-environment jsdom
import { act } from '@testing-library/react';
import { gate, layers, tween, wait } from 'cueline';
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

  function renderMove(options) {
    const box = { x: 0 };
    const view = kit.renderHook(
      (to) => useCommandPlayer(() => tween(box, { x: to }, linear(100)), options?.(to)),
      100,
    );
    const call = (name, ...args) => act(() => void view.result.current[name](...args));
    return { ...view, box, call, state: () => [view.result.current.status, box.x] };
  }

  test.each([false, true])('new deps keep the place and the pause (autoPlay: %s)', (autoPlay) => {
    const { call, rerender, state } = renderMove((to) => ({ deps: [to], autoPlay }));
    call('pause');
    call('seek', 40);
    rerender(200);
    kit.advance(500);
    expect(state()).toEqual(['paused', 80]);
    call('reverse');
    rerender(400);
    call('resume');
    kit.advance(10);
    expect(state()).toEqual(['running', 120]);
  });

  test('a pause in a step of unknown length is kept, at the start of the new steps', () => {
    const calls = [];
    const { result, rerender } = kit.renderHook(
      (id) =>
        useCommandPlayer(() => [() => calls.push(id), gate()], { deps: [id], autoPlay: true }),
      'old',
    );
    kit.advance(10);
    act(result.current.pause);
    rerender('new');
    expect([result.current.status, calls]).toEqual(['paused', ['old']]);
    act(result.current.resume);
    expect(calls).toEqual(['old', 'new']);
  });

  test.each([
    ['reverse', [], 25, ['running', 150]],
    ['backward', [], 25, ['running', 150]],
    ['seek', [25], 0, ['paused', 50]],
  ])('after the end, %s acts on steps from the new props', (control, args, time, expected) => {
    const { call, rerender, state } = renderMove();
    call('play');
    kit.advance(100);
    rerender(200);
    call(control, ...args);
    kit.advance(time);
    expect(state()).toEqual(expected);
  });

  test('onComplete may turn round, again and again, with a render between', () => {
    let ends = 0;
    const onComplete = () => ++ends < 3 && view.result.current.reverse();
    const view = renderMove(() => ({ onComplete }));
    view.call('play');
    const places = [75, 50, 50, 50, 100].map((time) => {
      kit.advance(time);
      view.rerender(100);
      return view.box.x;
    });
    expect([places, ends]).toEqual([[75, 75, 25, 25, 100], 3]);
  });

  test('forward and backward go on from where the steps stand, and do nothing at their end', () => {
    const { call, state } = renderMove();
    const after = (control, time) => {
      call(control);
      kit.advance(time);
      return state();
    };
    expect(after('backward', 10)).toEqual(['idle', 0]);
    expect(after('forward', 40)).toEqual(['running', 40]);
    expect(after('forward', 10)).toEqual(['running', 50]);
    expect(after('backward', 20)).toEqual(['running', 30]);
    expect(after('backward', 10)).toEqual(['running', 20]);
    expect(after('pause', 10)).toEqual(['paused', 20]);
    expect(after('forward', 10)).toEqual(['running', 30]);
    expect(after('stop', 10)).toEqual(['stopped', 30]);
    expect(after('forward', 70)).toEqual(['completed', 100]);
    expect(after('forward', 10)).toEqual(['completed', 100]);
    expect(after('backward', 30)).toEqual(['running', 70]);
    expect(after('stop', 10)).toEqual(['stopped', 70]);
    expect(after('backward', 70)).toEqual(['completed', 0]);
    expect(after('backward', 10)).toEqual(['completed', 0]);
    expect(after('forward', 10)).toEqual(['running', 10]);
  });

  test('new deps do not turn round or restart what backward plays', () => {
    const { call, rerender, state } = renderMove((to) => ({ deps: [to] }));
    call('forward');
    kit.advance(60);
    call('backward');
    rerender(200);
    kit.advance(10);
    expect(state()).toEqual(['running', 100]);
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

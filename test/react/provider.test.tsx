// @vitest-environment jsdom
import { act } from '@testing-library/react';
import { createManualClock, tween, wait } from 'cueline';
import {
  CuelineProvider,
  useCommandPlayer,
  useCommandQueue,
  useProgress,
  useStateMachine,
} from 'cueline/react';
import { Fragment, useEffect, useRef } from 'react';
import { expect, test, vi } from 'vitest';
import { inBothModes, linear, renderError } from './modes.js';

const Mover = ({ box }) => {
  useCommandPlayer(() => tween(box, { x: 1000 }, linear(1000)), { autoPlay: true });
  return null;
};

inBothModes((kit) => {
  test('pause, scale and clock apply live with no restart, and providers nest', () => {
    const box = { x: 0 };
    const tree = (outer, inner = {}) => (
      <CuelineProvider {...outer}>
        <CuelineProvider {...inner}>
          <Mover box={box} />
        </CuelineProvider>
      </CuelineProvider>
    );
    const { rerender } = kit.render(tree({}));
    kit.advance(100);
    rerender(tree({ paused: true }));
    kit.advance(100);
    expect([box.x, kit.clock.pending]).toEqual([100, 0]);
    rerender(tree({ timeScale: 2 }, { timeScale: 1.5 }));
    kit.advance(100);
    expect(box.x).toBe(400);
    const clock = createManualClock();
    clock.advance(5000);
    rerender(tree({ clock }));
    kit.advance(100);
    act(() => clock.advance(50));
    expect(box.x).toBe(450);
  });

  test('reducedMotion and onError apply live', async () => {
    const Slide = () => {
      const ref = useRef(null);
      const fail = () => Promise.reject('late');
      useCommandPlayer(() => [tween(ref, { left: ['0px', '100px'] }, linear(100)), fail], {
        autoPlay: true,
      });
      return <p ref={ref} />;
    };
    const tree = (props) => (
      <CuelineProvider {...props}>
        <Slide />
      </CuelineProvider>
    );
    const onError = vi.fn();
    const { container, rerender } = kit.render(tree({ reducedMotion: 'never' }));
    kit.advance(10);
    expect(container.firstChild.style.left).toBe('10px');
    rerender(tree({ reducedMotion: 'always', onError }));
    kit.advance(10);
    expect(container.firstChild.style.left).toBe('100px');
    await act(() => kit.clock.advanceAsync(100));
    expect(onError.mock.calls).toEqual([['late']]);
  });

  test('a bad setting is named', () => {
    expect(renderError(kit, <CuelineProvider timeScale={-1} />).message).toContain('timeScale: -1');
  });

  test('after 100 mounts and unmounts on the shared clock, no frame, timer or listener remains', () => {
    vi.useFakeTimers();
    const listeners = new Set();
    const query = Object.assign(new EventTarget(), { matches: false });
    vi.stubGlobal('matchMedia', () => query);
    for (const target of [document, query]) {
      const watched = (type) => ['visibilitychange', 'change'].includes(type);
      vi.spyOn(target, 'addEventListener').mockImplementation(
        (type, fn) => watched(type) && listeners.add(fn),
      );
      vi.spyOn(target, 'removeEventListener').mockImplementation((_, fn) => listeners.delete(fn));
    }
    const Busy = () => {
      const ref = useRef(null);
      useStateMachine({ initial: 'a', states: { a: { after: { 500: 'a' } } } });
      const { player } = useCommandPlayer(() => tween(ref, { x: 100 }, linear(500)), {
        autoPlay: true,
      });
      const { add } = useCommandQueue();
      useEffect(() => void add(wait(500)), [add]);
      return <p ref={ref}>{useProgress(player)}</p>;
    };
    try {
      for (let count = 0; count < 100; count++) {
        const { unmount, container } = kit.render(<Busy />, Fragment);
        act(() => vi.advanceTimersByTime(40));
        expect(Number(container.textContent)).toBeGreaterThan(0);
        expect(listeners.size).toBeGreaterThan(0);
        unmount();
      }
      expect([vi.getTimerCount(), listeners.size]).toEqual([0, 0]);
    } finally {
      vi.useRealTimers();
    }
  });
});

// @vitest-environment jsdom
import { tween, wait } from 'cueline';
import { usePresence } from 'cueline/react';
import fc from 'fast-check';
import { useLayoutEffect, useState } from 'react';
import { createPortal } from 'react-dom';
import { expect, test, vi } from 'vitest';
import { runs } from '../support/runs.js';
import { inBothModes, linear } from './modes.js';

const fade = {
  enter: (element) => tween(element, { opacity: [0, 1] }, linear(100)),
  exit: (element) => tween(element, { opacity: 0, left: ['0px', '100px'] }, linear(100)),
};

const Toast = ({ show, options }) => {
  const { present, ref } = usePresence(show, options);
  return present && <p ref={ref} />;
};

inBothModes((kit) => {
  function mount(show, options) {
    const { container, rerender, unmount } = kit.render(<Toast show={show} options={options} />);
    return {
      unmount,
      show: (next) => rerender(<Toast show={next} options={options} />),
      style: () => container.firstChild?.style,
      opacity: () => container.firstChild && Number(container.firstChild.style.opacity),
    };
  }

  test('the element enters from its start values, and stays until its exit ends', () => {
    const toast = mount(false, fade);
    expect(toast.opacity()).toBe(null);
    toast.show(true);
    expect(toast.opacity()).toBe(0);
    kit.advance(100);
    toast.show(false);
    kit.advance(75);
    expect(toast.opacity()).toBe(0.25);
    kit.advance(25);
    expect(toast.opacity()).toBe(null);
  });

  test('a reversed exit goes on from where it is, and takes back all that it moved', () => {
    const toast = mount(true, fade);
    kit.advance(100);
    toast.show(false);
    kit.advance(50);
    toast.show(true);
    expect(toast.opacity()).toBe(0.5);
    kit.advance(25);
    expect(toast.opacity()).toBe(0.75);
    kit.advance(1000);
    expect([toast.opacity(), toast.style().left]).toEqual([1, '0px']);
  });

  test('an entrance that an exit cut short is finished after the return', () => {
    const toast = mount(true, fade);
    kit.advance(40);
    toast.show(false);
    kit.advance(50);
    toast.show(true);
    kit.advance(60);
    expect(toast.opacity()).toBe(0.5);
    kit.advance(50);
    expect(toast.opacity()).toBe(1);
  });

  test('with no exit, or one that fails, the element goes at once', () => {
    const boom = () => {
      throw new Error('boom');
    };
    for (const exit of [undefined, boom, () => boom]) {
      const toast = mount(true, { exit });
      toast.show(false);
      expect(toast.opacity()).toBe(null);
    }
    expect(kit.errors.splice(0)).toHaveLength(2);
  });

  test('an element that a portal mounts a commit late still plays its entrance, once', () => {
    const Portal = ({ children }) => {
      const [host, setHost] = useState(null);
      useLayoutEffect(() => setHost(document.body), []);
      return host && createPortal(children, host);
    };
    const enter = vi.fn(fade.enter);
    const Dialog = () => {
      const { present, ref } = usePresence(true, { enter });
      return (
        present && (
          <Portal>
            <dialog ref={ref} />
          </Portal>
        )
      );
    };
    kit.render(<Dialog />);
    const { style } = document.querySelector('dialog');
    expect(style.opacity).toBe('0');
    kit.advance(50);
    expect([style.opacity, enter.mock.calls.length]).toEqual(['0.5', 1]);
  });

  test('initial: false skips the first entrance alone', () => {
    const toast = mount(true, { ...fade, initial: false });
    expect([toast.style().opacity, kit.clock.pending]).toEqual(['', 0]);
    toast.show(false);
    kit.advance(100);
    toast.show(true);
    expect(toast.style().opacity).toBe('0');
    expect(mountedLater().style().opacity).toBe('0');

    function mountedLater() {
      const late = mount(false, { ...fade, initial: false });
      late.show(true);
      return late;
    }
  });

  test('onExited is called once the element has gone, and not if it returns or is unmounted', () => {
    const seen = [];
    const toast = mount(true, { ...fade, onExited: () => seen.push(toast.opacity()) });
    kit.advance(100);
    for (const show of [false, true, false]) {
      toast.show(show);
      kit.advance(50);
    }
    expect(seen).toEqual([]);
    kit.advance(50);
    expect(seen).toEqual([null]);
    toast.show(true);
    toast.show(false);
    toast.unmount();
    expect(seen).toEqual([null]);
  });

  test('it never strands an element, however it is toggled', () => {
    const styles = [
      fade,
      {
        enter: fade.enter,
        exit: (element) => [wait(20), () => tween(element, { opacity: 0 }, linear(80))],
      },
      { enter: (element) => [wait(20), () => fade.enter(element)], exit: fade.exit },
    ];
    const toggles = fc.array(fc.constantFrom(0, 0, 5, 10, 30, 50, 100, 150), { maxLength: 12 });
    fc.assert(
      fc.property(fc.constantFrom(...styles), toggles, (options, gaps) => {
        let show = true;
        const toast = mount(show, options);
        for (const gap of gaps) {
          if (gap > 0) kit.advance(gap);
          show = !show;
          toast.show(show);
        }
        kit.advance(1000);
        const opacity = toast.opacity();
        const { pending } = kit.clock;
        toast.unmount();
        expect([opacity, pending]).toEqual([show ? 1 : null, 0]);
      }),
      runs(150),
    );
  });
});

// @vitest-environment jsdom
import { act, cleanup, render } from '@testing-library/react';
import { createManualClock, spring, tween } from 'cueline';
import { CuelineProvider, useCommandPlayer, useStateMachine } from 'cueline/react';
import { Fragment, StrictMode, useLayoutEffect, useRef } from 'react';
import { afterEach, describe, expect, test } from 'vitest';

afterEach(cleanup);

const linear = { duration: 100, ease: 'linear' };

describe.each([
  ['plain', Fragment],
  ['StrictMode', StrictMode],
])('%s', (_, Mode) => {
  function mount(Component) {
    const clock = createManualClock();
    const tree = (settings) => (
      <Mode>
        <CuelineProvider clock={clock} {...settings}>
          <Component />
        </CuelineProvider>
      </Mode>
    );
    const { container, rerender } = render(tree({}));
    return {
      advance: (time) => act(() => clock.advance(time)),
      style: () => container.querySelector('div').style,
      configure: (settings) => rerender(tree(settings)),
    };
  }

  const playing = (values) => () => {
    const ref = useRef(null);
    useCommandPlayer(() => tween(ref, values, linear), { autoPlay: true });
    return <div ref={ref} />;
  };

  test('a fade from 0 on an opaque element ends at 1', () => {
    const { advance, style } = mount(playing({ opacity: [0, 1] }));
    expect(style().opacity).toBe('0');
    advance(100);
    expect(style().opacity).toBe('1');
  });

  test("a change of the provider's reducedMotion applies with no frame", () => {
    const { advance, style, configure } = mount(playing({ x: 100 }));
    advance(10);
    configure({ reducedMotion: 'always' });
    expect(style().translate).toBe('100px 0px');
  });

  test('an element that a state renders has its start value within that commit', () => {
    const committed = [];
    const { advance, style } = mount(() => {
      const ref = useRef(null);
      const { state } = useStateMachine({
        initial: 'hidden',
        states: {
          hidden: { after: { 50: 'shown' } },
          shown: { run: () => tween(ref, { opacity: [0, 1] }, linear) },
        },
      });
      useLayoutEffect(() => void committed.push(ref.current?.style.opacity));
      return state === 'shown' && <div ref={ref} />;
    });
    advance(50);
    expect(committed.at(-1)).toBe('0');
    advance(25);
    expect(style().opacity).toBe('0.25');
  });

  test('a spring keeps its velocity across a change of state', () => {
    const point = { x: 0 };
    const { advance } = mount(() => {
      useStateMachine({
        initial: 'out',
        states: {
          out: { run: () => spring(point, { x: 100 }), after: { 60: 'back' } },
          back: { run: () => spring(point, { x: 0 }) },
        },
      });
      return null;
    });
    advance(60);
    const { x } = point;
    advance(5);
    expect(point.x).toBeGreaterThan(x + 1);
  });
});

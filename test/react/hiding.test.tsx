// @vitest-environment jsdom
import { act } from '@testing-library/react';
import { tween } from 'cueline';
import { useCommandPlayer, useStateMachine } from 'cueline/react';
import * as React from 'react';
import { describe, expect, test, vi } from 'vitest';
import { inBothModes, linear } from './modes.js';

const never = new Promise(() => {});

const Suspender = ({ on }) => {
  if (on) throw never;
  return null;
};

const hiders = {
  Suspense: ({ hidden, children }) => (
    <React.Suspense fallback="loading">
      {children}
      <Suspender on={hidden} />
    </React.Suspense>
  ),
  // React 18 has no <Activity>.
  ...(React.Activity && {
    Activity: ({ hidden, children }) => (
      <React.Activity mode={hidden ? 'hidden' : 'visible'}>{children}</React.Activity>
    ),
  }),
};

function makeWork() {
  const work = { box: { x: 0, y: 0 }, enter: vi.fn(), exit: vi.fn() };
  work.Component = function Work() {
    const { box, enter, exit } = work;
    useCommandPlayer(() => tween(box, { y: 100 }, linear(100)), { autoPlay: true });
    const { state, send } = useStateMachine({
      initial: 'a',
      states: {
        a: {
          enter,
          exit,
          run: () => tween(box, { x: 100 }, linear(100)),
          after: { 100: 'b' },
          on: { skip: 'b' },
        },
        b: {},
      },
    });
    work.send = send;
    return <p>{state}</p>;
  };
  return work;
}

test('the React under test is the one that its project names', ({ task }) => {
  expect(React.version).toMatch(task.file.projectName === 'react-18' ? /^18\./ : /^19\./);
});

inBothModes((kit) => {
  describe.each(Object.entries(hiders))('hidden by %s', (_, Hider) => {
    const tree = (work, hidden) => (
      <Hider hidden={hidden}>
        <work.Component />
      </Hider>
    );

    test('work pauses, asks for no frame, and goes on where it was', async () => {
      const work = makeWork();
      const { rerender, container } = kit.render(tree(work, false));
      kit.advance(40);
      await act(async () => rerender(tree(work, true)));
      expect(kit.clock.pending).toBe(0);
      kit.advance(1000);
      await act(async () => rerender(tree(work, false)));
      kit.advance(10);
      expect(work.box).toEqual({ x: 50, y: 50 });
      kit.advance(50);
      expect([container.textContent, work.enter.mock.calls.length]).toEqual(['b', 1]);
    });

    test('an event sent meanwhile shows on its return', async () => {
      const work = makeWork();
      const { rerender, container } = kit.render(tree(work, false));
      await act(async () => rerender(tree(work, true)));
      await act(async () => work.send('skip'));
      await act(async () => rerender(tree(work, false)));
      expect(container.textContent).toBe('b');
    });

    test('an unmount meanwhile stops it', async () => {
      const work = makeWork();
      const { rerender } = kit.render(tree(work, false));
      await act(async () => rerender(tree(work, true)));
      expect(work.exit).not.toHaveBeenCalled();
      await act(async () => rerender(null));
      expect(work.exit).toHaveBeenCalledOnce();
    });

    test('a render that never shows starts nothing', async () => {
      const work = makeWork();
      await act(async () => void kit.render(tree(work, true)));
      expect([work.enter.mock.calls, kit.clock.pending]).toEqual([[], 0]);
    });
  });

  test('the props of a transition that never commits do not reach the machine', async () => {
    const heard = [];
    let send;
    let setLabel;
    const Owner = () => {
      const [label, set] = React.useState('committed');
      setLabel = set;
      send = useStateMachine({
        initial: 'a',
        states: { a: { on: { go: { action: () => heard.push(label) } } } },
      }).send;
      return <Suspender on={label === 'thrown away'} />;
    };
    kit.render(
      <React.Suspense>
        <Owner />
      </React.Suspense>,
    );
    await act(async () => React.startTransition(() => setLabel('thrown away')));
    act(() => send('go'));
    expect(heard).toEqual(['committed']);
  });
});

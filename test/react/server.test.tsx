// @vitest-environment jsdom
import { act } from '@testing-library/react';
import { defineMachine, tween } from 'cueline';
import { Inspector } from 'cueline/inspector';
import {
  createMachineContext,
  useCommandPlayer,
  useCommandQueue,
  useLayoutMotion,
  usePresence,
  usePresenceList,
  useProgress,
  useScope,
  useStateMachine,
} from 'cueline/react';
import { lazy, Suspense, useEffect, useRef } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { expect, test, vi } from 'vitest';
import { inBothModes, linear } from './modes.js';

function onServer(element) {
  vi.stubGlobal('document', undefined);
  try {
    return renderToString(element);
  } finally {
    vi.unstubAllGlobals();
  }
}

async function hydrate(container, element) {
  const onRecoverableError = vi.fn();
  const root = await act(async () => hydrateRoot(container, element, { onRecoverableError }));
  return () => {
    act(() => root.unmount());
    expect(onRecoverableError.mock.calls).toEqual([]);
  };
}

inBothModes((kit) => {
  const inRoot = (element) => (
    <kit.Mode>
      <kit.wrapper>{element}</kit.wrapper>
    </kit.Mode>
  );

  test.each([false, true])(
    'the server starts nothing, and hydration agrees (reduced motion: %s)',
    async (matches) => {
      const enter = vi.fn();
      const Page = () => {
        const { state } = useStateMachine({
          initial: 'first',
          states: { first: { enter, always: 'second' }, second: {} },
        });
        const { present, ref } = usePresence(true, {
          enter: (element) => tween(element, { left: ['0px', '100px'] }, linear(100)),
        });
        const { status, player } = useCommandPlayer(() => tween({ x: 0 }, { x: 1 }, linear(100)), {
          autoPlay: true,
        });
        const text = [state, status, useProgress(player), useCommandQueue().size].join();
        return present && <p ref={ref}>{text}</p>;
      };
      const page = inRoot([<Page key="page" />, <Inspector key="inspector" />]);
      const container = document.createElement('div');
      container.innerHTML = onServer(page);
      const paragraph = container.firstChild;
      expect([paragraph.textContent, enter.mock.calls, kit.clock.pending]).toEqual([
        'first,idle,0,0',
        [],
        0,
      ]);

      vi.stubGlobal('matchMedia', () => Object.assign(new EventTarget(), { matches }));
      const finish = await hydrate(container, page);
      kit.advance(50);
      expect([paragraph.textContent, paragraph.style.left]).toEqual([
        'second,running,0.5,0',
        matches ? '100px' : '50px',
      ]);
      finish();
    },
  );

  test('a scope starts nothing on the server, and takes work once it has hydrated', async () => {
    const box = { x: 0 };
    const Page = () => {
      const { spawn } = useScope();
      useEffect(() => {
        const move = spawn(tween(box, { x: [0, 100] }, linear(100)));
        return () => move.stop();
      }, [spawn]);
      return <p>scope</p>;
    };
    const container = document.createElement('div');
    container.innerHTML = onServer(inRoot(<Page />));
    expect([container.textContent, kit.clock.pending]).toEqual(['scope', 0]);
    const finish = await hydrate(container, inRoot(<Page />));
    kit.advance(25);
    finish();
    kit.advance(25);
    expect(box.x).toBe(25);
  });

  test('a list with layout motion renders its rows on the server', async () => {
    const List = () => {
      const list = useRef(null);
      useLayoutMotion(list, { id: 'list' });
      const rows = usePresenceList(['a', 'b'], { layout: true });
      return (
        <ul ref={list}>
          {rows.map(({ key, ref }) => (
            <li key={key} ref={ref}>
              {key}
            </li>
          ))}
        </ul>
      );
    };
    const container = document.createElement('div');
    container.innerHTML = onServer(inRoot(<List />));
    expect(container.innerHTML).toBe('<ul><li>a</li><li>b</li></ul>');
    (await hydrate(container, inRoot(<List />)))();
  });

  test('the inspector sends no style attribute, and appears once it has hydrated', async () => {
    const container = document.createElement('div');
    container.innerHTML = onServer(inRoot(<Inspector />));
    expect(container.innerHTML).toBe('<section hidden=""></section>');
    const finish = await hydrate(container, inRoot(<Inspector />));
    expect(container.firstChild.style.display).toBe('grid');
    finish();
  });

  test('a part that hydrates after the machine has moved on still agrees', async () => {
    const Shared = createMachineContext(
      defineMachine({ initial: 'a', states: { a: { after: { 10: 'b' } }, b: {} } }),
    );
    const Reader = () => <p>{Shared.useSelector(({ state }) => state)}</p>;
    const page = (Part) =>
      inRoot(
        <Shared.Provider>
          <Suspense>
            <Part />
          </Suspense>
        </Shared.Provider>,
      );
    const container = document.createElement('div');
    container.innerHTML = onServer(page(Reader));
    let load;
    const code = new Promise((resolve) => {
      load = resolve;
    });
    const finish = await hydrate(container, page(lazy(() => code)));
    kit.advance(10);
    await act(async () => load({ default: Reader }));
    expect(container.textContent).toBe('b');
    finish();
  });
});

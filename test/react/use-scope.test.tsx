// @vitest-environment jsdom
import { act } from '@testing-library/react';
import { CommandQueue, tween, wait } from 'cueline';
import { Inspector } from 'cueline/inspector';
import { CuelineProvider, useScope } from 'cueline/react';
import { useLayoutEffect } from 'react';
import { expect, test } from 'vitest';
import { inBothModes, linear } from './modes.js';

inBothModes((kit) => {
  test('what a handler spawns follows the provider, and ends with the component', () => {
    const box = { x: 0 };
    let scope;
    const Mover = () => {
      scope = useScope();
      return null;
    };
    const tree = (paused) => (
      <CuelineProvider paused={paused}>
        <Mover />
      </CuelineProvider>
    );
    const { rerender, unmount } = kit.render(tree(false));
    const first = scope;
    const move = scope.spawn(tween(box, { x: 1000 }, linear(1000)));
    const job = new CommandQueue({ scope }).add(wait(150));
    kit.advance(100);
    rerender(tree(true));
    kit.advance(100);
    expect([box.x, job.status, scope === first]).toEqual([100, 'running', true]);
    unmount();
    expect([move.status, job.status, scope.status]).toEqual(['stopped', 'stopped', 'stopped']);
    expect(scope.spawn(wait(1)).status).toBe('stopped');
  });

  test('a render undoes neither pause() nor timeScale, and the options multiply with them', () => {
    const box = { x: 0 };
    const { result, rerender } = kit.renderHook(useScope, { timeScale: 2 });
    result.current.spawn(tween(box, { x: 1000 }, linear(1000)));
    result.current.timeScale = 3;
    result.current.pause();
    rerender({ timeScale: 0.5 });
    kit.advance(100);
    result.current.resume();
    kit.advance(100);
    expect(box.x).toBe(150);
  });

  test('a child’s layout effect can spawn in its parent’s scope', () => {
    const box = { x: 0 };
    const Child = ({ spawn }) => {
      useLayoutEffect(() => {
        const move = spawn(tween(box, { x: [50, 150] }, linear(100)));
        return () => move.stop();
      }, [spawn]);
      return null;
    };
    const Parent = () => <Child spawn={useScope().spawn} />;
    kit.render(<Parent />);
    expect(box.x).toBe(50);
    kit.advance(10);
    expect(box.x).toBe(60);
  });

  test('a failure goes to the provider', () => {
    const { result } = kit.renderHook(() => useScope());
    result.current.spawn(() => JSON.parse('{'));
    expect(kit.errors.splice(0)).toEqual([expect.any(SyntaxError)]);
  });

  test('the inspector lists spawned work under its scope’s name, up to a limit', () => {
    let scope;
    const Gun = () => {
      scope = useScope().named('bullets');
      return <Inspector />;
    };
    const { container } = kit.render(<Gun />);
    act(() => {
      for (let shot = 0; shot < 42; shot++) scope.spawn(wait(100));
    });
    expect(container.textContent).toContain('bullets: wait');
    expect(container.textContent).toContain('and 2 more');
  });
});

// @vitest-environment jsdom
import { act, fireEvent, screen } from '@testing-library/react';
import { createMachine, defineMachine, layers, tween, wait } from 'cueline';
import { createMachineContext, useMachineSelector, useStateMachine } from 'cueline/react';
import { useLayoutEffect, useRef, useState } from 'react';
import { expect, test, vi } from 'vitest';
import { inBothModes, linear, renderError } from './modes.js';

const counter = defineMachine({
  context: { a: 0, b: 0 },
  initial: 'on',
  on: {
    a: { update: ({ context }) => ({ a: context.a + 1 }) },
    b: { update: ({ context }) => ({ b: context.b + 1 }) },
  },
  states: { on: {} },
});

inBothModes((kit) => {
  test('an event enters a state, whose layers play to its onDone with no render for a frame', () => {
    const lid = { angle: 0 };
    const { result } = kit.renderHook(() =>
      useStateMachine({
        initial: 'closed',
        states: {
          closed: { on: { open: 'opening' } },
          opening: {
            run: () => layers({ a: tween(lid, { angle: 70 }, linear(400)), b: wait(500) }),
            onDone: 'open',
          },
          open: {},
        },
      }),
    );
    const { send, can, matches } = result.current;
    act(() => send('open'));
    for (let frame = 0; frame < 20; frame++) kit.advance(10);
    expect([result.current.state, lid.angle, result.renders]).toEqual(['opening', 35, 2]);
    kit.advance(300);
    expect(result.current).toMatchObject({ state: 'open', send, can, matches });
  });

  test('entry effects happen once, and an unmount leaves the state and aborts its work', () => {
    const [enter, exit, request] = [vi.fn(), vi.fn(), vi.fn(() => new Promise(() => {}))];
    const { unmount } = kit.renderHook(() =>
      useStateMachine({
        initial: 'a',
        states: { a: { enter, exit, run: request, after: { 100: 'a' } } },
      }),
    );
    expect([enter, exit, request].map(({ mock }) => mock.calls.length)).toEqual([1, 0, 1]);
    unmount();
    expect([exit.mock.calls.length, request.mock.calls[0][0].signal.aborted]).toEqual([1, true]);
  });

  test('an exit action may set state as the component unmounts', () => {
    const Child = ({ onExit }) =>
      useStateMachine({ initial: 'a', states: { a: { exit: onExit } } }).state;
    const Parent = ({ show }) => {
      const [text, setText] = useState('here');
      return show ? <Child onExit={() => setText('gone')} /> : text;
    };
    const { container, rerender } = kit.render(<Parent show />);
    rerender(<Parent show={false} />);
    expect(container.textContent).toBe('gone');
  });

  test('a rerender at 400 ms of a 1,000 ms tween leaves it at 50 at 500 ms', () => {
    const box = { x: 0 };
    const heard = [];
    const { rerender } = kit.renderHook(
      (label) =>
        useStateMachine({
          initial: 'a',
          states: {
            a: {
              run: () => tween(box, { x: 100 }, linear(1000)),
              onDone: { action: () => heard.push(label) },
            },
          },
        }),
      'old',
    );
    kit.advance(400);
    rerender('new');
    kit.advance(100);
    expect(box.x).toBe(50);
    kit.advance(500);
    expect(heard).toEqual(['new']);
  });

  test('can sees the props of the render that asks', () => {
    const Form = ({ valid }) => {
      const { can } = useStateMachine({
        initial: 'a',
        states: { a: { on: { submit: { target: 'a', guard: () => valid } } } },
      });
      return String(can('submit'));
    };
    const { container, rerender } = kit.render(<Form valid={false} />);
    rerender(<Form valid />);
    expect(container.textContent).toBe('true');
  });

  test('the option context is laid over the definition’s from the first render, and read once', () => {
    const counter = { context: { count: 0, step: 1 }, initial: 'a', states: { a: {} } };
    const Shared = createMachineContext(counter);
    const seen = new Set();
    const Reader = ({ count }) => {
      const own = useStateMachine(counter, { context: () => ({ count }) }).context;
      seen.add(JSON.stringify([own, Shared.useMachine().context]));
      return null;
    };
    const tree = (count) => (
      <Shared.Provider context={{ step: count }}>
        <Reader count={count} />
      </Shared.Provider>
    );
    kit.render(tree(5)).rerender(tree(6));
    expect([...seen]).toEqual(['[{"count":5,"step":1},{"count":0,"step":5}]']);
  });

  test("a child's mount effect may send before the machine starts", () => {
    const Child = ({ send }) => {
      useLayoutEffect(() => send('go'), [send]);
      return null;
    };
    const Parent = () => {
      const { state, send } = useStateMachine({
        initial: 'a',
        states: { a: { on: { go: 'b' } }, b: {} },
      });
      return [state, <Child key="child" send={send} />];
    };
    expect(kit.render(<Parent />).container.textContent).toBe('b');
  });

  test('a state may mount the element that it animates', () => {
    const Toast = () => {
      const ref = useRef(null);
      const { state, send } = useStateMachine({
        initial: 'hidden',
        states: {
          hidden: { on: { show: 'shown' } },
          shown: { run: () => tween(ref, { opacity: [0, 1] }, linear(100)) },
        },
      });
      if (state === 'shown') return <p ref={ref}>toast</p>;
      return (
        <button type="button" onClick={() => send('show')}>
          show
        </button>
      );
    };
    kit.render(<Toast />);
    fireEvent.click(screen.getByText('show'));
    expect(screen.getByText('toast').style.opacity).toBe('0');
    kit.advance(50);
    expect(screen.getByText('toast').style.opacity).toBe('0.5');
  });

  test.each([
    ['a tween', (ref) => tween(ref, { opacity: [0, 1] }, linear(100))],
    [
      'a set and a tween',
      (ref) => [tween(ref, { opacity: 0 }, linear(0)), tween(ref, { opacity: 1 }, linear(100))],
    ],
  ])('%s of a state goes to the element with which that state replaces another', (_, build) => {
    const Child = () => useStateMachine(counter).state;
    const Deck = () => {
      const ref = useRef(null);
      const { context, send } = useStateMachine({
        context: { card: 0 },
        initial: 'shown',
        on: { next: { target: 'shown', update: ({ context }) => ({ card: context.card + 1 }) } },
        states: { shown: { run: () => build(ref) } },
      });
      return (
        <button key={context.card} ref={ref} type="button" onClick={() => send('next')}>
          <Child />
        </button>
      );
    };
    kit.render(<Deck />);
    for (let card = 0; card < 3; card++) {
      const button = screen.getByRole('button');
      kit.advance(25);
      expect(button.style.opacity).toBe('0.25');
      kit.advance(100);
      fireEvent.click(button);
      expect(screen.getByRole('button')).not.toBe(button);
      expect(screen.getByRole('button').style.opacity).toBe('0');
    }
  });

  test('a tween that is over before its element is rendered still leaves its end values', () => {
    const Late = () => {
      const ref = useRef(null);
      const { state } = useStateMachine({
        initial: 'a',
        states: { a: { after: { 100: 'b' } }, b: { run: () => tween(ref, { opacity: [0, 0.5] }) } },
      });
      return state === 'b' && <p ref={ref}>late</p>;
    };
    kit.render(<Late />);
    kit.advance(1000);
    expect(screen.getByText('late').style.opacity).toBe('0.5');
  });

  test('a fade from 0 on an opaque element ends at 1', () => {
    const Fade = () => {
      const ref = useRef(null);
      useStateMachine({
        initial: 'a',
        states: { a: { run: () => tween(ref, { opacity: [0, 1] }, linear(100)) } },
      });
      return <p ref={ref}>fade</p>;
    };
    kit.render(<Fade />);
    expect(screen.getByText('fade').style.opacity).toBe('0');
    kit.advance(100);
    expect(screen.getByText('fade').style.opacity).toBe('1');
  });

  test('it restores a save, and reports one that does not fit and starts afresh', () => {
    const machine = createMachine(counter).start();
    machine.send('a');
    const good = kit.renderHook(() => useStateMachine(counter, { restore: machine.save() }));
    expect(good.result.current.context).toEqual({ a: 1, b: 0 });
    const bad = kit.renderHook(() => useStateMachine(counter, { restore: '{"version":' }));
    expect(kit.errors.splice(0)).toMatchObject([{ code: 'invalid-save' }]);
    expect(bad.result.current.machine.status).toBe('running');
  });

  test('a machine made elsewhere is observed, not owned', () => {
    const [first, second] = [createMachine(counter), createMachine(counter).start()];
    const { result, rerender, unmount } = kit.renderHook(
      (source) => useStateMachine(source),
      first,
    );
    expect(first.status).toBe('idle');
    rerender(second);
    act(() => second.send('b'));
    expect(result.current.context).toEqual({ a: 0, b: 1 });
    rerender(counter);
    const own = result.current.machine;
    expect([own.status, result.current.context.b]).toEqual(['running', 0]);
    rerender(second);
    unmount();
    expect([own.status, second.status]).toEqual(['stopped', 'running']);
  });

  test('a selector renders only when its value changes', () => {
    const machine = createMachine(counter).start();
    const plain = kit.renderHook(() => useMachineSelector(machine, ({ context }) => context.a));
    const boxed = kit.renderHook(() =>
      useMachineSelector(
        machine,
        ({ context }) => [context.a],
        (x, y) => x[0] === y[0],
      ),
    );
    const before = boxed.result.current;
    act(() => machine.send('b'));
    boxed.rerender();
    expect(boxed.result.current).toBe(before);
    act(() => machine.send('a'));
    expect([plain.result, boxed.result]).toEqual([
      { current: 1, renders: 2 },
      { current: [1], renders: 3 },
    ]);
  });

  test('a context shares one machine, and each reader renders for its own field', () => {
    const Counter = createMachineContext(counter);
    const renders = [];
    const Field = ({ name }) => {
      renders.push(name);
      return Counter.useSelector(({ context }) => context[name]);
    };
    const Whole = () => ` ${Counter.useMachine().state} `;
    const Button = () => {
      const send = Counter.useSend();
      renders.push('button');
      return <input type="button" onClick={() => send('a')} />;
    };
    const { container } = kit.render(
      <Counter.Provider>
        <Field name="a" />
        <Whole />
        <Field name="b" />
        <Button />
      </Counter.Provider>,
    );
    renders.length = 0;
    fireEvent.click(screen.getByRole('button'));
    expect([container.textContent, [...new Set(renders)]]).toEqual(['1 on 0', ['a']]);
    expect(renderError(kit, <Whole />).code).toBe('no-provider');
  });

  test('a mistake in a definition is thrown by the render, by name', () => {
    const Broken = () => useStateMachine({ initial: 'opne', states: { open: {} } }).state;
    expect(renderError(kit, <Broken />).message).toContain('"open"');
  });
});

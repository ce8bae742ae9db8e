// @vitest-environment jsdom
import { act, fireEvent, screen } from '@testing-library/react';
import { defineMachine } from 'cueline';
import { useStateMachine } from 'cueline/react';
import React, { memo, useState } from 'react';
import { expect, inject, test } from 'vitest';
import { inBothModes } from './modes.js';

const checkout = defineMachine({
  context: { items: { a: { locked: false } } },
  initial: 'cart',
  on: {
    touch: { update: ({ context }) => ({ items: { ...context.items } }) },
    remove: {
      guard: ({ context, event }) => !context.items[event.id].locked,
      update: () => ({ items: {} }),
    },
  },
  states: { cart: { on: { next: 'pay' } }, pay: { on: { next: 'done' } }, done: {} },
});

function Checkout() {
  const { can, matches, send } = useStateMachine(checkout);
  return (
    <button type="button" disabled={!can('next')} onClick={() => send('next')}>
      {matches('pay') ? 'Pay' : 'Next'}
    </button>
  );
}

const Submit = memo(function Submit({ can }) {
  return String(can('submit'));
});

function Form({ valid }) {
  const { can } = useStateMachine({
    initial: 'a',
    states: { a: { on: { submit: { target: 'a', guard: () => valid } } } },
  });
  return <Submit can={can} />;
}

const Menu = memo(function Menu({ can }) {
  const [open, setOpen] = useState(false);
  return <input readOnly value={open ? `${can('next')}` : ''} onClick={() => setOpen(true)} />;
});

function WithMenu() {
  const { can, send } = useStateMachine(checkout);
  return (
    <>
      <Menu can={can} />
      <button type="button" onClick={() => send('next')} />
    </>
  );
}

test('the components here are compiled in the project that says so, and in no other', () => {
  expect(String(Checkout).includes('$[0]')).toBe(inject('compiled') ?? false);
});

inBothModes((kit) => {
  test('a checkout that asks can and matches gets to its end', () => {
    kit.render(<Checkout />);
    const button = screen.getByRole('button');
    fireEvent.click(button);
    expect([button.textContent, button.disabled]).toEqual(['Pay', false]);
    fireEvent.click(button);
    expect([button.textContent, button.disabled]).toEqual(['Next', true]);
  });

  test('a memoised child sees what a guard makes of new props', () => {
    const { container, rerender } = kit.render(<Form valid={false} />);
    rerender(<Form valid />);
    expect(container.textContent).toBe('true');
  });

  test('an answer that a child asks for in a render of its own counts too', ({ skip }) => {
    if (!React.useEffectEvent) skip('Only React 19.2 and later tell when they are rendering.');
    kit.render(<WithMenu />);
    const [menu, next] = document.querySelectorAll('input, button');
    for (const element of [menu, next, next]) fireEvent.click(element);
    expect(menu.value).toBe('false');
  });

  test('each keeps its identity until an answer that it gave in a render would differ', () => {
    const { result } = kit.renderHook(() => {
      const view = useStateMachine(checkout);
      return { ...view, asked: [view.can('next'), view.can('remove', { id: 'a' })] };
    });
    const { can, matches, send } = result.current;
    const kept = () => [result.current.can === can, result.current.matches === matches];
    expect(matches('cart')).toBe(true);
    for (let render = 0; render < 250; render++) act(() => send('touch'));
    act(() => send('next'));
    expect(kept()).toEqual([true, true]);
    act(() => send('next'));
    expect([...kept(), result.current.send]).toEqual([false, true, send]);
  });

  test('a guard that throws for a question which is no longer asked reports nothing', () => {
    const { result } = kit.renderHook(() => {
      const { can, context, send } = useStateMachine(checkout);
      return { send, rows: Object.keys(context.items).map((id) => can('remove', { id })) };
    });
    act(() => result.current.send('remove', { id: 'a' }));
    expect([result.current.rows, kit.errors]).toEqual([[], []]);
  });
});

/** @jest-environment jsdom */
const { act, renderHook } = require('@testing-library/react');
const { createManualClock, tween } = require('cueline');
const { Inspector } = require('cueline/inspector');
const { useStateMachine } = require('cueline/react');

test('a hook moves an element', () => {
  const clock = createManualClock();
  const fade = () => tween(document.body, { opacity: [1, 0.5] }, { duration: 100 });
  const states = { fading: { run: fade, onDone: 'faded' }, faded: {} };
  const { result } = renderHook(() => useStateMachine({ initial: 'fading', states }, { clock }));
  act(() => clock.advance(100));
  expect([result.current.state, document.body.style.opacity]).toEqual(['faded', '0.5']);
});

test('the inspector loads', () => {
  expect(Inspector).toBeInstanceOf(Function);
});

/** @jest-environment jsdom */
const { act, renderHook } = require('@testing-library/react');
const { createManualClock, tween } = require('cueline');
const { Inspector } = require('cueline/inspector');
const { useStateMachine } = require('cueline/react');

test('a hook moves an element', () => {
  const clock = createManualClock();
  const grow = () => tween(document.body, { width: [0, 50], opacity: 0.5 }, { duration: 100 });
  const states = { growing: { run: grow, onDone: 'grown' }, grown: {} };
  const { result } = renderHook(() => useStateMachine({ initial: 'growing', states }, { clock }));
  act(() => clock.advance(100));
  const { width, opacity } = document.body.style;
  expect([result.current.state, width, opacity]).toEqual(['grown', '50px', '0.5']);
});

test('the inspector loads', () => {
  expect(Inspector).toBeInstanceOf(Function);
});

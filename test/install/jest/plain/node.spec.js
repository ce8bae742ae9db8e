const { createManualClock, serial, tween, wait } = require('cueline');
const { WaitForTime } = require('cueline/compat');

test('the entries share one core', () => {
  const clock = createManualClock();
  const lid = { angle: 0 };
  const opening = tween(lid, { angle: 70 }, { duration: 100 });
  const series = serial([WaitForTime.Create(10), opening]).start({ clock });
  clock.advance(110);
  expect([series.status, lid.angle]).toEqual(['completed', 70]);
});

test("the real clock follows Jest's fake timers", () => {
  jest.useFakeTimers();
  const pause = wait(500).start();
  jest.advanceTimersByTime(499);
  expect(pause.status).toBe('running');
  jest.advanceTimersByTime(1);
  expect(pause.status).toBe('completed');
  jest.useRealTimers();
});

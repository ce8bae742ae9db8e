// @vitest-environment jsdom
// A hidden tab's late timers, played out on a manual clock. A real tab is in test/browser/audio.
import { createAudio, layers, race, serial, wait } from 'cueline';
import { expect, onTestFinished, test, vi } from 'vitest';
import { recorder } from '../support/recorder.js';
import { FakeContext, fakeBuffer } from './fake-context.js';

function setUp(visibility = 'hidden') {
  vi.spyOn(document, 'visibilityState', 'get').mockReturnValue(visibility);
  const { clock, options } = recorder();
  const context = new FakeContext();
  const audio = createAudio({ context });
  onTestFinished(audio.close);
  return {
    context,
    beep: (length = 200, more = {}) => audio.sound(fakeBuffer(length), more),
    play: (steps, more = {}) => serial(steps, more).start(options),
    /** The audio clock runs on, and the timer wakes once, at the end. */
    sleep(milliseconds) {
      if (context.state === 'running') context.render(milliseconds);
      clock.advance(milliseconds);
    },
  };
}

const whole = (...times) => times.map((when) => ({ when, offset: 0 }));

test.each([1300, 2000, 60_000])('an alarm whose timer wakes at %i is heard whole, once', (time) => {
  const { beep, context, play, sleep } = setUp();
  play([wait(1200), beep()]);
  sleep(time);
  sleep(1000);
  expect([context.started, context.connected.size]).toEqual([whole(time + 60), 0]);
});

test('an alarm that is on time is not put off', () => {
  const { beep, context, play, sleep } = setUp();
  play([wait(1200), beep()]);
  sleep(1210);
  expect(context.started).toEqual(whole(1250));
});

test('an alarm that is only just in time is put off, and music that is so keeps its place', () => {
  const starts = [200, 180_000].map((length) => {
    const { beep, context, play, sleep } = setUp();
    play([wait(1200), beep(length)]);
    sleep(1245);
    return context.started;
  });
  expect(starts).toEqual([whole(1300), whole(1250)]);
});

test('in a visible tab a sound that is over stays missed', () => {
  const { beep, context, play, sleep } = setUp('visible');
  play([wait(1200), beep()]);
  sleep(2000);
  expect(context.started).toEqual([]);
});

test('an alarm of several notes keeps its rhythm across wakes, and the next is on time', () => {
  const { beep, context, play, sleep } = setUp();
  play([wait(1200), serial([beep(), wait(100)], { loop: 4 }), wait(5000), beep()]);
  for (const time of [1700, 100, 300, 5300]) sleep(time);
  expect(context.started).toEqual(whole(1760, 2060, 2360, 2660, 7450));
});

test("of a minute's backlog only the last phrase is heard, in its rhythm", () => {
  const { beep, context, play, sleep } = setUp();
  play([wait(500), beep(100)], { loop: -1 });
  sleep(60_000);
  expect(context.started).toEqual(whole(60_060, 60_660, 61_260));
});

test('a metronome settles into an even beat', () => {
  const { beep, context, play, sleep } = setUp();
  play([wait(300), beep(100)], { loop: -1 });
  for (let second = 0; second < 20; second++) sleep(1000);
  const times = context.started.slice(5).map(({ when }) => when);
  expect(times.slice(1).map((time, index) => time - times[index])).toEqual(Array(44).fill(400));
});

test('an endless alarm that was stopped before the wake is heard for as long as it ran', () => {
  const { beep, context, play, sleep } = setUp();
  play([wait(1200), race([beep(50, { loop: true }), wait(300)])]);
  sleep(2000);
  expect(context.started).toEqual(whole(2060));
  expect([...context.stops.values()]).toEqual([expect.closeTo(2.365, 4)]);
});

test('music that is long overdue joins at its place, beside an alarm that is whole', () => {
  const { beep, context, play, sleep } = setUp();
  play([wait(1000), layers({ music: beep(180_000), alarm: beep() })]);
  sleep(31_000);
  expect(context.started).toEqual([{ when: 31_010, offset: 29_960 }, ...whole(31_060)]);
});

test('a backlog that has to wait for the context to start is no burst either', () => {
  const { beep, context, play, sleep } = setUp();
  context.state = 'suspended';
  play([wait(500), beep(100)], { loop: 100 });
  sleep(60_000);
  context.become('running');
  expect(context.started).toEqual(whole(60, 660, 1260));
});

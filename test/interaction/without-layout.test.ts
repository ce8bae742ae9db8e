// @vitest-environment jsdom
import { fireEvent } from '@testing-library/dom';
import {
  createManualClock,
  createScope,
  drag,
  flip,
  gate,
  inertia,
  race,
  scrub,
  serial,
  skip,
  tween,
  wait,
  waitForVisible,
} from 'cueline';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { thrownBy } from '../support/recorder.js';

let clock;
let scope;
let box;

beforeEach(() => {
  clock = createManualClock();
  scope = createScope({ clock });
  box = document.body.appendChild(document.createElement('div'));
});

afterEach(() => {
  scope.stop();
  box.remove();
  expect(clock.pending).toBe(0);
});

/** Fires `pointerdown`, `pointermove` and so on, at a time of the test's choosing. */
function pointer(type, clientX, clientY, time = 0, { on = box, ...more } = {}) {
  const event = new PointerEvent(`pointer${type}`, { clientX, clientY, bubbles: true, ...more });
  on.dispatchEvent(Object.defineProperty(event, 'timeStamp', { value: time }));
}

describe('drag', () => {
  test('it follows the pointer, and completes with its place and speed', async () => {
    const { finished } = scope.spawn(drag(box));
    pointer('down', 100, 100, 0);
    for (let step = 1; step <= 10; step++)
      pointer('move', 100 + step * 5, 100 - step * 10, step * 10);
    expect([box.style.translate, clock.pending]).toEqual(['50px -100px', 0]);
    pointer('up', 150, 0, 110);
    expect((await finished).value).toEqual({ x: 50, y: -100, velocity: { x: 500, y: -1000 } });
    expect(box.style.touchAction).toBe('');
  });

  test.each([{ loop: Infinity }, { loop: Infinity, yoyo: true }, { delay: 200 }])(
    'it keeps the element from a motion with %j',
    async (options) => {
      scope.spawn(tween(box, { x: [0, 20] }, { duration: 100, ...options }));
      const { finished } = scope.spawn(drag(box));
      pointer('down', 0, 0);
      pointer('move', 200, 0);
      for (let frame = 0; frame < 20; frame++) {
        clock.advance(25);
        expect(box.style.translate).toBe('200px 0px');
      }
      pointer('up', 200, 0);
      expect((await finished).value.x).toBe(200);
    },
  );

  test('a press catches a motion of translate', () => {
    scope.spawn(tween(box, { translate: ['0px 0px', '100px 0px'] }, { ease: 'linear' }));
    const grab = scope.spawn(drag(box));
    clock.advance(150);
    pointer('down', 0, 0);
    clock.advance(100);
    pointer('up', 0, 0);
    expect([box.style.translate, grab.status]).toEqual(['50px 0px', 'completed']);
  });

  test('after a rest its speed is 0, and a flick after a rest has its own speed', async () => {
    for (const [flick, speed] of [
      [false, 0],
      [true, 2000],
    ]) {
      const { finished } = scope.spawn(drag(box, { axis: 'x' }));
      pointer('down', 0, 0, 0);
      pointer('move', 40, 0, 10);
      pointer('move', 40, 0, 495);
      if (flick) for (const step of [1, 2]) pointer('move', 40 + step * 20, 0, 490 + step * 10);
      pointer('up', 40, 0, 515);
      expect((await finished).value.velocity).toEqual({ x: speed, y: 0 });
    }
  });

  test('a press that stays within the threshold, a right click and a text field start nothing', () => {
    const field = box.appendChild(document.createElement('input'));
    const command = scope.spawn(drag(box, { threshold: 10 }));
    for (const [way, how] of [
      [9, {}],
      [50, { button: 2 }],
      [50, { on: field }],
    ]) {
      pointer('down', 0, 0, 0, how);
      pointer('move', way, 0);
      pointer('up', way, 0);
    }
    expect([command.status, box.style.translate]).toEqual(['running', '']);
  });

  test.each([
    [0, -50, '0px 0px'],
    [0.2, -50, '0px -10px'],
    [0.2, 200, '0px 120px'],
  ])('with elastic %d, a way of %d leads to %s', (elastic, way, translate) => {
    scope.spawn(drag(box, { axis: 'y', bounds: { top: 0, bottom: 100 }, elastic }));
    pointer('down', 0, 0);
    pointer('move', 30, way);
    expect(box.style.translate).toBe(translate);
  });

  test.each([0, 0.5])(
    'what is beyond a limit does not jump when it is taken (elastic %d)',
    (elastic) => {
      box.style.translate = '-40px 0px';
      scope.spawn(drag(box, { bounds: { left: 0 }, elastic }));
      pointer('down', 0, 0);
      pointer('move', 10, 0);
      expect(Number.parseFloat(box.style.translate)).toBe(elastic ? -35 : -30);
    },
  );

  test('a press catches a glide, which is stopped, so a race goes to the drag', async () => {
    const glide = inertia(box, { y: { velocity: 1000 } });
    const { finished } = scope.spawn(race([drag(box, { axis: 'y' }), glide]));
    clock.advance(100);
    const caught = box.style.translate;
    pointer('down', 0, 0);
    clock.advance(5000);
    expect([box.style.translate, glide.status]).toEqual([caught, 'stopped']);
    pointer('up', 0, 0);
    expect((await finished).value).toMatchObject({ velocity: { x: 0, y: 0 } });
  });

  test('under a pause nothing moves, and a release waits', () => {
    const command = scope.spawn(drag(box));
    pointer('down', 0, 0);
    pointer('move', 10, 0);
    scope.pause();
    pointer('move', 50, 0);
    pointer('up', 50, 0);
    expect([box.style.translate, command.status]).toEqual(['10px 0px', 'running']);
    scope.resume();
    expect(command.status).toBe('completed');
  });

  test('of two drags within each other, one gets the pointer', () => {
    const inner = box.appendChild(document.createElement('div'));
    scope.spawn(drag(box));
    scope.spawn(drag(inner));
    pointer('down', 0, 0, 0, { on: inner });
    pointer('move', 10, 0);
    expect([box.style.translate, inner.style.translate]).toEqual(['', '10px 0px']);
  });

  test('two drags on one element share its touch-action, and give back what it had', () => {
    box.style.touchAction = 'manipulation';
    const drags = ['x', 'y'].map((axis) => scope.spawn(drag(box, { axis })));
    const seen = drags.map((command) => [box.style.touchAction, command.stop()][0]);
    expect([...seen, box.style.touchAction]).toEqual([
      'pinch-zoom',
      'pan-x pinch-zoom',
      'manipulation',
    ]);
  });

  test('the pointer’s click at the end of a drag is swallowed, and no other', () => {
    const onclick = vi.fn();
    box.addEventListener('click', ({ detail }) => onclick(detail));
    scope.spawn(drag(box));
    for (const [type, x] of [
      ['down', 0],
      ['move', 10],
      ['up', 10],
    ])
      pointer(type, x, 0);
    for (const detail of [0, 1, 2]) fireEvent.click(box, { detail });
    expect(onclick.mock.calls).toEqual([[0], [2]]);
  });

  test('it waits for an empty ref, and asks for no frame once that is filled', () => {
    const ref = { current: null };
    scope.spawn(drag(ref, { axis: 'x' }));
    ref.current = box;
    clock.advance(16);
    expect([box.style.touchAction, clock.pending]).toEqual(['pan-y pinch-zoom', 0]);
  });
});

describe('scrub', () => {
  function scrollable() {
    Object.defineProperties(box, { scrollHeight: { value: 1100 }, clientHeight: { value: 100 } });
    return (scrollTop, time = 16) => {
      fireEvent.scroll(box, { target: { scrollTop } });
      clock.advance(time);
    };
  }
  const move = (dot) => tween(dot, { x: [0, 100] }, { ease: 'linear' });

  test('it follows both ways, outlasts its end and an overscroll, and is idle between', () => {
    const scrollTo = scrollable();
    const dot = { x: -1 };
    const command = scope.spawn(scrub(move(dot), { container: box }));
    expect(dot.x).toBe(0);
    const seen = [250, 1040, 500, -60, 750].map((top) => {
      scrollTo(top);
      return dot.x;
    });
    expect([seen, command.status, clock.pending]).toEqual([[25, 100, 50, 0, 75], 'running', 0]);
    command.stop();
    scrollTo(0);
    expect(dot.x).toBe(75);
  });

  test('smooth makes up 95% in its time, at any frame rate, and then rests', () => {
    const scrollTo = scrollable();
    const dot = { x: 0 };
    scope.spawn(scrub(move(dot), { container: box, smooth: 200 }));
    scrollTo(1000, 20);
    clock.advance(180);
    expect(dot.x).toBeCloseTo(95, 1);
    clock.advance(1000);
    expect([dot.x, clock.pending]).toEqual([100, 0]);
  });

  test('a pause holds it, and it catches up afterwards', () => {
    const scrollTo = scrollable();
    const dot = { x: 0 };
    scope.spawn(scrub(move(dot), { container: box }));
    scope.pause();
    scrollTo(500);
    expect(dot.x).toBe(0);
    scope.resume();
    clock.advance(16);
    expect(dot.x).toBe(50);
  });
});

test('with no observer, what waits to be visible goes on at once', () => {
  expect(scope.spawn(waitForVisible(box)).status).toBe('completed');
});

test('with no layout, flip makes its change and keeps its time, and a seek makes no change', () => {
  const change = vi.fn();
  const command = scope.spawn(serial([flip([box], change, { duration: 200 }), wait(100)]));
  command.seek(50);
  clock.advance(249);
  expect([change.mock.calls.length, command.status, command.totalDuration]).toEqual([
    1,
    'running',
    300,
  ]);
});

test('skip lands a glide, makes a flip’s change, and ends what waits for the user', () => {
  const change = vi.fn();
  const steps = [drag(box), scrub(wait(100)), waitForVisible({ current: null }), flip(box, change)];
  const command = scope.spawn(serial([...steps, inertia(box, { x: { velocity: 500 } })]));
  pointer('down', 0, 0);
  pointer('move', 10, 0);
  skip(command);
  pointer('move', 50, 0);
  expect([command.status, change.mock.calls.length]).toEqual(['completed', 1]);
  expect([box.style.translate, box.style.touchAction]).toEqual(['110px 0px', '']);
});

test('an async change fails a flip, and its rejection is reported too', async () => {
  const errors = [];
  const onError = (error) => errors.push(error.message);
  flip(box, () => Promise.reject(new Error('boom'))).start({ clock, onError });
  await Promise.resolve();
  expect(errors).toEqual([expect.stringContaining('not async'), 'boom']);
});

test.each([
  [() => drag('.card'), 'Invalid target: ".card".'],
  [() => drag(undefined), 'Invalid target: undefined.'],
  [() => drag(box, { axis: 'z' }), 'Invalid axis: "z".'],
  [() => drag(box, { elastic: 2 }), 'Invalid elastic: 2.'],
  [() => drag(box, { bounds: { rigth: 1 } }), 'Invalid side of bounds: "rigth".'],
  [() => drag(box, { bounds: { left: 5, right: 1 } }), 'Invalid bounds: "5 to 1".'],
  [() => drag(box, { onEnd() {} }), 'Invalid option: "onEnd".'],
  [() => scrub(gate()), 'Cannot scrub gate: its length is unknown.'],
  [() => scrub(wait(Infinity)), 'Cannot scrub wait: it has no end.'],
  [() => scrub(() => wait(1)), 'Invalid step:'],
  [() => scrub(wait(1), { target: box, start: 'top' }), 'Invalid start: "top".'],
  [() => scrub(wait(1), { start: 'top top' }), 'Invalid target: undefined.'],
  [() => scrub(wait(1), { container: null }), 'Invalid container: null.'],
  [() => waitForVisible(box, { amount: 50 }), 'Invalid amount: 50.'],
  [() => waitForVisible(box, { margin: '2em' }), 'Invalid margin: "2em".'],
  [() => flip([box, 'li'], () => {}), 'Invalid target: "li".'],
  [() => flip(box), 'Invalid change: undefined.'],
])('mistake %#: %s', (make, message) => {
  expect(thrownBy(make).message).toContain(message);
});

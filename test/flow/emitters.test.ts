// `waitForEvent` on the real emitters of Node, Pixi and three.js.
import { EventEmitter } from 'node:events';
import { run, waitForEvent } from 'cueline';
import { AnimationClip, AnimationMixer, LoopOnce, NumberKeyframeTrack, Object3D } from 'three';
import { describe, expect, test, vi } from 'vitest';
import { thrownBy } from '../support/recorder.ts';
import { completed, failed, throws } from './support.ts';

// Pixi reads the user agent as it loads, and Node 20 has none.
vi.stubGlobal('navigator', globalThis.navigator ?? { userAgent: '' });
const pixi = await import('pixi.js');
await import('pixi.js/events');

describe.each([
  ['a Node emitter', () => new EventEmitter()],
  ['a Pixi emitter', () => new pixi.EventEmitter()],
  ['a Pixi container', () => new pixi.Container()],
])('%s', (_, make) => {
  test('gives the first event that passes, and is let go', async () => {
    const emitter = make();
    const hit = waitForEvent(emitter, 'hit', (damage) => damage > 5).start();
    for (const damage of [1, 7, 9]) emitter.emit('hit', damage);
    expect([await hit.finished, emitter.listenerCount('hit')]).toEqual([completed(7), 0]);
  });

  test('is listened to only while the command runs, also behind a ref', () => {
    const ref = { current: null };
    const hit = waitForEvent(ref, 'hit');
    ref.current = make();
    const counts = ['stop', 'start', 'start', 'stop'].map((method) => {
      hit[method]();
      return ref.current.listenerCount('hit');
    });
    expect(counts).toEqual([0, 1, 1, 0]);
  });

  test('does not reach the filter of a run that an earlier listener has stopped', () => {
    const emitter = make();
    const filter = vi.fn();
    emitter.on('hit', () => hit.stop());
    const hit = waitForEvent(emitter, 'hit', filter).start();
    emitter.emit('hit');
    expect(filter).not.toHaveBeenCalled();
  });
});

test('a Pixi container gives a tap that its event boundary maps to it', async () => {
  const stage = new pixi.Container({ isRenderGroup: true });
  const hitArea = new pixi.Rectangle(0, 0, 50, 50);
  const button = stage.addChild(new pixi.Container({ eventMode: 'static', hitArea }));
  const boundary = new pixi.EventBoundary(stage);
  const seen = [];
  const tap = waitForEvent(button, 'pointertap', ({ global }) => seen.push(global.x)).start();
  for (const type of ['pointerdown', 'pointerup']) {
    const event = new pixi.FederatedPointerEvent(boundary);
    Object.assign(event, { type, pointerId: 1, pointerType: 'mouse', button: 0 });
    event.global.set(20, 20);
    boundary.mapEvent(event);
  }
  expect([tap.status, seen, button.listenerCount('pointertap')]).toEqual(['completed', [20], 0]);
});

test('a three.js mixer gives the end of a clip', async () => {
  const mixer = new AnimationMixer(new Object3D());
  const track = new NumberKeyframeTrack('.position[x]', [0, 1], [0, 10]);
  const action = mixer.clipAction(new AnimationClip('slide', 1, [track])).setLoop(LoopOnce, 1);
  const end = waitForEvent(mixer, 'finished').start();
  action.play();
  mixer.update(0.6);
  expect(end.status).toBe('running');
  mixer.update(0.6);
  expect((await end.finished).value.action).toBe(action);
  expect(mixer._listeners.finished).toEqual([]);
});

test('an emitter that has a `current` of its own is no ref', async () => {
  const emitter = Object.assign(new EventEmitter(), { current: 3 });
  const change = run(waitForEvent(emitter, 'change'));
  emitter.emit('change', 4);
  expect(await change).toBe(4);
});

test('an emitter that answers from within `on` is let go too', async () => {
  const store = { on: (_, listener) => listener('last'), off: vi.fn() };
  expect(await run(waitForEvent(store, 'change'))).toBe('last');
  expect(store.off).toHaveBeenCalledOnce();
});

test('a filter fails the command with whatever it throws', async () => {
  const emitter = new EventEmitter();
  const { finished } = waitForEvent(emitter, 'hit', throws(undefined)).start();
  emitter.emit('hit');
  expect([await finished, emitter.listenerCount('hit')]).toEqual([failed(undefined), 0]);
});

test('a target that cannot be let go is refused', () => {
  expect(thrownBy(() => waitForEvent({ on() {} }, 'hit')).code).toBe('invalid-target');
});

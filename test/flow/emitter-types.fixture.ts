// Compiled by types.test.ts, and never run. The events of Pixi, three.js and Node keep their types.
import { EventEmitter } from 'node:events';
import { run, waitForEvent } from 'cueline';
import { type FederatedPointerEvent, EventEmitter as PixiEmitter, Sprite } from 'pixi.js';
import { type AnimationAction, AnimationMixer, EventDispatcher, Object3D } from 'three';

(await run(waitForEvent(new Sprite(), 'pointertap'))) satisfies FederatedPointerEvent;
waitForEvent({ current: null as Sprite | null }, 'pointerdown', ({ global }) => global.x > 0);

const combat = new PixiEmitter<{ hit: [damage: number]; die: [by: string] }>();
(await run(waitForEvent(combat, 'hit'))) satisfies number;
// @ts-expect-error: that is another event's type
(await run(waitForEvent(combat, 'die'))) satisfies number;

const finish = await run(waitForEvent(new AnimationMixer(new Object3D()), 'finished'));
finish satisfies { action: AnimationAction; direction: number };
// @ts-expect-error: only a loop has it
finish.loopDelta;
waitForEvent(new EventDispatcher<{ hit: { damage: number } }>(), 'hit', ({ damage }) => damage > 1);

// Where the declarations do not say, the filter may.
(await run(waitForEvent(new EventEmitter(), 'data', (size: number) => size > 0))) satisfies number;
// @ts-expect-error: it is unknown, not any
(await run(waitForEvent(new EventEmitter(), 'data'))) satisfies number;
// @ts-expect-error: it could never stop listening
waitForEvent({ on() {} }, 'data');

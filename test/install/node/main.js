// Runs in plain Node, where React is not installed. It must exit by itself.
import assert from 'node:assert/strict';
import { createAudio, createMachine, layers, run, serial, tween } from 'cueline';
import { WaitForTime } from 'cueline/compat';

await assert.rejects(import('react'), { code: 'ERR_MODULE_NOT_FOUND' });

// A command of one entry runs in a series of the other only if they share one core.
assert.deepEqual(await run(serial([WaitForTime.Create(10), () => 'shared'])), [
  undefined,
  'shared',
]);

const lid = { angle: 0 };
const machine = createMachine({
  initial: 'opening',
  states: {
    opening: {
      run: () =>
        layers({
          animation: tween(lid, { angle: 70 }, { duration: 50 }),
          audio: createAudio().tone({ frequency: 660, duration: 50 }),
        }),
      onDone: 'open',
    },
    open: { final: true },
  },
}).start();
await machine.finished;
assert.deepEqual([machine.state, lid.angle], ['open', 70]);

// Source maps lead from the build, with its shortened names, to the packed source.
assert.throws(
  () => tween(lid, { angle: 0 }, { duration: -1 }),
  ({ stack }) => /cueline.src.motion.tween\.ts:\d+/.test(stack),
);

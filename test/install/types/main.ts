// A CommonJS project, compiled with the package's own declarations checked too, and then run.
import { createMachine, createManualClock, serial, wait } from 'cueline';
import { WaitForTime } from 'cueline/compat';
import { Inspector } from 'cueline/inspector';
import { useStateMachine } from 'cueline/react';

export const bindings = { Inspector, useStateMachine };

const clock = createManualClock();
export const door = createMachine(
  {
    initial: 'opening',
    states: {
      opening: { run: () => serial([wait(10), WaitForTime.Create(10)]), onDone: 'open' },
      open: { on: { close: 'opening' } },
    },
  },
  { clock },
).start();

// @ts-expect-error The types have arrived, and are not `any`.
export const mistake = () => door.send('clos');

clock.advance(20);
if (door.state !== 'open') throw new Error(`The door is ${door.state}.`);

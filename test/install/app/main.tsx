import { createAudio, createMachine, defineMachine, layers, serial, tween } from 'cueline';
import { Inspector } from 'cueline/inspector';
import { CuelineProvider, createMachineContext, useStateMachine } from 'cueline/react';
import { StrictMode, useRef } from 'react';
import { createRoot } from 'react-dom/client';

const audio = createAudio();

// A package that emits declarations must be able to name the types that it gets from Cueline.
export const lamp = defineMachine({
  initial: 'off',
  states: { off: { on: { press: 'on' } }, on: {} },
});
export const machine = createMachine(lamp);
export const series = serial([() => 1]);
export const Lamp = createMachineContext(lamp);
export const useLamp = () => useStateMachine(lamp);

function Chest() {
  const lid = useRef<HTMLButtonElement>(null);
  const { state, send } = useStateMachine({
    initial: 'closed',
    states: {
      closed: { on: { open: 'opening' } },
      opening: {
        run: () =>
          layers({
            animation: tween(lid, { x: 100 }, { duration: 200 }),
            audio: audio.tone({ frequency: 660, duration: 200 }),
          }),
        onDone: 'open',
      },
      open: {},
    },
  });
  return (
    <button id="chest" type="button" ref={lid} data-state={state} onClick={() => send('open')}>
      {state}
    </button>
  );
}

createRoot(document.getElementById('root') as HTMLElement).render(
  <StrictMode>
    <CuelineProvider>
      <Chest />
      <Inspector />
    </CuelineProvider>
  </StrictMode>,
);

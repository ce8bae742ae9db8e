import { layers } from 'cueline';
import { useStateMachine } from 'cueline/react';
import { useState } from 'react';
import type { Cast } from './cast.js';
import { RHYTHM, TUNE } from './score.js';
import { beat, hop, reset, ring } from './steps.js';

export function usePiece(cast: Cast, loop: boolean) {
  // Each layer is a series, and the layers play side by side.
  const [piece] = useState(() =>
    layers({
      animation: TUNE.map((note) => hop(cast, note)),
      melody: TUNE.map((note) => ring(cast, note)),
      percussion: RHYTHM.map((hit) => beat(cast, hit)),
    }),
  );

  const { state, send } = useStateMachine({
    initial: 'standby',
    states: {
      standby: { on: { go: 'playing' } },
      playing: {
        run: piece,
        // Leaving the state stops all three layers at once.
        on: { interrupt: 'resetting' },
        onDone: [{ guard: () => loop, target: 'playing' }, 'standby'],
      },
      resetting: {
        run: () => reset(cast),
        on: { go: 'playing' },
        onDone: 'standby',
      },
    },
  });

  // The desk calls piece.pause(), .seek(), .reverse() and .layer(name).
  return { piece, state, send };
}

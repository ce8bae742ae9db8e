import { type Command, defineMachine } from 'cueline';
import { useStateMachine } from 'cueline/react';
import type { Cast } from './cast.js';
import * as rules from './rules.js';
import { music } from './sounds.js';
import {
  defeat,
  dragonMoves,
  knightMoves,
  shake,
  victory,
} from './steps.js';

const chart = (cast: Cast, cutscene: Command | undefined) =>
  defineMachine({
    context: rules.START,
    events: {} as rules.Events,
    initial: cutscene ? 'opening' : 'battle',
    states: {
      opening: { run: () => cutscene, onDone: 'battle' },
      battle: {
        run: music, // It plays on through all the states below.
        // Nothing waits for what is spawned, but it pauses and ends with the battle.
        on: { jolt: { action: ({ spawn }) => spawn(shake(cast)) } },
        initial: 'ready',
        states: {
          ready: {
            always: { guard: rules.knightFell, target: 'lost' },
            on: {
              move: { update: rules.choose, target: 'round' },
              rewind: { update: ({ event }) => event.to },
            },
          },
          round: {
            initial: 'knight',
            states: {
              knight: {
                run: (cue) => knightMoves(cast, cue),
                on: { land: { update: rules.knightActs } },
                onDone: [
                  { guard: rules.dragonFled, target: 'won' },
                  'dragon',
                ],
              },
              dragon: {
                run: (cue) => dragonMoves(cast, cue),
                on: { land: { update: rules.dragonActs } },
                onDone: { update: rules.nextRound, target: 'ready' },
              },
            },
          },
        },
      },
      won: { run: () => victory(cast) },
      lost: { run: () => defeat(cast) },
    },
  });

export function useBattle(
  cast: Cast,
  restore: string | null,
  cutscene?: Command,
) {
  return useStateMachine(chart(cast, cutscene), { restore });
}

export type Battle = ReturnType<typeof useBattle>;

import {
  type Command,
  type CommandQueue,
  type StepContext,
  script,
  waitUntil,
} from 'cueline';
import { useCommandQueue } from 'cueline/react';
import { useRef } from 'react';
import type { Fight, Move } from './rules.js';
import type { Battle } from './use-battle.js';

interface Moves {
  queue: CommandQueue;
  play: (move: Move) => void;
  undo: () => void;
  canUndo: boolean;
}

/** Moves wait in a queue, and play one round at a time. */
export function useMoves({ machine, send }: Battle): Moves {
  const { queue, running, canUndo } = useCommandQueue();
  const jobs = useRef<Command[]>([]);

  function play(move: Move): void {
    const round = script(function* () {
      const before = machine.context;
      send('move', { move });
      yield* waitUntil(() => !machine.matches('battle.round'));
      return before;
    });
    // A job's value comes back as the input of its undo.
    const undo = ({ input }: StepContext<Fight>) =>
      send('rewind', { to: input });
    jobs.current.push(queue.add(round.named(move), { undo }));
  }

  /** Takes back the last move, whether it has been played or still waits. */
  function undo(): void {
    const last = jobs.current.pop();
    if (last?.status === 'idle') last.stop();
    else queue.undo();
  }

  return { queue, play, undo, canUndo: canUndo || running > 0 };
}

import { useMemo } from 'react';
import { refuse, watchPlayhead } from '../../src/host.js';
import { AbstractCommand, type Command } from '../../src/index.js';
import { useLiveValue } from '../use-live-value.js';

/**
 * A command's `progress`, from 0 to 1. The component renders on every frame in which it changes,
 * so keep it small.
 *
 * @example
 * const Bar = ({ player }: { player?: Command }) => <progress value={useProgress(player)} />;
 */
export function useProgress(command: Command | null | undefined): number {
  const live = useMemo(() => {
    if (command && !(command instanceof AbstractCommand)) refuse('command', command, 'a command');
    // On a real clock no two readings are the same, and React needs a value that holds still.
    let progress = command?.progress ?? 0;
    return {
      read: () => progress,
      subscribe: (listener: () => void) => {
        if (!command) return () => {};
        return watchPlayhead(command, () => {
          progress = command.progress;
          listener();
        });
      },
    };
  }, [command]);
  return useLiveValue(live) ?? 0;
}

import { useMemo } from 'react';
import { AbstractCommand } from '../../src/commands/abstract-command.js';
import { refuse } from '../../src/errors/refuse.js';
import { lifecycle } from '../../src/kernel/hooks.js';
import { timeWatchers, type Watcher } from '../../src/kernel/observers.js';
import { lineage } from '../../src/kernel/ownership.js';
import type { Command } from '../../src/kernel/types.js';
import type { FrameTask } from '../../src/time/frame-list.js';
import type { Scheduler } from '../../src/time/scheduler.js';
import { useStore } from '../use-store.js';

/** Calls `listener` on each frame in which `command` moves, and after a seek or a new status. */
function watchPlayhead(command: AbstractCommand, listener: () => void): () => void {
  const life = command[lifecycle];
  const task: FrameTask = { slot: -1, draw: listener, crash: (error) => life.report(error) };
  let drawnBy: Scheduler | undefined;
  const drawOn = (clock: Scheduler | undefined): void => {
    if (clock === drawnBy) return;
    drawnBy?.removeFrameTask(task);
    drawnBy = clock;
    clock?.addFrameTask(task);
  };
  const follow = (): void => {
    drawOn(life.rate > 0 && !life.clock.subject ? life.clock : undefined);
    listener();
  };
  const onRetimed: Watcher = (root) => {
    if (lineage(life).includes(root)) follow();
  };
  const unsubscribe = command.subscribe(follow);
  timeWatchers.add(onRetimed);
  follow();
  return () => {
    unsubscribe();
    timeWatchers.delete(onRetimed);
    drawOn(undefined);
  };
}

/**
 * A command's `progress`, from 0 to 1. The component renders on every frame in which it changes,
 * so keep it small.
 *
 * @example
 * const Bar = ({ player }: { player?: Command }) => <progress value={useProgress(player)} />;
 */
export function useProgress(command: Command | null | undefined): number {
  const { subscribe, read } = useMemo(() => {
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
  return useStore(subscribe, read, atStart);
}

const atStart = (): number => 0;

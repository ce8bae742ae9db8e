import { lifecycleOf } from '../../kernel/control.js';
import { timeWatchers, type Watcher } from '../../kernel/observers.js';
import { FrameWatcher } from '../../kernel/timing/pacing.js';
import { lineage } from '../../kernel/tree/ownership.js';
import type { Command } from '../../kernel/types.js';
import { positionOf } from './length.js';

/** How far `command` stands from its beginning, in its own milliseconds. */
export const playheadOf = (command: Command): number => positionOf(lifecycleOf(command));

/**
 * Calls `listener` at once, on each frame in which `command` moves, and after a seek or a new
 * status. Returns the function that unsubscribes.
 */
export function watchPlayhead(command: Command, listener: () => void): () => void {
  const life = lifecycleOf(command);
  const frames = new FrameWatcher(life, listener);
  const follow = (): void => {
    frames.follow(life.rate > 0 && !life.clock.subject ? life.clock : undefined);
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
    frames.follow(undefined);
  };
}

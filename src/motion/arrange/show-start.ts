import { lifecycle } from '../../kernel/hooks.js';
import type { Lifecycle } from '../../kernel/lifecycle.js';
import { statusWatchers } from '../../kernel/observers.js';
import { afterInstant } from '../../time/instant.js';
import { Scheduler } from '../../time/scheduler.js';
import { readStyles } from '../dom/style-batch.js';
import type { Painter } from '../painter.js';
import { afterCommit } from '../refs.js';

/** For each command with `showStart`, what makes the motions that hold its start values. */
const previews = new WeakMap<object, () => Painter[]>();

/** Of two steps that show one property, the earlier is shown last, and so wins. */
function showStarts(root: Lifecycle, life: Lifecycle): void {
  for (const member of [...(life.members ?? [])].reverse()) showStarts(root, member);
  // A root shows its own start as it begins, unless a pause holds that back.
  const holds = life === root && !root.frozen ? undefined : previews.get(life.command)?.();
  if (!holds) return;
  // They stand still on a clock of their own, just long enough for React to fill their refs.
  const options = { clock: new Scheduler(), onError: (error: unknown) => root.report(error) };
  for (const hold of holds) hold[lifecycle].start(options);
  afterInstant(readStyles);
  afterCommit(() => {
    for (const hold of holds) hold.stop();
  });
}

function onStatus(life: Lifecycle): void {
  if (life.parent || !life.members || !life.active || life.playing || life.elapsed > 0) return;
  // A run that is opened only to seek in an earlier one has its values already.
  life.post(
    undefined,
    () => life.firstRun === life.run && life.backFrom === undefined && showStarts(life, life),
  );
}

/** Has the motions of `makeHolds` shown whenever a root above `command` starts. */
export function showEarly(command: object, makeHolds: () => Painter[]): void {
  previews.set(command, makeHolds);
  statusWatchers.add(onStatus);
}

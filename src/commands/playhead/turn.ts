import { layout, turn } from '../../kernel/hooks.js';
import type { Lifecycle } from '../../kernel/lifecycle.js';
import { stopped } from '../../kernel/outcome.js';
import { runningTree } from '../../kernel/tree/ownership.js';
import { endReachedBy } from '../groups/backward-lap.js';
import { lengthOf, positionOf } from './length.js';

/** The first step of unknown length that the run of `root` has reached. */
export function unknownBehind(root: Lifecycle): Lifecycle | undefined {
  const reached = [root];
  for (const life of reached) {
    if (!Number.isNaN(lengthOf(life))) continue;
    if (!life.command[layout]) return life;
    for (const member of life.members ?? []) if (member.run > life.firstRun) reached.push(member);
  }
  return undefined;
}

/** Has a command that has no `[turn]`, or is at its end, begin again from where it stands. */
function restartHere(life: Lifecycle): void {
  if (life.backFrom === undefined) life.replay(endReachedBy(life));
  else life.replay(undefined, positionOf(life));
}

/** Turns each running step below `root`, which is on a silent clock, where it stands. */
export function turnRound(root: Lifecycle): void {
  // What a function step has returned is no part of the plan, and may have no way back.
  for (const life of runningTree(root)) {
    const returned = life !== root && !life.parent && life.active;
    if (returned && unknownBehind(life)) life.stop();
  }
  const { clock } = root;
  clock.step(clock.now, false);
  // What has begun only at this instant is too late to be refused, and has no way to go back.
  for (const life of runningTree(root)) {
    if (life.active && unknownBehind(life) === life) life.end(stopped(), true);
  }
  // By age, as a seek that has gone back leaves siblings in the order in which it revived them.
  const newestFirst = runningTree(root).sort((a, b) => b.run - a.run);
  const restarts: Lifecycle[] = [];
  // A group takes its place from its members', and must be ready for a leaf that ends at once.
  for (const life of newestFirst) {
    const child = life.firstChild;
    if (life.playing && life.command[turn]) life.atomically(() => life.command[turn]?.());
    else if (child)
      life.placeAt(positionOf(child) / (child.scale || 1), life.backFrom === undefined);
    else restarts.push(life);
  }
  for (const life of restarts.reverse()) if (life.active) restartHere(life);
  clock.step(clock.now, true);
}

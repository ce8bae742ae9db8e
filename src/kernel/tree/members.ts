// The tree that a program builds: which command was added to which.
import { CuelineError } from '../../errors/cueline-error.js';
import { checkAlive } from '../control.js';
import type { Runner } from '../internal/runner.js';
import type { Lifecycle } from '../lifecycle.js';
import { MAX_DEPTH, tooDeep } from '../limits.js';

export function hasParent(life: Lifecycle, parent: Lifecycle): CuelineError {
  return new CuelineError(
    'has-parent',
    `${life.label} is already in ${parent.label}. Remove it there, or build a second one.`,
  );
}

export function containsItself(life: Lifecycle): CuelineError {
  return new CuelineError(
    'cycle',
    `${life.label} cannot be added to itself or its own steps. Build a second one.`,
  );
}

function tallest(lives: readonly Runner[], height: (life: Runner) => number): number {
  return lives.reduce((most, life) => Math.max(most, height(life) + 1), 0);
}

const heightOf = (life: Runner): number => tallest(life.members ?? [], heightOf);

/** Makes `parent` the parent of all of `newcomers`, or throws and changes nothing. */
export function claim(parent: Lifecycle, newcomers: readonly Lifecycle[], levelsBetween = 0): void {
  let root = checkAlive(parent);
  let levels = 1 + levelsBetween;
  for (; root.parent; root = root.parent) levels++;
  let claimed = 0;
  try {
    for (const life of newcomers as Runner[]) {
      if (life === root || life === parent) throw containsItself(life);
      if (life.parent) throw hasParent(life, life.parent);
      // `height` only ever grows, so before a refusal it is measured afresh.
      const room = MAX_DEPTH - levels;
      checkAlive(life);
      if (life.height > room && heightOf(life) > room) throw tooDeep(life);
      life.parent = parent as Runner;
      claimed++;
    }
  } catch (error) {
    disown(newcomers.slice(0, claimed));
    throw error;
  }
}

/** Undoes `claim`: frees `lives` for another parent, and leaves any list of members as it is. */
export function disown(lives: readonly Lifecycle[]): void {
  for (const life of lives as Runner[]) life.parent = undefined;
}

/** Adds `newcomers`, an array that it may keep, to the members of `parent`, at `index` or last. */
export function adopt(parent: Lifecycle, newcomers: Lifecycle[], index?: number): void {
  claim(parent, newcomers);
  const { members } = parent as Runner;
  if (members?.length) {
    const after = members.splice(index ?? members.length);
    for (const life of [...newcomers, ...after]) members.push(life as Runner);
  } else {
    (parent as Runner).members = newcomers as Runner[];
  }
  let height = tallest(newcomers as Runner[], (life) => life.height);
  for (let life = parent as Runner | undefined; life && life.height < height; life = life.parent) {
    life.height = height++;
  }
}

/** Takes members off the list of `parent`, and returns them. They stay claimed. */
export function unlist(parent: Lifecycle, index: number, count: number): Lifecycle[] {
  return (parent as Runner).members?.splice(index, count) ?? [];
}

/** Takes members out of `parent`, and stops those that run below it. */
export function release(parent: Lifecycle, index: number, count: number): void {
  const leavers = unlist(parent, index, count);
  disown(leavers);
  for (const life of leavers) if (life.owner === parent) life.stop();
}

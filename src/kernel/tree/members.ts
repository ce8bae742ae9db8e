// The tree that a program builds: which command was added to which.
import { CuelineError } from '../../errors/cueline-error.js';
import { checkAlive } from '../control.js';
import type { Runner } from '../internal/runner.js';
import type { Lifecycle } from '../lifecycle.js';
import { MAX_DEPTH, tooDeep } from '../limits.js';
import { forgetPlan } from './changes.js';
import { MemberList } from './member-list.js';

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

/** At least how deep the members of `life` nest, as removing one leaves this as it is. */
const boundOf = (life: Lifecycle): number => life.memberList?.height ?? 0;

const heightOf = ({ members = [] }: Lifecycle): number =>
  members.reduce((most, life) => Math.max(most, heightOf(life) + 1), 0);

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
      const room = MAX_DEPTH - levels;
      if (boundOf(checkAlive(life)) > room && heightOf(life) > room) throw tooDeep(life);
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

/** Adds `newcomers` to the members of `parent`, at `index` or last. */
export function adopt(parent: Lifecycle, newcomers: readonly Lifecycle[], index?: number): void {
  claim(parent, newcomers);
  forgetPlan(parent);
  const list = (parent as Runner).memberList ?? new MemberList();
  (parent as Runner).memberList = list;
  let place = index ?? list.size;
  let height = 0;
  for (const life of newcomers) {
    list.insert(place++, life as Runner);
    if (life.name !== undefined && list.byName?.has(life.name)) list.byName = undefined;
    list.byName?.set(life.name, life as Runner);
    height = Math.max(height, boundOf(life) + 1);
  }
  for (
    let life: Lifecycle | undefined = parent;
    life?.memberList && boundOf(life) < height;
    life = life.parent
  ) {
    life.memberList.height = height++;
  }
}

/** Takes members off the list of `parent`, and returns them. They stay claimed. */
export function unlist(parent: Lifecycle, index: number, count: number): Lifecycle[] {
  const list = (parent as Runner).memberList as MemberList<Runner>;
  forgetPlan(parent);
  return Array.from({ length: Math.min(count, list.size - index) }, () => {
    const life = list.remove(index);
    // Only where names repeat may another member now be the first of this name.
    if (life.name !== undefined && list.namesRepeat) list.byName = undefined;
    list.byName?.delete(life.name);
    return life;
  });
}

/** Takes members out of `parent`, and stops those that run below it. */
export function release(parent: Lifecycle, index: number, count: number): void {
  const leavers = unlist(parent, index, count);
  disown(leavers);
  for (const life of leavers) if (life.owner === parent) life.stop();
}

/** The index of the first member of `parent` that is called `name`, or -1. */
export function indexOfName(parent: Lifecycle, name: string): number {
  const list = (parent as Runner).memberList as MemberList<Runner>;
  if (!list.byName) {
    const named = list.toArray().filter((life) => life.name !== undefined);
    list.byName = new Map(named.map((life) => [life.name, life] as const).reverse());
    list.namesRepeat = list.byName.size < named.length;
  }
  const member = list.byName.get(name);
  return member ? list.indexOf(member) : -1;
}

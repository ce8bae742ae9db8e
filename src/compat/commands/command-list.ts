// An enumerator's `commands`: an array that a subclass may edit, kept in step with the engine's list.
import { Enumerator } from '../../commands/groups/enumerator.js';
import { inTurn } from '../../commands/groups/group.js';
import { lifecycle } from '../../kernel/hooks.js';
import type { Lifecycle, Runnable } from '../../kernel/lifecycle.js';
import { adopt, disown, unlist } from '../../kernel/tree/members.js';
import type { IPlainCommand } from '../plain.js';
import { addSteps, known, lifeOf, shown } from './plain-command.js';

/** An enumerator, with the engine's place in its list. */
export type Cursored = Runnable & { cursor: number; readonly [inTurn]: boolean };

interface View {
  readonly array: IPlainCommand[];
  /** What the array held when it was last in step. */
  before: readonly IPlainCommand[];
}

const views = new WeakMap<object, View>();

const isSame = (a: readonly unknown[], b: readonly unknown[]): boolean =>
  a.length === b.length && a.every((item, index) => item === b[index]);

function reorder(group: Cursored, order: readonly Lifecycle[]): void {
  const life = group[lifecycle];
  const members = life.members ?? [];
  const begun = new Set(members.slice(0, group.cursor));
  const current = members[group.cursor - 1] as Lifecycle;
  // A parallel group's cursor divides those that have begun from the rest, and must go on doing so.
  const sorted =
    group[inTurn] || !life.firstChild
      ? order
      : order.toSorted((a, b) => Number(begun.has(b)) - Number(begun.has(a)));
  disown(unlist(life, 0, Infinity));
  adopt(life, sorted);
  if (group[inTurn]) group.cursor = sorted.indexOf(current) + 1;
}

/** Applies to the engine's list what a subclass has done to the array, and then the reverse. */
export function syncCommands(group: Cursored): void {
  const view = views.get(group);
  if (!view) return;
  const life = group[lifecycle];
  const { array, before } = view;
  if (!isSame(array, before) && !life.destroyed) {
    const wanted = new Set(array);
    const had = new Set(before);
    const { addCommand, removeCommand } = Enumerator.prototype;
    // Stopping a command calls back into the program, which may ask for the array again.
    view.before = [...array];
    for (const command of had) if (!wanted.has(command)) removeCommand.call(group, known(command));
    const newcomers = [...wanted].filter((command) => !had.has(command));
    addSteps(newcomers, (steps) => addCommand.call(group, steps));
    const order = [...new Set([...[...wanted].map(lifeOf), ...(life.members ?? [])])];
    reorder(group, order.filter((member) => member?.parent === life) as Lifecycle[]);
  }
  view.before = life.destroyed ? [] : (life.members ?? []).map(shown);
  array.length = view.before.length;
  Object.assign(array, view.before);
}

/** The array of `group`, up to date. */
export function commandsOf(group: Cursored): IPlainCommand[] {
  const view = views.get(group) ?? { array: [], before: [] };
  views.set(group, view);
  syncCommands(group);
  return view.array;
}

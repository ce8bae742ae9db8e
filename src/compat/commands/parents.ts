// Who starts a command and hears of its end, where that is not the engine.
import { subscribe } from '../../kernel/control.js';
import type { Lifecycle } from '../../kernel/lifecycle.js';
import type { IPlainEnumerator } from '../plain.js';

/** Enumerators whose order is the engine's. A subclass that never gets here starts its own commands. */
export const engineDriven: WeakSet<object> = new WeakSet();

/** Whether `group` is running, and starts its commands by itself. */
export const drivesItself = (group: Lifecycle): boolean =>
  group.playing && 'HandleCompletedCommand' in group.command && !engineDriven.has(group.command);

const assignedParents = new WeakMap<Lifecycle, IPlainEnumerator | null>();

/** The `Parent` that a program has given to a command which is in no list of the engine's. */
export const assignedParent = (life: Lifecycle): IPlainEnumerator | null =>
  assignedParents.get(life) ?? null;

export function assignParent(life: Lifecycle, parent: IPlainEnumerator | null): void {
  if (!assignedParents.has(life)) {
    let toldOf = 0;
    subscribe(life, (status) => {
      // A restart is heard as a stop, by which time the next run has begun.
      if (life.parent || status !== life.outcome?.status || toldOf === life.run) return;
      toldOf = life.run;
      assignedParent(life)?.HandleCompletedCommand(life.command as never);
    });
  }
  assignedParents.set(life, parent);
}

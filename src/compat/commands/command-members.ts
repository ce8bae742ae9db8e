// What every command gains.
import { AbstractCommand } from '../../commands/abstract-command.js';
import { lengthOf } from '../../commands/playhead/length.js';
import { checkAlive, lifecycleOfThis, setOptions } from '../../kernel/control.js';
import { lifecycle } from '../../kernel/hooks.js';
import type { Runnable } from '../../kernel/lifecycle.js';
import type { StartOptions } from '../../kernel/types.js';
import { unlessNumber } from '../arguments.js';
import type { IPlainEnumerator } from '../plain.js';
import { isOfSubclass, overrides, type Spelling, shadow } from '../spell.js';
import { Flag } from './flag.js';
import { destroyThrough, startThrough, stopThrough } from './overrides.js';
import { assignedParent, drivesItself } from './parents.js';

const completed = new Flag((life) => life.outcome !== undefined);

function start(this: AbstractCommand, options?: StartOptions, ...surplus: []): AbstractCommand {
  const life = lifecycleOfThis(this, 'start');
  startThrough(this, () => {
    const { parent } = life;
    if (options !== undefined || !parent || !drivesItself(parent)) {
      AbstractCommand.prototype.start.call(this, options, ...surplus);
      return;
    }
    checkAlive(life).start({ scope: parent.command as unknown as Runnable });
    // The option is taken back, as a later start would keep it.
    setOptions(life, undefined);
  });
  return this;
}

/**
 * 0.1 left the name `start` free, and Cueline lets a subclass override it. Only what the method does
 * tells the two apart: an override calls `super`.
 */
const isOverride = (method: unknown): boolean =>
  typeof method === 'function' && method !== start && /super\b/.test(String(method));

/** With nothing to seek in, a `progress` that is assigned can only be a subclass's own field. */
function isOwnProgress(command: AbstractCommand): boolean {
  const life = command[lifecycle];
  return isOfSubclass(command) && (Number.isNaN(lengthOf(life)) || life.memberList?.size === 0);
}

export const COMMAND: Spelling = {
  aliases: [
    ...['status', 'finished', 'timeScale', 'totalDuration', 'reversed'],
    ...['pause', 'resume', 'seek', 'reverse', 'subscribe', 'onMessage', 'named'],
  ],
  overridable: ['stop', 'destroy'],
  members: {
    start,
    Start(options?: StartOptions): void {
      (isOverride(this.start) ? this.start : start).call(this, unlessNumber(options));
    },
    Stop(reason?: unknown): void {
      stopThrough(this, reason);
    },
    Destroy(): void {
      destroyThrough(this);
    },
    complete(value?: unknown): void {
      const life = this[lifecycle];
      life.complete(value);
      // A `Start` that is called by hand, and never calls `super`, plays without the engine.
      if (life.run > 0 || !overrides(this, 'Start')) return;
      completed.set(life, true);
      const parent = life.parent?.command ?? assignedParent(life);
      (parent as Partial<IPlainEnumerator> | null)?.HandleCompletedCommand?.(this as never);
    },
    get IsCompleted(): boolean {
      return completed.get(this[lifecycle]);
    },
    get isCompleted(): boolean {
      return completed.get(this[lifecycle]);
    },
    set isCompleted(value: boolean) {
      const life = this[lifecycle];
      // What is assigned before any use is a constructor's own field.
      const unused = life.run === 0 && !life.parent && !overrides(this, 'Start');
      if (unused) shadow(this, 'isCompleted', value);
      else completed.set(life, value);
    },
    get progress(): number {
      return Reflect.get(AbstractCommand.prototype, 'progress', this);
    },
    set progress(value: number) {
      if (isOwnProgress(this)) shadow(this, 'progress', value);
      else Reflect.set(AbstractCommand.prototype, 'progress', value, this);
    },
    get Progress(): number {
      return this.progress;
    },
    set Progress(value: number) {
      if (isOwnProgress(this)) shadow(this, 'Progress', value);
      else this.progress = value;
    },
  } satisfies ThisType<AbstractCommand>,
};

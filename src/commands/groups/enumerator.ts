import { warnOfSurplus } from '../../errors/mistakes.js';
import { lifecycleOfThis } from '../../kernel/control.js';
import { endsWith, lifecycle, snapshot } from '../../kernel/hooks.js';
import type { Lifecycle, Runnable } from '../../kernel/lifecycle.js';
import type { MemberList } from '../../kernel/tree/member-list.js';
import { adopt, release } from '../../kernel/tree/members.js';
import type { Command, Outcome, Steps } from '../../kernel/types.js';
import { AbstractCommand } from '../abstract-command.js';
import { toLifecycles } from '../steps.js';
import { Group, type LoopOptions } from './group.js';

/** Options of `serial`. */
export interface SerialOptions extends LoopOptions {
  /** Runs every step despite failures, then fails with an `AggregateError` if there were any. */
  keepGoing?: boolean;
}

/** A list of commands that is itself a command. It may be edited while it runs. */
export interface ICommandEnumerator<T = unknown> extends Command<T> {
  /** The total number of plays: 0 and 1 mean once, -1 and `Infinity` for ever. */
  loopCount: number;
  /** The lap that is playing, from 0. */
  readonly currentLoop: number;
  /** Adds steps at the end. */
  addCommand(step: Steps): void;
  /** Takes a command out, and stops it if it runs. */
  removeCommand(command: Command): void;
  /** Whether `command` is one of its steps. */
  hasCommand(command: Command): boolean;
}

/** The members of a group, which always has a list. */
export const listOf = (group: Lifecycle): NonNullable<Lifecycle['memberList']> =>
  group.memberList as MemberList<Lifecycle>;

/** A group that works through an editable list of members from the first to the last. */
export abstract class Enumerator<T> extends Group<T> implements ICommandEnumerator<T> {
  /** The index of the next member to launch. */
  protected cursor = 0;
  readonly #keepGoing: boolean;
  #errors: unknown[] | undefined;

  constructor(options: SerialOptions, known: readonly string[]) {
    super(options, known);
    this.#keepGoing = options.keepGoing ?? false;
  }

  addCommand(step: Steps, ...surplus: []): void {
    const { size } = listOf(lifecycleOfThis(this, 'addCommand'));
    warnOfSurplus(surplus, 'addCommand([first, second])');
    this.insertMembers(toLifecycles(step), size);
  }

  removeCommand(command: Command): void {
    const life = lifecycleOfThis(this, 'removeCommand');
    const index = listOf(life).indexOf(
      (command as Partial<Runnable> | undefined)?.[lifecycle] as Lifecycle,
    );
    if (index < 0) return;
    if (index < this.cursor) this.cursor--;
    release(life, index, 1);
  }

  hasCommand(command: Command): boolean {
    return (
      command instanceof AbstractCommand &&
      command[lifecycle].parent === lifecycleOfThis(this, 'hasCommand')
    );
  }

  override [endsWith](): boolean {
    return super[endsWith]() && !this.#keepGoing && this.cursor === listOf(this[lifecycle]).size;
  }

  override [snapshot](): () => void {
    const restoreGroup = super[snapshot]();
    const { cursor } = this;
    return () => {
      restoreGroup();
      this.cursor = cursor;
    };
  }

  /** The failures that `keepGoing` has put off have no lap's end left to wait for. */
  protected override onStop(): void {
    const errors = this.#errors;
    this.#errors = undefined;
    for (const error of errors ?? []) this[lifecycle].report(error);
  }

  protected insertMembers(newcomers: Lifecycle[], index: number): void {
    adopt(this[lifecycle], newcomers, index);
    if (index < this.cursor) this.cursor += newcomers.length;
  }

  protected rewindList(cursor: number): void {
    this.cursor = cursor;
    this.#errors = undefined;
  }

  /** Takes note of a member's ending. Returns whether the lap goes on. */
  protected tolerates(outcome: Outcome): boolean {
    if (outcome.status !== 'failed') return true;
    if (this.#keepGoing) {
      this.#errors ??= [];
      this.#errors.push(outcome.error);
    } else {
      this.fail(outcome.error);
    }
    return this.#keepGoing;
  }

  /** Ends the lap with `values`, or fails with the errors that `keepGoing` put off. */
  protected conclude(values: unknown): void {
    const errors = this.#errors;
    this.#errors = undefined;
    if (!errors) this.endLap(values as T);
    else
      this.fail(new AggregateError(errors, `${errors.length} failed in ${this[lifecycle].label}.`));
  }
}

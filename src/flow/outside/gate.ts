import { AbstractCommand } from '../../commands/abstract-command.js';
import { warnOfSurplus } from '../../errors/mistakes.js';
import { kind, lifecycle, waitsForInput } from '../../kernel/hooks.js';
import type { Command } from '../../kernel/types.js';

/** A command that is completed from outside. */
export interface Gate<T = void> extends Command<T> {
  /** Lets one run through with `value`: the one that waits, or else the next. It works unbound. */
  open(value: T): void;
}

class GateCommand<T> extends AbstractCommand<T> implements Gate<T> {
  /** An opening that no run has used yet. */
  #opening: { value: T } | undefined;

  get [kind](): string {
    return 'gate';
  }

  get [waitsForInput](): boolean {
    return true;
  }

  readonly open = (value: T): void => {
    if (this[lifecycle].playing) this.complete(value);
    else this.#opening = { value };
  };

  protected override onStart(): void {
    const opening = this.#opening;
    this.#opening = undefined;
    if (opening) this.complete(opening.value);
  }
}

/**
 * Waits until its `open` is called.
 *
 * @example
 * const answer = gate<boolean>();
 * serial([showDialog, answer, hideDialog]).start();
 * yesButton.onclick = () => answer.open(true);
 */
export function gate<T = void>(...surplus: []): Gate<T> {
  warnOfSurplus(surplus, 'gate(), and then its open(value)');
  return new GateCommand<T>();
}

import { AbstractCommand } from '../commands/abstract-command.js';
import { Call } from '../commands/call.js';
import { childEnded, kind, lifecycle } from '../kernel/hooks.js';
import type { Lifecycle } from '../kernel/lifecycle.js';
import type { Outcome, StepFunction } from '../kernel/types.js';
import type { JobSettings } from './job-settings.js';

interface Entry {
  readonly undo: StepFunction;
  readonly redo: StepFunction;
  /** The value of the job, or of its latest redo. */
  readonly value: unknown;
}

type Stack = (Entry | undefined)[];

/** A way to move through the history. A rollback is an undo that cannot be redone. */
export type Direction = 'undo' | 'redo' | 'rollback';

/** What a queue remembers of its completed jobs. */
export class History {
  /** The value of the last job, undo or redo to complete: the next one's `input`. */
  lastValue: unknown;
  /** The latest last, in both. */
  readonly done: Stack = [];
  readonly undone: Stack = [];
  readonly #limit: number;
  /** How many of `done` the limit has blanked. They go in bulk, as `shift` is slow on a long list. */
  #forgotten = 0;

  constructor(limit: number) {
    this.#limit = limit;
  }

  record(value: unknown, settings: JobSettings | undefined): void {
    this.lastValue = value;
    if (!settings?.undo || !settings.redo) return;
    this.undone.length = 0;
    this.done.push({ undo: settings.undo, redo: settings.redo, value });
    if (this.done.length - this.#forgotten > this.#limit) this.done[this.#forgotten++] = undefined;
    if (this.#forgotten === this.#limit) this.#forgotten -= this.done.splice(0, this.#limit).length;
  }

  clear(): void {
    this.#forgotten = 0;
    this.done.length = 0;
    this.undone.length = 0;
  }
}

/** Undoes or redoes jobs one by one. An entry moves only when its step has completed. */
export class UndoOrRedo extends AbstractCommand<number> {
  readonly #history: History;
  readonly #direction: Direction;
  readonly #count: number;
  readonly #onMove: () => void;
  readonly #from: Stack;
  #entry: Entry | undefined;
  #moved = 0;

  constructor(history: History, direction: Direction, count: number, onMove: () => void) {
    super();
    this.#history = history;
    this.#direction = direction;
    this.#count = count;
    this.#onMove = onMove;
    this.#from = direction === 'redo' ? history.undone : history.done;
  }

  get [kind](): string {
    return this.#direction;
  }

  [childEnded](_: Lifecycle, outcome: Outcome): void {
    if (outcome.status !== 'completed') {
      this[lifecycle].close(outcome);
      return;
    }
    this.#move(this.#entry as Entry, outcome.value);
    this[lifecycle].post(undefined, this.#onMove);
    this[lifecycle].act(() => this.onStart());
  }

  protected override onStart(): void {
    const life = this[lifecycle];
    const entry = this.#moved < this.#count ? this.#from.at(-1) : undefined;
    this.#entry = entry;
    if (!entry) life.complete(this.#moved);
    else if (this.#direction !== 'redo') life.launch(new Call(entry.undo)[lifecycle], entry.value);
    else life.launch(new Call(entry.redo)[lifecycle], this.#history.lastValue);
  }

  #move(entry: Entry, value: unknown): void {
    const history = this.#history;
    history.lastValue = value;
    this.#moved++;
    // `clearHistory`, or a job added for `'now'`, may have changed the list meanwhile.
    const index = this.#from.lastIndexOf(entry);
    if (index < 0) return;
    this.#from.splice(index, 1);
    if (this.#direction === 'undo') history.undone.push(entry);
    if (this.#direction === 'redo') history.done.push({ ...entry, value });
  }
}

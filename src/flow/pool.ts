import { AbstractCommand } from '../commands/abstract-command.js';
import { childEnded, lifecycle } from '../kernel/hooks.js';
import type { Lifecycle } from '../kernel/lifecycle.js';
import { whenMoving } from '../kernel/timing/pacing.js';
import type { Outcome } from '../kernel/types.js';
import { spend } from '../time/budget.js';

/** What a pool does with the ending of a child that did not fail. */
type Taker = (outcome: Outcome) => void;

/**
 * A command that finds its children as it goes, and fails with the first of them. A subclass says
 * what to do next in `advance`, which is called again whenever something has changed.
 */
export abstract class Pool<T> extends AbstractCommand<T> {
  #running = new Map<Lifecycle, Taker>();
  /** The run for which a call of `advance` is on its way. */
  #awakeIn = 0;

  /** How many children run. */
  protected get running(): number {
    return this.#running.size;
  }

  [childEnded](child: Lifecycle, outcome: Outcome): void {
    const take = this.#running.get(child);
    this.#running.delete(child);
    if (outcome.status === 'failed') {
      this.conclude(outcome);
      return;
    }
    take?.(outcome);
    this.wake();
  }

  /** Runs `child`. One for each `advance`, so that each sees what the ones before it did. */
  startChild(child: Lifecycle, input: unknown, take: Taker): void {
    if (!this[lifecycle].playing) return;
    this.#running.set(child, take);
    this[lifecycle].launch(child, input);
    this.wake();
  }

  /** Has `advance` called soon; once, however often it is asked for. */
  wake(): void {
    const life = this[lifecycle];
    if (this.#awakeIn === life.run) return;
    this.#awakeIn = life.run;
    life.act(this.#turn);
  }

  /** Counts work that starts no child. If the instant has had its budget, `advance` comes later. */
  mayGoOn(): boolean {
    if (spend()) return true;
    this.wake();
    return false;
  }

  /** Within a turn, calls `action`, and `advance` after it. What it throws fails the run. */
  interrupt(action: () => void): void {
    this.#attempt(action);
    this.wake();
  }

  /** Ends the run, and lets go of what it holds. */
  conclude(outcome: Outcome): void {
    if (!this[lifecycle].playing) return;
    this[lifecycle].close(outcome);
    this.release();
  }

  /** Sets up a run. */
  protected abstract prepare(): void;

  /** Starts one child, or concludes, or does nothing until a child ends or `wake` is called. */
  protected abstract advance(): void;

  /** Called when a run ends in any way, perhaps twice. */
  protected release(): void {}

  protected override onStart(): void {
    this.#running = new Map();
    this.prepare();
    if (this[lifecycle].playing) this.wake();
    else this.release();
  }

  protected override onStop(): void {
    this.release();
  }

  readonly #turn = (): void => whenMoving(this[lifecycle], this.#advance);

  readonly #advance = (): void => {
    this.#awakeIn = 0;
    this.#attempt(this.advance);
  };

  #attempt(action: (this: this) => void): void {
    try {
      action.call(this);
    } catch (error) {
      if (!this[lifecycle].playing) throw error;
      this.conclude({ status: 'failed', error });
    }
  }
}

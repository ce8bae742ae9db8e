import { setTimeLimit } from '../../../commands/time-limit.js';
import { WaitForTime } from '../../../commands/wait.js';
import { kind, lifecycle } from '../../../kernel/hooks.js';
import type { Lifecycle } from '../../../kernel/lifecycle.js';
import { runningChildren } from '../../../kernel/tree/ownership.js';
import type { StateTimer } from '../../definition/state-node.js';

let timersMade = 0;

/** The wait behind one key of a state's `after`. */
export class Timer extends WaitForTime implements StateTimer {
  key: string;
  readonly order: number = ++timersMade;
  readonly length: number;
  /** What was left of `length` when it was set. */
  readonly #wait: number;

  constructor(key: string, length: number, wait: number) {
    super(wait);
    this.key = key;
    this.named(key);
    this.length = length;
    this.#wait = wait;
  }

  override get [kind](): string {
    return 'after';
  }

  get left(): number | null {
    if (this.status === 'completed' || this.#wait === Infinity) return null;
    return Math.max(0, this.#wait - this[lifecycle].elapsed);
  }

  protected override onStart(): void {
    const life = this[lifecycle];
    const stateWork = (): Lifecycle[] =>
      runningChildren(life.owner).filter(({ command }) => !(command instanceof Timer));
    if (this.#wait > 0) setTimeLimit(life, this.#wait, stateWork, () => life.complete());
    else life.complete();
  }
}

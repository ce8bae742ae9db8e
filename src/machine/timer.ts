import { kind, lifecycle } from '../commands/hooks.js';
import { WaitForTime } from '../commands/wait.js';

let timersMade = 0;

/** The wait behind one key of a state's `after`. */
export class Timer extends WaitForTime {
  key: string;
  /** Equal deadlines fire in this order, which a save has to keep. */
  readonly order: number = ++timersMade;
  readonly #length: number;

  constructor(key: string, length: number) {
    super(length);
    this.key = key;
    this.#length = length;
  }

  override get [kind](): string {
    return 'after';
  }

  /** The time until it fires; `null` if it never will again. */
  get left(): number | null {
    if (this.status === 'completed' || this.#length === Infinity) return null;
    return Math.max(0, this.#length - this[lifecycle].elapsed);
  }
}

import { serial } from '../../commands/groups/serial.js';
import { wait } from '../../commands/wait.js';
import { CuelineError } from '../../errors/cueline-error.js';
import { show } from '../../errors/refuse.js';
import { lifecycle } from '../../kernel/hooks.js';
import type { Lifecycle } from '../../kernel/lifecycle.js';

const LIMIT = 10_000;

interface Watched {
  readonly life: Lifecycle;
  readonly states: readonly string[];
}

/**
 * Ends a machine's loops that take no time. They come in two kinds: steps that follow each other
 * within the mailbox, and rounds in which states start commands that end at once.
 */
export class LivelockGuard {
  readonly #machine: Watched;
  /** Steps that the present job has set off. */
  #steps = 0;
  /** Rounds since an outside event or the passing of time; after a livelock, `Infinity`. */
  #rounds = 0;
  #timeListener: Lifecycle | undefined;

  constructor(machine: Watched) {
    this.#machine = machine;
  }

  /** Whether the present job has set off too many steps. */
  get tripped(): boolean {
    return this.#steps > LIMIT;
  }

  resetSteps(): void {
    this.#steps = 0;
  }

  /** Begins the count of rounds afresh for a job from `outside`, and for any after a livelock. */
  resetRounds(outside: boolean): void {
    if (outside || this.#rounds === Infinity) this.#rounds = 0;
  }

  /** Counts a step that the machine itself caused. Past the limit, all such steps are dropped. */
  mayStep(): boolean {
    if (++this.#steps === LIMIT + 1) this.#report();
    return !this.tripped;
  }

  /** Whether the rounds are within the limit. */
  mayGoOn(): boolean {
    if (this.#rounds <= LIMIT) return true;
    if (this.#rounds < Infinity) this.#report();
    return false;
  }

  /** Counts a round, unless it is one too many. */
  mayLaunch(): boolean {
    if (!this.mayGoOn()) return false;
    if (++this.#rounds > LIMIT / 2 && !this.#timeListener?.active) this.#listenForTime();
    return true;
  }

  /** Forgets the rounds if the clock gets a turn, which a chain of ready promises denies it. */
  #listenForTime(): void {
    this.#timeListener = serial([wait(1), () => this.resetRounds(true)])[lifecycle];
    this.#machine.life.launch(this.#timeListener);
  }

  #report(): void {
    const { life, states } = this.#machine;
    const message = `More than ${LIMIT} transitions in a row, at ${show(states[0])}. Break the loop with a guard or a wait.`;
    this.#rounds = Infinity;
    life.report(new CuelineError('livelock', message));
  }
}

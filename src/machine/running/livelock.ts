import { serial } from '../../commands/groups/serial.js';
import { wait } from '../../commands/wait.js';
import { CuelineError } from '../../errors/cueline-error.js';
import { show } from '../../errors/refuse.js';
import { lifecycle } from '../../kernel/hooks.js';
import type { Lifecycle } from '../../kernel/lifecycle.js';

const LIMIT = 10_000;

interface Watched {
  readonly life: Lifecycle;
  readonly leaves: { readonly first: string };
}

/** One starting of commands: the `count`th in a row since the outside or time last had a turn. */
export interface Round {
  readonly epoch: number;
  readonly count: number;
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
  /** Counts the turns of the outside and of time. */
  #epoch = 0;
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

  /**
   * For a job that answers a command of `round` with no time between, goes on counting from there,
   * so that regions side by side do not add up. With no round, the count begins afresh.
   */
  continueFrom(round: Round | undefined): void {
    if (!round) this.#epoch++;
    this.#rounds = round?.epoch === this.#epoch ? round.count : 0;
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

  /** Counts a round and returns it, unless it is one too many. */
  nextRound(): Round | undefined {
    if (!this.mayGoOn()) return undefined;
    if (++this.#rounds > LIMIT / 2 && !this.#timeListener?.active) this.#listenForTime();
    return { epoch: this.#epoch, count: this.#rounds };
  }

  /** Forgets the rounds if the clock gets a turn, which a chain of ready promises denies it. */
  #listenForTime(): void {
    this.#timeListener = serial([wait(1), () => this.continueFrom(undefined)])[lifecycle];
    this.#machine.life.launch(this.#timeListener);
  }

  #report(): void {
    const { life, leaves } = this.#machine;
    const message = `More than ${LIMIT} transitions in a row, at ${show(leaves.first)}. Break the loop with a guard or a wait.`;
    this.#rounds = Infinity;
    this.#epoch++;
    life.report(new CuelineError('livelock', message));
  }
}

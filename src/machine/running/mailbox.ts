import { CuelineError } from '../../errors/cueline-error.js';
import { betweenTurns } from '../../kernel/turns.js';
import { enterInstant, leaveInstant } from '../../time/instant.js';

const MAX_STREAK = 10_000;

/**
 * Runs a machine's jobs one at a time, each to completion, and then starts the commands of the
 * states that remain. Commands start outside the lock, so that an event from a step takes effect
 * before the next step; and from a loop, so that states that hand over at once use no stack.
 */
export abstract class Mailbox {
  /** Whether a job is under way, so that a new one has to wait. */
  locked = false;
  /** Steps that the present job has set off. */
  protected streak = 0;
  /** Times that states have started commands since an outside event or the passing of time. */
  protected rounds = 0;
  readonly #jobs: (() => void)[] = [];
  readonly #launches: (() => void)[] = [];
  #launching = false;

  abstract report(error: unknown): void;

  /** Called after each job. Must not throw. */
  protected abstract publish(): void;

  /** Has `rounds` set back to 0 if its clock gets a turn, which a chain of ready promises denies it. */
  protected abstract listenForTime(): void;

  /** Where the machine stands, for the error that a livelock gives. */
  protected abstract get whereabouts(): string;

  /**
   * Runs `job` now, or after those before it. Its throw reaches the caller only if it ran now.
   * An `echo` is the answer to a command of the machine's own, which may have taken no time at all.
   */
  post(job: () => void, echo = false): void {
    if (this.locked) {
      this.#jobs.push(job);
      return;
    }
    try {
      this.lock(echo);
      job();
    } finally {
      this.unlock();
    }
  }

  /** Like `post`, but from within a job it runs `action` at once, as a part of that job. */
  hold(action: () => void): void {
    if (this.locked) action();
    else this.post(action);
  }

  protected get livelocked(): boolean {
    return this.streak > MAX_STREAK;
  }

  /** Runs `launch` once the mailbox is empty and listeners have heard. */
  protected launchLater(launch: () => void): void {
    this.#launches.push(launch);
  }

  /** Begins a job. `unlock` must follow. */
  protected lock(echo: boolean): void {
    this.locked = true;
    this.streak = 0;
    if (!this.#launching && (!echo || this.rounds === Infinity)) this.rounds = 0;
  }

  protected unlock(): void {
    this.publish();
    if (this.#jobs.length > 0) this.#drain();
    this.locked = false;
    if (this.#launches.length > 0 && !this.#launching) betweenTurns(this.#launchAll);
  }

  /** Counts a step that the machine itself caused. Past the limit, all such steps are dropped. */
  protected mayStep(): boolean {
    if (++this.streak === MAX_STREAK + 1) this.#reportLivelock();
    return !this.livelocked;
  }

  /** Whether `rounds` is within the limit. After a livelock it is `Infinity` until the next job. */
  protected mayGoOn(): boolean {
    if (this.rounds <= MAX_STREAK) return true;
    if (this.rounds < Infinity) this.#reportLivelock();
    return false;
  }

  #reportLivelock(): void {
    const message = `More than ${MAX_STREAK} transitions in a row, at ${this.whereabouts}. Break the loop with a guard or a wait.`;
    this.rounds = Infinity;
    this.report(new CuelineError('livelock', message));
  }

  #drain(): void {
    for (const job of this.#jobs) {
      if (!this.mayStep()) break;
      try {
        job();
      } catch (error) {
        this.report(error);
      }
      this.publish();
    }
    if (this.livelocked) this.publish();
    this.#jobs.length = 0;
  }

  readonly #launchAll = (): void => {
    if (this.#launching) return;
    // One instant, so that all regions begin at the same `now`.
    enterInstant();
    this.#launching = true;
    if (this.rounds > MAX_STREAK / 2) this.listenForTime();
    while (this.#launches.length > 0) {
      const launches = this.#launches.splice(0);
      if (!this.mayGoOn()) continue;
      this.rounds++;
      for (const launch of launches) launch();
    }
    this.#launching = false;
    leaveInstant();
  };
}

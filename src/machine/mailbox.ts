import { betweenTurns } from '../commands/actor.js';
import { CuelineError } from '../errors/cueline-error.js';
import { enterInstant, leaveInstant } from '../time/instant.js';

const MAX_STREAK = 10_000;

/**
 * Runs a machine's jobs one at a time, each to completion, and then starts the commands of the
 * states that remain. Commands start outside the lock, so that an event from a step takes effect
 * before the next step; and from a loop, so that states that hand over at once use no stack.
 */
export abstract class Mailbox {
  /** Whether a job is under way, so that a new one has to wait. */
  locked = false;
  /** Steps taken since the last one that the outside or the passing of time caused. */
  protected streak = 0;
  readonly #jobs: (() => void)[] = [];
  readonly #launches: (() => void)[] = [];
  #launching = false;

  abstract report(error: unknown): void;

  /** Called after each job. Must not throw. */
  protected abstract publish(): void;

  /** Where the machine stands, for the error that a livelock gives. */
  protected abstract get whereabouts(): string;

  /** Runs `job` now, or after those before it. Its throw reaches the caller only if it ran now. */
  post(job: () => void): void {
    if (this.locked) {
      this.#jobs.push(job);
      return;
    }
    try {
      if (this.lock()) job();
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

  /** Begins a job. Returns whether it may run; `unlock` must follow either way. */
  protected lock(): boolean {
    this.locked = true;
    if (this.#launching) return this.mayStep();
    this.streak = 0;
    return true;
  }

  protected unlock(): void {
    this.publish();
    if (this.#jobs.length > 0) this.#drain();
    this.locked = false;
    if (this.#launches.length > 0 && !this.#launching) betweenTurns(this.#launchAll);
  }

  /** Counts a step that the machine itself caused. Past the limit, all such steps are dropped. */
  protected mayStep(): boolean {
    if (++this.streak === MAX_STREAK + 1) {
      const message = `More than ${MAX_STREAK} transitions in a row, at ${this.whereabouts}. Break the loop with a guard or a wait.`;
      this.report(new CuelineError('livelock', message));
    }
    return !this.livelocked;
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
    for (const launch of this.#launches) launch();
    this.#launches.length = 0;
    this.#launching = false;
    leaveInstant();
  };
}

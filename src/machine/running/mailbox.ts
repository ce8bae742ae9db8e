import type { Instance } from './instance.js';
import type { Round } from './livelock.js';

/**
 * Runs a machine's jobs one at a time, each to completion, and then has the commands of the states
 * that remain start. They start outside the lock, so that an event from a step takes effect before
 * the next step.
 */
export class Mailbox {
  /** Whether a job is under way, so that a new one has to wait. */
  locked = false;
  readonly #jobs: (() => void)[] = [];
  readonly #machine: Instance;
  readonly #afterJob: () => void;

  /** `afterJob` must not throw. */
  constructor(machine: Instance, afterJob: () => void) {
    this.#machine = machine;
    this.#afterJob = afterJob;
  }

  /**
   * Runs `job` now, or after those before it. Its throw reaches the caller only if it ran now.
   * It has a `round` if it answers a command that may have taken no time at all.
   */
  post(job: () => void, round?: Round): void {
    if (this.locked) {
      this.#jobs.push(job);
      return;
    }
    try {
      this.lock(round);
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

  /** Begins a job. `unlock` must follow. */
  lock(round?: Round): void {
    const { livelock, invoker } = this.#machine;
    this.locked = true;
    livelock.resetSteps();
    if (!invoker.launching) livelock.continueFrom(round);
  }

  unlock(): void {
    this.#afterJob();
    if (this.#jobs.length > 0) this.#drain();
    this.locked = false;
    this.#machine.invoker.launch();
  }

  #drain(): void {
    const { livelock, report } = this.#machine;
    for (const job of this.#jobs) {
      if (!livelock.mayStep()) break;
      try {
        job();
      } catch (error) {
        report(error);
      }
      this.#afterJob();
    }
    if (livelock.tripped) this.#afterJob();
    this.#jobs.length = 0;
  }
}

import type { Job } from './job.js';

/** One abort listener for each signal, however many jobs share it, and none when they are gone. */
export class AbortListeners {
  readonly #jobs = new Map<AbortSignal, Set<Job>>();
  readonly #onAbort: (event: Event) => void;

  constructor(stop: (jobs: Job[], reason: unknown) => void) {
    this.#onAbort = (event) => {
      const signal = event.target as AbortSignal;
      stop([...(this.#jobs.get(signal) ?? [])], signal.reason);
    };
  }

  add(signal: AbortSignal, job: Job): void {
    const jobs = this.#jobs.get(signal) ?? new Set();
    if (jobs.size === 0) signal.addEventListener('abort', this.#onAbort);
    this.#jobs.set(signal, jobs.add(job));
  }

  remove(signal: AbortSignal, job: Job): void {
    const jobs = this.#jobs.get(signal);
    if (!jobs?.delete(job) || jobs.size > 0) return;
    this.#jobs.delete(signal);
    signal.removeEventListener('abort', this.#onAbort);
  }
}

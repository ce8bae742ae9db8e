import type { AbstractCommand } from '../commands/abstract-command.js';
import { borrow } from '../flow/checks.js';
import { Retry, type RetryPlan } from '../flow/failure/retry.js';
import { timeout } from '../flow/failure/timeout.js';
import { lifecycle } from '../kernel/hooks.js';
import type { Step, StepFunction } from '../kernel/types.js';
import type { Dispatcher } from './dispatcher.js';
import { Job } from './job.js';
import { type Terms, toTerms } from './job-settings.js';
import type { JobOptions } from './options.js';

/** A retry that gives up its job's place between attempts. */
class Requeue extends Retry<unknown> {
  readonly #dispatcher: Dispatcher;
  readonly #job: Job;

  constructor(step: Step, plan: RetryPlan, dispatcher: Dispatcher, job: Job) {
    super(step, plan);
    this.#dispatcher = dispatcher;
    this.#job = job;
  }

  protected override rest(next: () => void): void {
    const life = this[lifecycle];
    const terms = this.#job.terms as Terms;
    terms.at = 'last';
    terms.nextAttempt = (input) =>
      life.act(() => {
        life.input = input;
        next();
      });
    this.#dispatcher.setAside(this.#job);
    if (life.playing) super.rest(() => this.#dispatcher.requeue(this.#job));
  }
}

function withTerms(dispatcher: Dispatcher, work: StepFunction, terms: Terms): Job {
  const { retry, timeout: limit } = terms;
  const attempt = limit < Infinity ? () => timeout(work, limit) : work;
  const attempts = retry ? () => new Retry(attempt, retry) : attempt;
  const job: Job = new Job(
    dispatcher,
    retry && terms.requeue ? () => new Requeue(attempt, retry, dispatcher, job) : attempts,
    terms,
  );
  terms.redo = attempts;
  return job;
}

/** Checks the arguments of `add`, and makes its job. A command lends the job its name. */
export function createJob(dispatcher: Dispatcher, step: Step, options?: JobOptions): Job {
  const work = borrow(step);
  const job =
    options === undefined
      ? new Job(dispatcher, work)
      : withTerms(dispatcher, work, toTerms(options));
  const name = work === step ? undefined : (step as AbstractCommand)[lifecycle].extras?.name;
  return name === undefined ? job : job.named(name);
}

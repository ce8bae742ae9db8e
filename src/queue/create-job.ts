import type { AbstractCommand } from '../commands/abstract-command.js';
import { warn } from '../errors/report.js';
import { toStepFunction } from '../flow/checks.js';
import { afterCleanUps } from '../flow/clean-up/clean-up.js';
import { Retry, type RetryPlan } from '../flow/failure/retry.js';
import { timeout } from '../flow/failure/timeout.js';
import { lifecycle, queued } from '../kernel/hooks.js';
import type { Lifecycle } from '../kernel/lifecycle.js';
import { lineage } from '../kernel/tree/ownership.js';
import type { Step, StepFunction } from '../kernel/types.js';
import type { Dispatcher } from './dispatcher.js';
import { Job } from './job.js';
import { type JobSettings, toJobSettings } from './job-settings.js';
import type { JobOptions } from './options.js';

/** A retry that gives up its job's place between attempts. */
class Requeue extends Retry<unknown> {
  readonly #dispatcher: Dispatcher;
  readonly #job: Job;
  /** That of the coming attempt, if it is not the first. */
  #input: { value: unknown } | undefined;

  constructor(step: Step, plan: RetryPlan, dispatcher: Dispatcher, job: Job) {
    super(step, plan);
    this.#dispatcher = dispatcher;
    this.#job = job;
  }

  protected override launch(child: Lifecycle): void {
    const life = this[lifecycle];
    if (life.playing) life.launch(child, this.#input ? this.#input.value : life.input);
  }

  protected override backOff(next: () => void): void {
    const life = this[lifecycle];
    const settings = this.#job.settings as JobSettings;
    settings.at = 'last';
    settings.nextAttempt = (input) =>
      life.act(() => {
        this.#input = { value: input };
        next();
      });
    // The delay and the attempt's clean-up run side by side, and the place is held for the latter.
    let awaited = 2;
    const arrive = (): void => {
      if (--awaited === 0 && life.playing) this.#dispatcher.requeue(this.#job);
    };
    afterCleanUps(this.child, life, () => {
      if (life.playing) this.#dispatcher.waitForRetry(this.#job, arrive);
      else arrive();
    });
    super.backOff(arrive);
  }
}

function withSettings(dispatcher: Dispatcher, work: StepFunction, settings: JobSettings): Job {
  const { retry, timeout: limit } = settings;
  const attempt = limit < Infinity ? () => timeout(work, limit) : work;
  const attempts = retry ? () => new Retry(attempt, retry) : attempt;
  const job: Job = new Job(
    dispatcher,
    retry && settings.requeue ? () => new Requeue(attempt, retry, dispatcher, job) : attempts,
    settings,
  );
  settings.redo = attempts;
  return job;
}

/** A command has one run at a time, so a job that finds it playing for another only waits for it. */
function warnIfShared(life: Lifecycle): void {
  if (life.active && lineage(life).some((above) => above !== life && above.command[queued])) {
    warn(`Two jobs at once share one play of ${life.label}. Add a function that builds it.`);
  }
}

/** Checks the arguments of `add`, and makes its job. A command lends the job its name. */
export function createJob(dispatcher: Dispatcher, step: Step, options?: JobOptions): Job {
  let work = toStepFunction(step);
  const life = work === step ? undefined : (step as AbstractCommand)[lifecycle];
  if (life) {
    work = () => {
      warnIfShared(life);
      return step;
    };
  }
  const job =
    options === undefined
      ? new Job(dispatcher, work)
      : withSettings(dispatcher, work, toJobSettings(options));
  return life?.name === undefined ? job : job.named(life.name);
}

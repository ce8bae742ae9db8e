import { CuelineError } from '../errors/cueline-error.js';
import { lifecycle } from '../kernel/hooks.js';
import type { Job } from './job.js';
import type { DropReason } from './options.js';
import type { Policy } from './queue-settings.js';
import type { WaitingRoom } from './waiting-jobs.js';

/** A job to turn away. It fails if there is an error, and else is stopped. */
export type Excess = [job: Job, why: DropReason, error?: CuelineError];

/** A job that has waited too long by `time`, or for which there is no room. */
export function findExcess(waiting: WaitingRoom, policy: Policy, time: number): Excess | undefined {
  const late = waiting.expired(time);
  if (late) {
    const limit = `its maxWait of ${late.terms?.maxWait} ms`;
    const message = `${late[lifecycle].label} could not start within ${limit}. Allow more.`;
    return [late, 'maxWait', new CuelineError('timeout', message)];
  }
  const { size, oldest, newest } = waiting.backlog;
  if (size <= policy.maxSize) return undefined;
  if (policy.overflow === 'dropOldest') return [oldest as Job, 'overflow'];
  const message = `The queue is full at its maxSize of ${policy.maxSize}. Add later, or allow more.`;
  return [newest as Job, 'overflow', new CuelineError('queue-full', message)];
}

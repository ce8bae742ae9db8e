import { CuelineError } from '../../errors/cueline-error.js';
import { lifecycle } from '../../kernel/hooks.js';
import type { Job } from '../job.js';
import type { DropReason } from '../options.js';
import type { QueueSettings } from '../queue-settings.js';
import type { WaitingJobs } from './waiting-jobs.js';

/** A job to turn away. It fails if there is an error, and else is stopped. */
export type Drop = [job: Job, why: DropReason, error?: CuelineError];

/** A job that has waited too long by `time`, or for which there is no room. */
export function findDrop(
  waiting: WaitingJobs,
  settings: QueueSettings,
  time: number,
): Drop | undefined {
  const late = waiting.expired(time);
  if (late) {
    const limit = `its maxWait of ${late.settings?.maxWait} ms`;
    const message = `${late[lifecycle].label} could not start within ${limit}. Allow more.`;
    return [late, 'maxWait', new CuelineError('timeout', message)];
  }
  const { size, oldest, newest } = waiting.backlog;
  if (size <= settings.maxSize) return undefined;
  if (settings.overflow === 'dropOldest') return [oldest as Job, 'overflow'];
  const message = `The queue is full at its maxSize of ${settings.maxSize}. Add later, or allow more.`;
  return [newest as Job, 'overflow', new CuelineError('queue-full', message)];
}

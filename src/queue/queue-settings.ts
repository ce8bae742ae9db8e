import { checkChoice, checkLimit } from '../errors/refuse.js';
import type { RunOptions } from '../kernel/lifecycle.js';
import { checkOwnOptions, START_OPTIONS } from '../kernel/start-options.js';
import type { QueueOptions } from './options.js';

/** A queue's options, checked and filled in. */
export interface QueueSettings
  extends Required<Pick<QueueOptions, 'concurrency' | 'maxSize' | 'overflow' | 'onFailure'>> {
  readonly historyLimit: number;
  readonly start: RunOptions;
}

const OPTIONS = [
  'concurrency',
  'interval',
  'burst',
  'rate',
  'maxSize',
  'overflow',
  'onFailure',
  'historyLimit',
];

export function toQueueSettings(options: QueueOptions): QueueSettings {
  const { clock, signal, reducedMotion, onError, scope } = checkOwnOptions(options, [
    ...OPTIONS,
    ...START_OPTIONS,
  ]);
  const { concurrency = 1, maxSize = Infinity, historyLimit = Infinity } = options;
  const { overflow = 'reject', onFailure = 'continue' } = options;
  return {
    concurrency: checkLimit('concurrency', concurrency),
    maxSize: checkLimit('maxSize', maxSize),
    historyLimit: checkLimit('historyLimit', historyLimit),
    overflow: checkChoice('overflow', overflow, ['reject', 'dropOldest']),
    onFailure: checkChoice('onFailure', onFailure, ['continue', 'pause', 'clear', 'rollback']),
    start: { clock, signal, reducedMotion, onError, scope },
  };
}

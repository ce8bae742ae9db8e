import { checkChoice, checkLimit, checkOptions } from '../errors/refuse.js';
import type { RunOptions } from '../kernel/behaviour.js';
import { within } from '../kernel/hooks.js';
import type { Lifecycle } from '../kernel/internal/runner.js';
import { checkStartOptions } from '../kernel/start-options.js';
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
  'clock',
  'signal',
  'reducedMotion',
  'onError',
];

export function toQueueSettings(options: QueueOptions & { [within]?: Lifecycle }): QueueSettings {
  checkOptions(options, OPTIONS);
  const { concurrency = 1, maxSize = Infinity, historyLimit = Infinity } = options;
  const { overflow = 'reject', onFailure = 'continue' } = options;
  const { clock, signal, reducedMotion, onError } = checkStartOptions(options);
  return {
    concurrency: checkLimit('concurrency', concurrency),
    maxSize: checkLimit('maxSize', maxSize),
    historyLimit: checkLimit('historyLimit', historyLimit),
    overflow: checkChoice('overflow', overflow, ['reject', 'dropOldest']),
    onFailure: checkChoice('onFailure', onFailure, ['continue', 'pause', 'clear', 'rollback']),
    start: { clock, signal, reducedMotion, onError, [within]: options[within] },
  };
}

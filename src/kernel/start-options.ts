import { checkChoice, checkFunction, checkOptions, refuse } from '../errors/refuse.js';
import { Scheduler } from '../time/scheduler.js';
import type { StartOptions } from './types.js';

/** Returns `options` if `start` can use them. */
export function checkStartOptions<T extends StartOptions | undefined>(options: T): T {
  if (options === undefined) return options;
  if (checkOptions(options) instanceof Scheduler) refuse('options', options, '{ clock }');
  const { clock, signal, reducedMotion, onError } = options;
  if (clock !== undefined && !(clock instanceof Scheduler)) {
    refuse('clock', clock, 'createClock() or createManualClock()');
  }
  if (signal !== undefined && !signal?.addEventListener) refuse('signal', signal, 'an AbortSignal');
  if (reducedMotion !== undefined) {
    checkChoice('reducedMotion', reducedMotion, ['user', 'always', 'never']);
  }
  if (onError !== undefined) checkFunction('onError', onError);
  return options;
}

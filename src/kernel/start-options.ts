import { warnOfUnknown } from '../errors/mistakes.js';
import { checkChoice, checkFunction, checkOptions, invalid, refuse } from '../errors/refuse.js';
import { warn } from '../errors/report.js';
import { Scheduler } from '../time/scheduler.js';
import { lifecycle } from './hooks.js';
import type { RunOptions } from './lifecycle.js';
import type { Scope, StartOptions } from './types.js';

export const START_OPTIONS = ['clock', 'signal', 'reducedMotion', 'onError', 'scope'];

const A_SCOPE = 'createScope(), useScope() or the scope of a state';

const isScope = (scope: Scope): boolean => typeof scope?.spawn === 'function' && lifecycle in scope;

/** Returns `options` if `start` can use them. Given the `known` names, it warns of any other. */
export function checkStartOptions(options: StartOptions, known?: readonly string[]): RunOptions;
export function checkStartOptions(
  options: StartOptions | undefined,
  known?: readonly string[],
): RunOptions | undefined;
export function checkStartOptions(
  options: StartOptions | undefined,
  known?: readonly string[],
): object | undefined {
  if (options === undefined) return options;
  if (checkOptions(options) instanceof Scheduler) refuse('options', options, '{ clock }');
  const { clock, signal, reducedMotion, onError, scope } = options;
  if (clock !== undefined && !(clock instanceof Scheduler)) {
    refuse('clock', clock, 'createClock() or createManualClock()');
  }
  if (signal !== undefined && !signal?.addEventListener) refuse('signal', signal, 'an AbortSignal');
  if (reducedMotion !== undefined) {
    checkChoice('reducedMotion', reducedMotion, ['user', 'always', 'never']);
  }
  if (onError !== undefined) checkFunction('onError', onError);
  if (known) warnOfUnknown(options, known);
  if (scope === undefined || isScope(scope)) return options;
  // A program may pass an object of its own that has a `scope` of another kind.
  warn(invalid('scope', scope, A_SCOPE));
  return { ...options, scope: undefined };
}

/** `checkStartOptions` for what takes no options but the `known` ones, and so can be strict. */
export function checkOwnOptions(options: StartOptions, known: readonly string[]): RunOptions {
  const { scope } = checkOptions(options, known);
  if (scope !== undefined && !isScope(scope)) refuse('scope', scope, A_SCOPE);
  return checkStartOptions(options);
}

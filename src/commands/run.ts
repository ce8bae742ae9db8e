import { warnOfSurplus } from '../errors/mistakes.js';
import { checkAlive } from '../kernel/control.js';
import { checkStartOptions, START_OPTIONS } from '../kernel/start-options.js';
import type { Outcome, StartOptions, Step, StepValue } from '../kernel/types.js';
import { toLifecycle } from './steps.js';

/** The value of an ending. A failure throws its error, and a stop an `AbortError`. */
function unwrap<T>(outcome: Outcome<T>): T {
  if (outcome.status === 'completed') return outcome.value;
  if (outcome.status === 'failed') throw outcome.error;
  const error = new Error('The command was stopped.', { cause: outcome.reason });
  error.name = 'AbortError';
  throw error;
}

/**
 * Starts a step and returns a promise of its value. It rejects with the error on a failure, and on
 * a stop with an `AbortError` whose `cause` is the reason.
 */
export function run<S extends Step>(
  step: S,
  options?: StartOptions,
  ...surplus: []
): Promise<StepValue<S>> {
  warnOfSurplus(surplus, 'run(step, options)');
  const life = checkAlive(toLifecycle(step));
  const checked = checkStartOptions(options, START_OPTIONS);
  let finished: Promise<Outcome> | undefined;
  // One turn, so that this is the promise of this run even if a callback starts the next at once.
  life.atomically(() => {
    life.start(checked);
    finished = life.handle.finished;
  });
  return (finished as Promise<Outcome<StepValue<S>>>).then(unwrap);
}

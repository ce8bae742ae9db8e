import { refuse } from '../errors/refuse.js';
import { lifecycle, queued } from '../kernel/hooks.js';
import type { Lifecycle } from '../kernel/lifecycle.js';
import { MAX_DEPTH } from '../kernel/limits.js';
import type { Step, StepFunction, Steps } from '../kernel/types.js';
import { AbstractCommand } from './abstract-command.js';
import { Call, checkStepFunction } from './call.js';

/** The lifecycle of a step; a function is made into a command first. */
export function toLifecycle(step: Step): Lifecycle {
  // A job belongs to its queue, so anything else takes a step that waits for it.
  if (step instanceof AbstractCommand)
    return (queued in step ? new Call(() => step) : step)[lifecycle];
  if (typeof step === 'function')
    return new Call(checkStepFunction(step as StepFunction))[lifecycle];
  const hint = Array.isArray(step)
    ? 'serial([...]) or parallel([...])'
    : 'a command or a function, such as () => promise';
  return refuse('step', step, hint, 'invalid-step');
}

/** The lifecycles of a list of steps, flattened, without `false`, `null` and `undefined`. */
export function toLifecycles(steps: Steps, found: Lifecycle[] = [], depth = 0): Lifecycle[] {
  if (Array.isArray(steps)) {
    if (depth > MAX_DEPTH) refuse('steps', steps, `lists at most ${MAX_DEPTH} deep`, 'depth');
    for (const step of steps) toLifecycles(step, found, depth + 1);
  } else if (steps !== false && steps !== null && steps !== undefined) {
    found.push(toLifecycle(steps as Step));
  }
  return found;
}

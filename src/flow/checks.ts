import { isThenable } from '../commands/call.js';
import { toLifecycle } from '../commands/steps.js';
import { refuse } from '../errors/refuse.js';
import { warn } from '../errors/report.js';
import { watched } from '../kernel/callbacks.js';
import { checkAlive } from '../kernel/control.js';
import { queued } from '../kernel/hooks.js';
import type { Lifecycle } from '../kernel/lifecycle.js';
import { hasParent } from '../kernel/tree/members.js';
import type { Step, StepFunction } from '../kernel/types.js';

/** Returns `count` if it is a whole number from 0, or `Infinity`. */
export function checkCount(what: string, count: number): number {
  return count >= 0 && Math.floor(count) === count
    ? count
    : refuse(what, count, 'a whole number from 0');
}

/** Returns `priority` if it is a finite number. */
export function checkPriority(priority = 0): number {
  return Number.isFinite(priority) ? priority : refuse('priority', priority, 'a finite number');
}

/** A function that runs `step` without claiming it, so that it can be used again and again. */
export function toStepFunction(step: Step): StepFunction {
  if (typeof step === 'function') return step;
  const life = checkAlive(toLifecycle(step));
  if (life.parent) throw hasParent(life, life.parent);
  return () => step;
}

/** Returns the answer of a test unless it is a promise, which is truthy whatever it holds. */
export function checkAnswer<T>(life: Lifecycle, what: string, answer: T): T {
  return isThenable(watched(life, answer))
    ? refuse(`result of ${what}`, answer, 'a test that is not async')
    : answer;
}

/** Names a queue's job that is given to a loop. It runs once, so every play would see that one end. */
export function warnOfJob(step: Step, hint: string): void {
  if (typeof step === 'object' && step && queued in step)
    warn(`A queue's job runs only once. Use ${hint}.`);
}

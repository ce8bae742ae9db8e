import { AbstractCommand, checkAlive } from '../commands/abstract-command.js';
import { Call, containsItself, hasParent } from '../commands/call.js';
import { refuse } from '../errors/refuse.js';
import { lifecycle, queued } from './hooks.js';
import { type Lifecycle, MAX_DEPTH, tooDeep } from './internal/runner.js';
import type { Step, StepFunction, Steps } from './types.js';

/** The lifecycle of a step; a function is made into a command first. */
export function toLifecycle(step: Step): Lifecycle {
  // A job belongs to its queue, so anything else takes a step that waits for it.
  if (step instanceof AbstractCommand)
    return (queued in step ? new Call(() => step) : step)[lifecycle];
  if (typeof step === 'function') return new Call(step as StepFunction)[lifecycle];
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

function tallest(lives: readonly Lifecycle[], height: (life: Lifecycle) => number): number {
  return lives.reduce((most, life) => Math.max(most, height(life) + 1), 0);
}

const heightOf = (life: Lifecycle): number => tallest(life.members ?? [], heightOf);

/** Makes `parent` the parent of all of `newcomers`, or throws and changes nothing. */
export function claim(parent: Lifecycle, newcomers: readonly Lifecycle[], levelsBetween = 0): void {
  let root = checkAlive(parent);
  let levels = 1 + levelsBetween;
  for (; root.parent; root = root.parent) levels++;
  let claimed = 0;
  try {
    for (const life of newcomers) {
      if (life === root || life === parent) throw containsItself(life);
      if (life.parent) throw hasParent(life, life.parent);
      // `height` only ever grows, so before a refusal it is measured afresh.
      const room = MAX_DEPTH - levels;
      if (checkAlive(life).height > room && heightOf(life) > room) throw tooDeep(life);
      life.parent = parent;
      claimed++;
    }
  } catch (error) {
    for (const life of newcomers.slice(0, claimed)) life.parent = undefined;
    throw error;
  }
}

/** Adds `newcomers`, an array that it may keep, to the members of `parent`, at `index` or last. */
export function adopt(parent: Lifecycle, newcomers: Lifecycle[], index?: number): void {
  claim(parent, newcomers);
  const { members } = parent;
  if (members?.length) {
    const after = members.splice(index ?? members.length);
    for (const life of [...newcomers, ...after]) members.push(life);
  } else {
    parent.members = newcomers;
  }
  let height = tallest(newcomers, (life) => life.height);
  for (let life: Lifecycle | undefined = parent; life && life.height < height; life = life.parent) {
    life.height = height++;
  }
}

/** Takes members out of `parent`, and stops those that run below it. */
export function release(parent: Lifecycle, index: number, count: number): void {
  const leavers = parent.members?.splice(index, count) ?? [];
  for (const life of leavers) life.parent = undefined;
  for (const life of leavers) if (life.owner === parent) life.stop();
}

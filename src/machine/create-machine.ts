import { refuse } from '../errors/refuse.js';
import { checkStartOptions } from '../kernel/start-options.js';
import type { StartOptions } from '../kernel/types.js';
import { compile } from './definition/compile.js';
import type { MachineDefinition, MachineStartOptions } from './definition/types.js';
import { chart, type MachineOptions, StateMachine } from './state-machine.js';

/** Gives a definition its types, so that it can be shared. It returns the same object. */
export function defineMachine<S, C extends object = object, P = unknown, E extends string = never>(
  definition: MachineDefinition<S, C, P, E>,
): MachineDefinition<S, C, P, E> {
  return definition;
}

/**
 * Checks a definition and builds its machine, which does nothing until `start()`.
 *
 * @example
 * const light = createMachine({
 *   initial: 'off',
 *   states: { off: { on: { press: 'on' } }, on: { after: { '5s': 'off' } } },
 * }).start();
 * light.send('press');
 */
export function createMachine<S, C extends object = object, P = unknown, E extends string = never>(
  definition: MachineDefinition<S, C, P, E>,
  options?: StartOptions,
): StateMachine<S, C, P, E> {
  const { restore } = (checkStartOptions(options) ?? {}) as MachineStartOptions;
  if (restore !== undefined) refuse('option', 'restore', 'start({ restore })');
  const withChart: MachineOptions = {
    ...options,
    [chart]: { root: compile(definition), context: definition.context },
  };
  return new StateMachine(withChart);
}

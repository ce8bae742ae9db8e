import { warnOfSurplus } from '../errors/mistakes.js';
import { refuse } from '../errors/refuse.js';
import { checkStartOptions } from '../kernel/start-options.js';
import { compile } from './definition/compile.js';
import type { MachineDefinition, MachineOptions, MachineStartOptions } from './definition/types.js';
import { type ChartOptions, chart, StateMachine } from './state-machine.js';

/** Gives a definition its types, so that it can be shared. It returns the same object. */
export function defineMachine<
  S,
  C extends object = object,
  P = unknown,
  E extends string = never,
  R = unknown,
>(definition: MachineDefinition<S, C, P, E, R>, ...surplus: []): MachineDefinition<S, C, P, E> {
  warnOfSurplus(surplus, 'defineMachine(definition), and options in createMachine');
  // Without `R`, it fits whatever takes a definition.
  return definition as never;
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
export function createMachine<
  S,
  C extends object = object,
  P = unknown,
  E extends string = never,
  R = unknown,
>(
  definition: MachineDefinition<S, C, P, E, R>,
  options?: MachineOptions<NoInfer<C>>,
  ...surplus: []
): StateMachine<S, C, P, E> {
  warnOfSurplus(surplus, 'createMachine(definition, options)');
  const { restore } = (checkStartOptions(options) ?? {}) as MachineStartOptions;
  if (restore !== undefined) refuse('option', 'restore', 'start({ restore })');
  const withChart: ChartOptions = {
    ...options,
    [chart]: { root: compile(definition), context: definition.context },
  };
  return new StateMachine(withChart);
}

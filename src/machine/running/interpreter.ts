// SCXML's algorithm: how an event takes a machine from one set of active states to the next.
import { refuse } from '../../errors/refuse.js';
import type { Lifecycle } from '../../kernel/lifecycle.js';
import { tracers } from '../../kernel/observers.js';
import { resultIn } from '../../kernel/outcome.js';
import type { Outcome } from '../../kernel/types.js';
import { isRecord } from '../definition/compile.js';
import {
  ALWAYS,
  DONE,
  ERROR,
  type Event,
  type StateNode,
  type Transition,
} from '../definition/state-node.js';
import { changeConfiguration, isDone, leafPaths } from './configuration.js';
import { enterStates, executeAction, exitAll, exitBelow, reachFinal } from './entry-exit.js';
import type { Instance } from './instance.js';
import { Run } from './run.js';
import { selectTransitions } from './select.js';
import { Timer } from './timer.js';

/** Takes `chosen`, and then all that follows without another event. */
export function macrostep(machine: Instance, chosen: Transition[], event: Event): void {
  const from = machine.states[0] ?? '';
  if (chosen.length > 0 && !machine.livelock.mayGoOn()) return;
  if (chosen.length > 0) microstep(machine, chosen, event);
  settle(machine, event);
  if (tracers.size > 0 && chosen.length > 0) {
    for (const tracer of tracers) tracer(machine.life, event.type, from, machine.states[0] ?? '');
  }
}

/** Takes `always` and `onDone` transitions until there are none. */
export function settle(machine: Instance, event: Event): void {
  const { root } = machine;
  let { eventless } = root.rules;
  while (machine.live) {
    if (isDone(root)) {
      // The exits come first, as whatever waits for the machine goes on at once.
      exitAll(machine);
      if (machine.live) machine.life.end({ status: 'completed', value: machine.context });
      return;
    }
    let chosen = eventless ? selectTransitions(machine, event, ALWAYS) : undefined;
    while (!chosen?.length) {
      const node = machine.doneQueue.shift();
      if (!node) return;
      if (!node.active || !isDone(node)) continue;
      event = { type: 'done', value: undefined };
      chosen = selectTransitions(machine, event, DONE, node);
    }
    if (!machine.livelock.mayStep()) return;
    // An `always` whose update has thrown would only be chosen again.
    eventless = microstep(machine, chosen, event) && root.rules.eventless;
  }
}

const isBare = ({ update, action }: Transition): boolean => !update && !action;
const hasTarget = ({ to }: Transition): boolean => to !== undefined;

/** Returns false if an `update` threw. Updates come first, so that nothing has changed by then. */
function microstep(machine: Instance, chosen: Transition[], event: Event): boolean {
  // Most transitions are a bare target, and skip the passes that call back.
  const bare = chosen.every(isBare);
  const context = bare ? machine.context : updatedContext(machine, chosen, event);
  if (!context) return false;
  for (let index = chosen.length - 1; index >= 0; index--) {
    const { domain } = chosen[index] as Transition;
    if (domain) exitBelow(machine, domain, event);
  }
  if (!bare && machine.live) {
    machine.context = context;
    for (const transition of chosen) executeAction(machine, transition, event);
  }
  if (!machine.live) return false;
  chosen.forEach(changeConfiguration);
  if (chosen.some(hasTarget)) enterConfiguration(machine, event);
  return true;
}

function updatedContext(machine: Instance, chosen: Transition[], event: Event): object | undefined {
  let { context } = machine;
  try {
    for (const { update } of chosen) {
      if (update) context = merge(context, update(machine.args(event, context)));
    }
    return context;
  } catch (error) {
    machine.report(error);
    return undefined;
  }
}

/** `context` with the fields of `changes`; itself, if none of them differs. */
function merge(context: object, changes: unknown): object {
  if (changes === undefined) return context;
  if (!isRecord(changes) || changes instanceof Promise) {
    refuse('result of update', changes, 'an object of the fields that change');
  }
  const differs = (key: string): boolean =>
    !Object.hasOwn(context, key) || !Object.is(changes[key], context[key as keyof object]);
  return Object.keys(changes).some(differs) ? Object.freeze({ ...context, ...changes }) : context;
}

/** Tells listeners of the states that have just been activated, and enters them. */
export function enterConfiguration(machine: Instance, event: Event, restoring = false): void {
  const { root, stateListeners } = machine;
  const states = leafPaths(root, machine.states);
  machine.states = states;
  if (stateListeners.size > 0 && machine.live && states[0]) stateListeners.emit(states[0]);
  enterStates(machine, root, event, restoring);
}

/** Takes the `onError`, `after` or `onDone` that the end of a command of `node` calls for. */
export function commandEnded(
  machine: Instance,
  node: StateNode,
  { command, owner }: Lifecycle,
  outcome: Outcome,
): void {
  const current = node.scope === owner && machine.live;
  if (outcome.status === 'failed') {
    const event = { type: 'error', error: outcome.error };
    let chosen: Transition[] = [];
    for (let at = current ? node : undefined; at && chosen.length === 0; at = at.parent) {
      chosen = selectTransitions(machine, event, ERROR, at);
    }
    if (chosen.length > 0) macrostep(machine, chosen, event);
    else machine.report(outcome.error);
  } else if (current && command instanceof Timer) {
    const event = { type: 'after' };
    macrostep(machine, selectTransitions(machine, event, command.key, node), event);
  } else if (current && command instanceof Run) {
    const event = { type: 'done', value: resultIn(outcome) };
    if (node.rules.final) reachFinal(machine, node);
    macrostep(machine, selectTransitions(machine, event, DONE, node), event);
  }
}

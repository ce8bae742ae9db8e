// SCXML's algorithm: how an event takes a machine from one set of active states to the next.
import { watched } from '../../kernel/callbacks.js';
import type { Lifecycle } from '../../kernel/lifecycle.js';
import { tracers } from '../../kernel/observers.js';
import { resultIn } from '../../kernel/outcome.js';
import type { Outcome } from '../../kernel/types.js';
import {
  ALWAYS,
  DONE,
  ERROR,
  type Event,
  SET,
  type StateNode,
  type Transition,
  type Trigger,
} from '../definition/state-node.js';
import { belongs } from '../definition/tree.js';
import { changeConfiguration, isDone, leafPaths } from './configuration.js';
import { merge } from './context.js';
import { enterStates, executeActions, exitAll, exitBelow, reachFinal } from './entry-exit.js';
import type { Instance } from './instance.js';
import { Run } from './invoking/run.js';
import { Timer } from './invoking/timer.js';
import { selectPlain, selectTransitions } from './select.js';

/** Takes the transitions that `event` enables, and then all that follows without another event. */
export function macrostep(
  machine: Instance,
  event: Event,
  trigger: Trigger,
  source?: StateNode,
): void {
  const { leaves } = machine;
  const from = leaves.first;
  machine.progress.begin(event, trigger, source);
  const chosen = source
    ? selectForState(machine, event, trigger, source)
    : (selectPlain(machine.root, trigger) ?? selectTransitions(machine, event, trigger));
  if (chosen.length > 0 && !machine.livelock.mayGoOn()) return;
  if (chosen.length > 0) microstep(machine, chosen, event);
  else if (trigger === ERROR) return;
  settle(machine, event);
  if (tracers.size > 0 && chosen.length > 0) {
    for (const tracer of tracers) tracer(machine.life, event.type, from, leaves.first, event);
  }
}

/** The end of a final state's `run` finishes it, and a failure rises until an `onError` takes it. */
function selectForState(
  machine: Instance,
  event: Event,
  trigger: Trigger,
  source: StateNode,
): Transition[] {
  if (trigger === SET ? !belongs(machine.root, source) : !source.entered) return [];
  if (trigger === DONE && source.rules.final) reachFinal(machine, source);
  for (let node: StateNode | undefined = source; node; node = node.parent) {
    const chosen = selectTransitions(machine, event, trigger, node);
    if (chosen.length > 0 || trigger !== ERROR) return chosen;
  }
  machine.progress.rest();
  machine.report(event.error);
  return [];
}

/** Takes `always` and `onDone` transitions until there are none. */
export function settle(machine: Instance, event: Event): void {
  const { root, progress } = machine;
  let { eventless } = root.rules;
  while (machine.live) {
    if (isDone(root)) {
      // The exits come first, as whatever waits for the machine goes on at once.
      exitAll(machine);
      if (machine.live) machine.life.end({ status: 'completed', value: machine.context });
      return;
    }
    if (eventless) progress.begin(event, ALWAYS);
    let chosen = eventless ? selectTransitions(machine, event, ALWAYS) : undefined;
    while (!chosen?.length) {
      const node = machine.doneQueue.shift();
      if (!node) return;
      if (!node.active || !isDone(node)) continue;
      event = { type: 'done', value: undefined };
      progress.begin(event, DONE, node);
      chosen = selectTransitions(machine, event, DONE, node);
    }
    if (!machine.livelock.mayStep()) return;
    // An `always` whose update has thrown would only be chosen again.
    eventless = microstep(machine, chosen, event) && root.rules.eventless;
  }
}

const hasTarget = ({ to }: Transition): boolean => to !== undefined;

/** Returns false if an `update` threw. Updates come first, so that nothing has changed by then. */
export function microstep(machine: Instance, chosen: Transition[], event: Event): boolean {
  const only = chosen.length === 1 ? chosen[0] : undefined;
  if (only?.domain && !only.update && !only.action) return followTarget(machine, only, event);
  const context = updatedContext(machine, chosen, event);
  if (!context) return false;
  for (let index = chosen.length - 1; index >= 0; index--) {
    const { domain } = chosen[index] as Transition;
    if (domain) exitBelow(machine, domain, event);
  }
  if (machine.live) {
    machine.context = context;
    machine.progress.phase = 'acting';
    executeActions(machine, chosen, event);
  }
  if (!machine.live) return false;
  machine.progress.phase = 'entering';
  if (!chosen.some(hasTarget)) return true;
  if (only) changeStates(machine, only);
  else {
    chosen.forEach(changeConfiguration);
    machine.leaves.update(machine.root);
  }
  announceStates(machine);
  for (const { domain } of chosen) enterStates(machine, domain, event);
  return true;
}

/** `microstep` for the usual case, one transition that is only a target, with no list to pass over. */
function followTarget(machine: Instance, transition: Transition, event: Event): boolean {
  const domain = transition.domain as StateNode;
  exitBelow(machine, domain, event);
  if (!machine.live) return false;
  machine.progress.phase = 'entering';
  changeStates(machine, transition);
  announceStates(machine);
  enterStates(machine, domain, event);
  return true;
}

function changeStates({ root, leaves }: Instance, transition: Transition): void {
  const domain = transition.domain as StateNode;
  const before = leaves.many ? leafPaths(domain) : undefined;
  changeConfiguration(transition);
  if (!before || !leaves.replace(before, leafPaths(domain))) leaves.update(root);
}

/** Tells the class API's listeners of the states that have just been activated. */
export function announceStates(machine: Instance): void {
  const { stateListeners, leaves } = machine;
  if (stateListeners.size > 0 && machine.live && leaves.first) stateListeners.emit(leaves.first);
}

function updatedContext(machine: Instance, chosen: Transition[], event: Event): object | undefined {
  let { context } = machine;
  try {
    for (const { update } of chosen) {
      if (update)
        context = merge(context, watched(machine, update(machine.args(event, context))), 'update');
    }
    return context;
  } catch (error) {
    machine.report(error);
    return undefined;
  }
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
    if (current) macrostep(machine, { type: 'error', error: outcome.error }, ERROR, node);
    else machine.report(outcome.error);
  } else if (current && command instanceof Timer) {
    macrostep(machine, { type: 'after' }, command.key, node);
  } else if (current && command instanceof Run) {
    macrostep(machine, { type: 'done', value: resultIn(outcome) }, DONE, node);
  }
}

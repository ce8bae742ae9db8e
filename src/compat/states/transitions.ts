// In 0.1 a state takes a transition by calling its machine's `SetState`. The engine does not, so a
// machine that overrides that, or that is no machine of the engine's, is called from here.
import { CuelineError } from '../../errors/cueline-error.js';
import { stateOf } from '../../machine/classes/abstract-state.js';
import type { StateNode, Transition } from '../../machine/definition/state-node.js';
import { type Engine, toEvent } from '../../machine/running/engine.js';
import { macrostep } from '../../machine/running/interpreter.js';
import { selectTransitions } from '../../machine/running/select.js';
import type { IPlainStateMachine } from '../plain.js';

/** For each machine, the transition for which its `SetState` is being called. */
const offered = new WeakMap<object, { to: StateNode; take: () => void }>();

export const targetName = ({ target }: Transition): string | undefined =>
  typeof target === 'object' ? stateOf(target).stateName : target;

/** Has `machine` go where the state's own transitions lead on `type`. */
export function setStateFor(
  machine: IPlainStateMachine,
  node: StateNode,
  type: string,
  payload?: object,
): boolean {
  const facts = { context: {}, event: toEvent(type, payload, undefined), send() {} };
  const chosen = node.rules.on.get(type)?.find(({ guard }) => !guard || guard(facts));
  const name = chosen && targetName(chosen);
  if (name !== undefined) machine.SetState(name);
  return name !== undefined;
}

/** Sends an event from `node` by way of the overridden `SetState` of its machine. */
export function sendThroughSetState(
  { instance, mailbox }: Engine,
  node: StateNode,
  type: string,
  payload?: object,
): void {
  const machine = instance.scope.host as IPlainStateMachine;
  const event = toEvent(type, payload, undefined);
  mailbox.post(() => {
    if (!instance.live) return;
    let to: StateNode | undefined;
    try {
      to = selectTransitions(instance, event, type)[0]?.to;
    } catch (error) {
      // The override may know a name that the machine does not.
      const isUnknown = error instanceof CuelineError && error.code === 'unknown-state';
      if (!isUnknown || !setStateFor(machine, node, type, payload)) throw error;
    }
    if (!to) return;
    offered.set(machine, { to, take: () => macrostep(instance, event, type) });
    try {
      machine.SetState(to.path);
    } finally {
      offered.delete(machine);
    }
  });
}

/** Takes the transition that `SetState` was called for, if it leads to `to`. Returns whether it did. */
export function takeOffered(machine: object, to: () => StateNode | undefined): boolean {
  const offer = offered.get(machine);
  if (!offer || offer.to !== to()) return false;
  offered.delete(machine);
  offer.take();
  return true;
}

// Starts a machine from a save that restore.ts has checked.
import { type Event, RESTORE, type StateNode } from '../definition/state-node.js';
import { activeBelow } from '../running/configuration.js';
import { enterStates, executeActions, reachFinal, startTimer } from '../running/entry-exit.js';
import type { Instance } from '../running/instance.js';
import { announceStates, macrostep, microstep, settle } from '../running/interpreter.js';
import { selectTransitions } from '../running/select.js';
import type { Pending, Save } from './restore.js';

/** Sets the timers of the entered states: the saved ones in their order, then any that are new. */
function resumeTimers(machine: Instance, { after }: Save, event: Event): void {
  const lacks = (node: StateNode, key: string): boolean | undefined =>
    node.entered && node.rules.after?.has(key) && !node.timers?.some((timer) => timer.key === key);
  for (const { node, key, length, left } of after) {
    if (lacks(node, key)) machine.invoker.setTimer(node, key, length, left ?? Infinity);
  }
  for (const node of activeBelow(machine.root, [machine.root])) {
    for (const key of node.rules.after?.keys() ?? []) {
      if (lacks(node, key)) startTimer(machine, node, key, event);
    }
  }
}

/** Does what the saved machine had yet to do, in the order in which it would have. */
function finishPending(machine: Instance, { event, actions, done, messages }: Pending): void {
  const { progress } = machine;
  machine.doneQueue.push(...done);
  for (const message of messages) progress.waiting.add(message);
  if (event) {
    progress.enter(event);
    executeActions(machine, actions, event);
    enterStates(machine, machine.root, event);
    settle(machine, event);
  }
  for (const message of messages) {
    progress.waiting.delete(message);
    if (machine.live) macrostep(machine, message.event, message.trigger, message.source);
  }
}

/** Takes each `onRestore`, from the outermost state in, in place of that state's `run`. */
function takeOnRestore(machine: Instance, event: Event): void {
  const stays = activeBelow(machine.root, [machine.root]).map(
    (node) => [node, node.entries] as const,
  );
  for (const [node, entries] of stays) {
    const { rules } = node;
    if (!rules.on.has(RESTORE) || !node.entered || node.entries !== entries) continue;
    // A save from its guard, update or exits is one at rest, and its restore asks `onRestore` anew.
    machine.progress.rest();
    machine.progress.event = event;
    const chosen = selectTransitions(machine, event, RESTORE, node);
    if (chosen.length === 0 || !machine.live) continue;
    machine.invoker.cancelRun(node);
    if (rules.final && !node.done) reachFinal(machine, node);
    microstep(machine, chosen, event);
  }
}

/** Enters the saved states, which are active by now, and goes on from there. */
export function resume(machine: Instance, save: Save, event: Event): void {
  const { root, progress } = machine;
  const { pending } = save;
  progress.restoring = save.data;
  announceStates(machine);
  enterStates(machine, root, event, new Set(pending?.enter));
  resumeTimers(machine, save, pending?.event ?? event);
  progress.restoring = undefined;
  if (pending) finishPending(machine, pending);
  takeOnRestore(machine, event);
}

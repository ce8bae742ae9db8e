import { warn } from '../../errors/report.js';
import type { StateNode, StateTimer } from '../definition/state-node.js';
import { subtree } from '../definition/tree.js';
import type { SavedMachine, SavedTimer } from '../definition/types.js';
import { activeBelow, changeConfiguration, leafPaths } from '../running/configuration.js';
import type { Instance } from '../running/instance.js';
import { copyJson } from './json.js';
import { pendingWork } from './pending.js';

/** The children that inactive states below `node` would return to. */
function remembered(node: StateNode, underDeep: boolean, found: string[]): string[] {
  const { history } = node.rules;
  if (node.child && !node.active && (underDeep || history)) found.push(node.child.path);
  for (const child of node.children.values()) {
    remembered(child, underDeep || history === 'deep', found);
  }
  return found;
}

/** A named delay has its length for `delay`, as the first readers of version 1 demand a time there. */
function savedTimer({ path, rules }: StateNode, { key, length, left }: StateTimer): SavedTimer {
  return typeof rules.after?.get(key)?.length === 'function'
    ? { state: path, delay: String(length), name: key, left }
    : { state: path, delay: key, left };
}

function describe(machine: Instance, states: readonly string[]): SavedMachine {
  const { root, context, progress, live } = machine;
  const data = {
    context: copyJson(context, 'context') as object,
    unset: Object.keys(context).filter((key) => context[key as keyof object] === undefined),
  };
  if (progress.restoring)
    return { ...(copyJson(progress.restoring, 'data') as SavedMachine), ...data };
  const pending = live && pendingWork(machine);
  return {
    version: 1,
    states: [...states],
    history: remembered(root, false, []),
    ...data,
    after: activeBelow(root, [root])
      .flatMap((node) => (node.timers ?? []).map((timer) => ({ node, timer })))
      .sort((a, b) => a.timer.order - b.timer.order)
      .map(({ node, timer }) => savedTimer(node, timer)),
    ...(pending && { pending }),
  };
}

export function save(machine: Instance): SavedMachine {
  const { root, progress, life } = machine;
  if (life.status === 'idle') {
    warn('A machine that has not started has nothing to save. Keep its last save, or store null.');
  }
  if (progress.phase !== 'acting') return describe(machine, machine.states);
  // An action sees the new context among the old states. The save takes the step, and then undoes it.
  const before = subtree(root).map((node) => [node, { ...node }] as const);
  try {
    progress.transitions.forEach(changeConfiguration);
    return describe(machine, leafPaths(root));
  } finally {
    for (const [node, fields] of before) Object.assign(node, fields);
  }
}

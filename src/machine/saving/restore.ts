import { CuelineError } from '../../errors/cueline-error.js';
import { refuse, show } from '../../errors/refuse.js';
import { delayOf, isRecord } from '../definition/compile.js';
import type { StateNode } from '../definition/state-node.js';
import { lookUp } from '../definition/tree.js';
import { activeBelow } from '../running/configuration.js';
import type { Instance } from '../running/instance.js';

/** Saved data that has been checked against a machine. */
export interface Save {
  readonly states: StateNode[];
  readonly history: StateNode[];
  readonly context: object;
  readonly after: { node: StateNode; key: string; left: number | null }[];
}

function bad(
  what: string,
  value: unknown,
  hint = 'what save() returned, or a plain start()',
): never {
  return refuse(`saved ${what}`, value, hint, 'invalid-save');
}

function text(what: string, value: unknown): string {
  return typeof value === 'string' ? value : bad(what, value);
}

function parse(json: string): unknown {
  try {
    // `trim` also drops the byte-order mark of a file.
    return JSON.parse(json.trim());
  } catch (cause) {
    const message = `The saved text is not whole JSON (${cause}). Use a plain start().`;
    throw new CuelineError('invalid-save', message, { cause });
  }
}

/** The key of `after` that a saved delay means, however either is spelt. */
function keyOf(node: StateNode, delay: string): string {
  if (node.rules.after?.has(delay)) return delay;
  try {
    const length = delayOf(delay, node);
    return (
      [...(node.rules.after?.keys() ?? [])].find((key) => delayOf(key, node) === length) ?? delay
    );
  } catch {
    return bad('delay', delay);
  }
}

/** Checks saved data against the states below `root`, changing nothing. */
export function readSave(root: StateNode, given: unknown): Save {
  const data = typeof given === 'string' ? parse(given) : given;
  if (!isRecord(data)) return bad('data', data);
  if (data.version !== 1)
    bad('version', data.version, 'version 1, or a Cueline as new as the data');

  const list = (key: string): unknown[] => {
    const value = data[key];
    return Array.isArray(value) ? [...value] : bad(key, value);
  };
  const state = (path: unknown): StateNode =>
    lookUp(root, text('state', path), 'the saved data', 'invalid-save');

  const states = list('states').map(state);
  if (states.length === 0) bad('states', 'none');
  const taken = new Map<StateNode, StateNode>();
  for (const leaf of states) {
    for (let node = leaf; node.parent; node = node.parent) {
      const rival = taken.get(node.parent) ?? node;
      if (rival !== node && !node.parent.parallel) {
        bad('state', leaf.path, `either it or ${show(rival.path)}`);
      }
      taken.set(node.parent, node);
    }
  }
  const after = list('after').map((timer) => {
    if (!isRecord(timer)) return bad('timer', timer);
    const { delay, left } = timer;
    if (left !== null && !(Number.isFinite(left) && (left as number) >= 0)) bad('time left', left);
    const node = timer.state === '' ? root : state(timer.state);
    return { node, key: keyOf(node, text('delay', delay)), left: left as number | null };
  });
  const context = {
    ...Object.fromEntries(list('unset').map((key) => [text('field', key), undefined])),
    ...(isRecord(data.context) ? data.context : bad('context', data.context)),
  };
  return { states, history: list('history').map(state), context, after };
}

/** Sets the timers of the active states: the saved ones in their order, then any that are new. */
export function resumeTimers({ root, invoker }: Instance, { after }: Save): void {
  const set = (node: StateNode, key: string, length: number): void => {
    const due = node.entered && node.rules.after?.has(key);
    if (due && !node.timers?.some((timer) => timer.key === key)) {
      invoker.setTimer(node, key, length);
    }
  };
  for (const { node, key, left } of after) set(node, key, left ?? Infinity);
  for (const node of activeBelow(root, [root])) {
    for (const key of node.rules.after?.keys() ?? []) set(node, key, delayOf(key, node));
  }
}

import { CuelineError } from '../../errors/cueline-error.js';
import { refuse, show } from '../../errors/refuse.js';
import { delayOf, type Fields, isRecord } from '../definition/compile.js';
import {
  ALWAYS,
  type Delayed,
  type Event,
  SET,
  type StateNode,
  TRIGGER_KEYS,
  type Transition,
} from '../definition/state-node.js';
import { lookUp, resolve } from '../definition/tree.js';
import type { Message } from '../running/progress.js';
import { candidatesFor } from '../running/select.js';
import { copyJson } from './json.js';

/** What the saved machine had yet to do. */
export interface Pending {
  readonly event: Event | undefined;
  readonly actions: Transition[];
  readonly enter: StateNode[];
  readonly done: StateNode[];
  readonly messages: Message[];
}

/** Saved data that has been checked against a machine. */
export interface Save {
  readonly states: StateNode[];
  readonly history: StateNode[];
  readonly context: object;
  readonly after: { node: StateNode; key: string; length: number; left: number | null }[];
  readonly pending: Pending | undefined;
  /** The data as it was given. */
  readonly data: object;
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

function record(what: string, value: unknown): Fields {
  return isRecord(value) ? value : bad(what, value);
}

function list(fields: Fields, key: string): unknown[] {
  const value = fields[key];
  return Array.isArray(value) ? [...value] : bad(key, value);
}

/** A field for the machine's own, so that one save can be opened again. What is not JSON is shared. */
function copyField([key, value]: [string, unknown]): [string, unknown] {
  try {
    return [key, copyJson(value, key)];
  } catch {
    return [key, value];
  }
}

function stateAt(root: StateNode, path: unknown): StateNode {
  return lookUp(root, text('state', path), 'the saved data', 'invalid-save');
}

/** The root has timers and transitions too, and the empty path. */
const stateOrRoot = (root: StateNode, path: unknown): StateNode =>
  path === '' ? root : stateAt(root, path);

function lengthOf(node: StateNode, delay: string): number {
  try {
    return delayOf(delay, node);
  } catch {
    return bad('delay', delay);
  }
}

function readTimer(root: StateNode, given: unknown): Save['after'][number] {
  const { state, delay, name = delay, left } = record('timer', given);
  if (left !== null && !(Number.isFinite(left) && (left as number) >= 0)) bad('time left', left);
  const node = stateOrRoot(root, state);
  const length = lengthOf(node, text('delay', delay));
  const saved = text('name of a delay', name);
  const { after = new Map<string, Delayed>() } = node.rules;
  // A key that is spelt another way by now is the same timer.
  const key = after.has(saved)
    ? saved
    : [...after].find(([, other]) => other.length === length)?.[0];
  return { node, key: key ?? saved, length, left: left as number | null };
}

function readEvent(given: unknown): Event {
  const fields = record('event', given);
  return { ...fields, type: text('event', fields.type) };
}

function readMessage(root: StateNode, given: unknown): Message {
  const fields = record('message', given);
  const { state, delay, key } = fields;
  const event = readEvent(fields.event);
  if (state === undefined) return { event, trigger: event.type };
  const trigger = delay === undefined ? TRIGGER_KEYS.indexOf(key as string) : text('delay', delay);
  if (trigger === -1 || (trigger === SET && state === '')) bad('key of a message', key);
  return { event, trigger, source: stateOrRoot(root, state) };
}

function readPending(root: StateNode, given: unknown): Pending {
  const fields = record('pending work', given);
  const event = fields.event === null ? undefined : readEvent(fields.event);
  const states = (key: string): StateNode[] =>
    list(fields, key).map((path) => stateOrRoot(root, path));
  const actions = list(fields, 'actions').flatMap((action) => {
    const { state, always, index } = record('action', action);
    const source = stateOrRoot(root, state);
    const candidates = candidatesFor(source, always ? ALWAYS : (event?.type ?? ''));
    // Like a timer, an action that the definition has since lost is dropped.
    return candidates.filter((_, at) => at === index).map((each) => resolve(each, source));
  });
  const messages = list(fields, 'messages').map((message) => readMessage(root, message));
  return { event, actions, enter: event ? states('enter') : [], done: states('done'), messages };
}

/** Checks saved data against the states below `root`, changing nothing. */
export function readSave(root: StateNode, given: unknown): Save {
  const data = typeof given === 'string' ? parse(given) : given;
  if (!isRecord(data)) return bad('data', data);
  if (data.version === undefined) bad('version', data.version);
  if (data.version !== 1)
    bad('version', data.version, 'version 1, or a Cueline as new as the data');

  const state = (path: unknown): StateNode => stateAt(root, path);
  const states = list(data, 'states').map(state);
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
  const after = list(data, 'after').map((timer) => readTimer(root, timer));
  const context = {
    ...Object.fromEntries(list(data, 'unset').map((key) => [text('field', key), undefined])),
    ...Object.fromEntries(Object.entries(record('context', data.context)).map(copyField)),
  };
  const pending = data.pending === undefined ? undefined : readPending(root, data.pending);
  return { states, history: list(data, 'history').map(state), context, after, pending, data };
}

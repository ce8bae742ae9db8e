import { toLifecycles } from '../../commands/steps.js';
import { CuelineError } from '../../errors/cueline-error.js';
import { refuse, show } from '../../errors/refuse.js';
import type { Steps } from '../../kernel/types.js';
import { type Duration, toMilliseconds } from '../../time/duration.js';
import { type Callback, SET, StateNode, TRIGGER_KEYS, type Transition } from './state-node.js';
import { suggest } from './suggest.js';
import { attach, checkDepth, createTransition, label, resolve } from './tree.js';

export type Fields = Record<string, unknown>;

/** What all the states of one definition have in common while it is compiled. */
interface Shared {
  /** Each transition with its state, to be resolved once all states exist. */
  readonly links: [Transition, StateNode][];
  readonly delays: Map<string, Callback>;
}

const SHARED_KEYS =
  'on run onAny onDone onError onRestore after always enter exit initial states parallel';
const ROOT_KEYS = `${SHARED_KEYS} context events delays`;
const STATE_KEYS = `${SHARED_KEYS} history final`;
const TRANSITION_KEYS = 'target guard update action';

export function isRecord(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** A definition's `run` as a function. Ready-made commands can serve one state at a time. */
function toBuilder(run: Steps, path: string): Callback {
  if (typeof run === 'function') return run as unknown as Callback;
  const readyMade = toLifecycles(run);
  return () => {
    const taken = readyMade.find((life) => life.active || life.parent);
    if (!taken) return run;
    throw new CuelineError(
      'has-parent',
      `${taken.label} in the run of ${show(path)} is in use elsewhere. Use run: () => steps.`,
    );
  };
}

/** Checks the definition of `node`, and gives it its rules and children. */
function build(node: StateNode, definition: unknown, shared: Shared): void {
  const { links, delays } = shared;
  const bad = (what: string, value: unknown, hint: string): never =>
    refuse(`${what} of ${label(node)}`, value, hint, 'invalid-definition');

  const record = (what: string, value: unknown, keys?: string): Fields => {
    if (!isRecord(value)) return bad(what, value, 'an object');
    const known = keys?.split(' ');
    const stray = known && Object.keys(value).find((key) => !known.includes(key));
    if (stray === undefined) return value;
    const message = `Unknown key ${show(stray)} in ${label(node)}.${suggest(stray, known ?? [])}`;
    throw new CuelineError('invalid-definition', message);
  };

  const callback = (fields: Fields, key: string): Callback | undefined =>
    fields[key] === undefined || typeof fields[key] === 'function'
      ? (fields[key] as Callback | undefined)
      : bad(key, fields[key], 'a function');

  const transitions = (value: unknown): Transition[] =>
    [value === undefined ? [] : value].flat().map((item) => {
      const fields =
        typeof item === 'string' ? { target: item } : record('transition', item, TRANSITION_KEYS);
      const { target } = fields;
      const transition = createTransition({
        target:
          target === undefined || typeof target === 'string'
            ? target
            : bad('target', target, "a state's name"),
        guard: callback(fields, 'guard'),
        update: callback(fields, 'update'),
        action: callback(fields, 'action'),
      });
      links.push([transition, node]);
      return transition;
    });

  const fields = record('definition', definition, node.parent ? STATE_KEYS : ROOT_KEYS);
  const { on = {}, states = {}, context = {}, after, run, initial, history } = fields;
  const { rules, children } = node;
  if (typeof context !== 'function') record('context', context);
  for (const [name, delay] of Object.entries(record('delays', fields.delays ?? {}))) {
    const length =
      typeof delay !== 'function' && toMilliseconds(delay as Duration, `delay ${show(name)}`);
    delays.set(name, length === false ? (delay as Callback) : () => length);
  }
  node.parallel = Boolean(fields.parallel);
  rules.final = Boolean(fields.final);
  rules.enter = callback(fields, 'enter');
  rules.exit = callback(fields, 'exit');
  rules.run = run ? toBuilder(run as Steps, node.path) : undefined;
  rules.eventless = fields.always !== undefined;
  rules.history =
    history === undefined || history === 'shallow' || history === 'deep'
      ? history
      : bad('history', history, '"shallow" or "deep"');

  for (const [trigger, value] of [
    ...Object.entries(record('on', on)),
    ...TRIGGER_KEYS.slice(0, SET).map((key, trigger) => [trigger, fields[key]] as const),
  ]) {
    if (value !== undefined) rules.on.set(trigger, transitions(value));
  }
  for (const [delay, value] of after === undefined ? [] : Object.entries(record('after', after))) {
    const length = delays.get(delay) ?? delayOf(delay, node, delays);
    rules.after ??= new Map();
    rules.after.set(delay, { length, transitions: transitions(value) });
  }
  for (const [name, value] of Object.entries(record('states', states))) {
    if (!name || name.includes('.')) bad('child', name, 'a name that has no dot');
    checkDepth(node.depth + 1, name);
    const child = new StateNode();
    child.name = name;
    attach(node, child);
    build(child, value, shared);
    if (!child.rules.eventless) continue;
    rules.eventless = true;
    rules.eventlessChildren.push(name);
  }

  if (children.size === 0 && !node.parent) bad('states', fields.states, 'at least one state');
  if (children.size > 0 && rules.final) bad('final', true, 'it on a state with no children');
  if (initial === undefined && (node.parallel || children.size === 0)) return;
  if (node.parallel) bad('initial', initial, 'either initial or parallel');
  if (typeof initial !== 'string') bad('initial', initial, "a child's name");
  rules.initial = initial as string;
  if (children.has(rules.initial)) return;
  const hint = suggest(rules.initial, children.keys());
  const message = `No state ${show(initial)} for the initial of ${label(node)}.${hint}`;
  throw new CuelineError('unknown-state', message);
}

/** The milliseconds in a key of `after`. Keys are text, so `Infinity` and `1e21` arrive as such. */
export function delayOf(key: string, node: StateNode, named?: Map<string, unknown>): number {
  try {
    return toMilliseconds(
      String(Number(key)) === key ? Number(key) : key,
      `after of ${label(node)}`,
    );
  } catch (error) {
    if (!named?.size) throw error;
    const message = `No delay ${show(key)} for the after of ${label(node)}.${suggest(key, named.keys())}`;
    throw new CuelineError('invalid-duration', message);
  }
}

/** The tree of states that a definition describes. Throws for any mistake in it. */
export function compile(definition: unknown): StateNode {
  const root = new StateNode();
  const links: [Transition, StateNode][] = [];
  build(root, definition, { links, delays: new Map() });
  for (const [transition, source] of links) resolve(transition, source);
  return root;
}

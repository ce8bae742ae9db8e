import { refuse } from '../../errors/refuse.js';
import { watched } from '../../kernel/callbacks.js';
import {
  ALWAYS,
  ANY,
  type Event,
  SET,
  type StateNode,
  type Transition,
  type Trigger,
} from '../definition/state-node.js';
import { contains, createTransition, resolve } from '../definition/tree.js';
import type { Instance } from './instance.js';

/** One search for transitions, and what it has found. */
interface Search {
  readonly machine: Instance;
  readonly event: Event;
  readonly trigger: Trigger;
  readonly chosen: Transition[];
}

const NONE: readonly Transition[] = [];

/** Carries what a guard threw out of a selection, apart from the engine's own errors. */
class GuardFailure {
  readonly error: unknown;

  constructor(error: unknown) {
    this.error = error;
  }
}

function passes({ guard }: Transition, { machine, event }: Search): unknown {
  try {
    const verdict = !guard || watched(machine, guard(machine.args(event)));
    if (verdict instanceof Promise) refuse('result of guard', verdict, 'a guard that is not async');
    return verdict;
  } catch (error) {
    throw new GuardFailure(error);
  }
}

/**
 * Whether `transition` would leave a state that one of `chosen` leaves. Their domains are apart and
 * in document order, so only the last can overlap with its own.
 */
function conflicts({ domain }: Transition, chosen: Transition[]): boolean {
  const last = domain && chosen.findLast((other) => other.domain)?.domain;
  return !!last && (contains(last, domain) || contains(domain, last));
}

/** The transitions of `node` that `trigger` may take, in order. `onAny` follows an event's own. */
export function candidatesFor({ rules }: StateNode, trigger: Trigger): readonly Transition[] {
  const own = rules.on.get(trigger) ?? NONE;
  const any = typeof trigger === 'string' && rules.on.get(ANY);
  return any ? [...own, ...any] : own;
}

/** Chooses the first of `candidates` whose guard passes. Returns whether one did. */
function pick(source: StateNode, candidates: readonly Transition[], search: Search): boolean {
  const { chosen } = search;
  for (const transition of candidates) {
    if (!passes(transition, search)) continue;
    resolve(transition, source);
    if (chosen.length === 0 || !conflicts(transition, chosen)) chosen.push(transition);
    return true;
  }
  return false;
}

/**
 * SCXML's selection: each active leaf takes the nearest enabled transition at or above it. Children
 * are asked before their parent, so in a conflict the first always wins. Returns whether every leaf
 * below `node` has found one.
 */
function select(node: StateNode, search: Search): boolean {
  const { children, rules } = node;
  let served = 0;
  if (!node.parallel) {
    if (node.child?.active && select(node.child, search)) return true;
  } else if (search.trigger === ALWAYS) {
    // This search follows every step, so it passes over the regions that have no `always`.
    for (const name of rules.eventlessChildren) {
      const region = children.get(name);
      if (region && select(region, search)) served++;
    }
  } else {
    for (const region of children.values()) if (select(region, search)) served++;
  }
  if (served > 0 && served === children.size) return true;
  return pick(node, candidatesFor(node, search.trigger), search);
}

/** The way to `target`, as if the nearest active state on it had a transition there. */
function jumpTo(target: StateNode): Transition {
  let source = target;
  while (source.parent && !source.parent.active) source = source.parent;
  return resolve(createTransition({ target }), source);
}

/**
 * The transitions that `event` enables: anywhere, or with `source` only there. For a `source`, a
 * `trigger` that is text is a key of its `after`.
 */
export function selectTransitions(
  machine: Instance,
  event: Event,
  trigger: Trigger,
  source?: StateNode,
): Transition[] {
  const search: Search = { machine, event, trigger, chosen: [] };
  try {
    if (!source) select(machine.root, search);
    else if (trigger === SET) return [jumpTo(source)];
    else if (typeof trigger === 'number') pick(source, candidatesFor(source, trigger), search);
    else pick(source, source.rules.after?.get(trigger)?.transitions ?? NONE, search);
    return search.chosen;
  } catch (thrown) {
    if (!(thrown instanceof GuardFailure)) throw thrown;
    machine.report(thrown.error);
    return [];
  }
}

/**
 * `selectTransitions` for the usual case, with nothing to allocate or to ask: one active leaf, whose nearest
 * list of transitions is a single one with no guard. Returns that list, or nothing in any other case.
 */
export function selectPlain(root: StateNode, trigger: Trigger): Transition[] | undefined {
  let leaf = root;
  while (!leaf.parallel && leaf.child?.active) leaf = leaf.child;
  for (let node = leaf.parallel ? undefined : leaf; node; node = node.parent) {
    const candidates = node.rules.on.get(trigger);
    if (!candidates && !node.rules.on.has(ANY)) continue;
    const only = candidates?.length === 1 ? candidates[0] : undefined;
    if (!only || only.guard) break;
    resolve(only, node);
    return candidates;
  }
  return undefined;
}

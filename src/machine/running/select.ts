import { refuse } from '../../errors/refuse.js';
import type {
  CallbackArgs,
  Event,
  StateNode,
  Transition,
  Trigger,
} from '../definition/state-node.js';
import { contains, resolve } from '../definition/tree.js';
import type { Instance } from './instance.js';

/** Carries what a guard threw out of a selection, apart from the engine's own errors. */
class GuardFailure {
  readonly error: unknown;

  constructor(error: unknown) {
    this.error = error;
  }
}

function passes({ guard }: Transition, args: CallbackArgs): unknown {
  try {
    const verdict = !guard || guard(args);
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

/** Adds the first of `candidates` whose guard passes to `chosen`. Returns whether one passed. */
function pick(
  source: StateNode,
  candidates: readonly Transition[] | undefined,
  args: CallbackArgs,
  chosen: Transition[],
): boolean {
  if (!candidates) return false;
  for (const transition of candidates) {
    if (!passes(transition, args)) continue;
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
function select(
  node: StateNode,
  trigger: Trigger,
  args: CallbackArgs,
  chosen: Transition[],
): boolean {
  let served = false;
  if (node.parallel) {
    served = node.children.size > 0;
    for (const region of node.children.values()) {
      if (!select(region, trigger, args, chosen)) served = false;
    }
  } else if (node.child?.active) {
    served = select(node.child, trigger, args, chosen);
  }
  return served || pick(node, node.rules.on.get(trigger), args, chosen);
}

/** The transitions that `event` enables: anywhere, or with `source` only there. */
export function selectTransitions(
  machine: Instance,
  event: Event,
  trigger: Trigger,
  source?: StateNode,
): Transition[] {
  const chosen: Transition[] = [];
  const args = machine.args(event);
  try {
    if (source) pick(source, candidatesOf(source, trigger), args, chosen);
    else select(machine.root, trigger, args, chosen);
    return chosen;
  } catch (thrown) {
    if (!(thrown instanceof GuardFailure)) throw thrown;
    machine.report(thrown.error);
    return [];
  }
}

/** A state is asked alone for what its own work causes, and there a text is a key of `after`. */
function candidatesOf({ rules }: StateNode, trigger: Trigger): Transition[] | undefined {
  return typeof trigger === 'string' ? rules.after?.get(trigger) : rules.on.get(trigger);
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
    if (!candidates) continue;
    const only = candidates.length === 1 ? candidates[0] : undefined;
    if (!only || only.guard) break;
    resolve(only, node);
    return candidates;
  }
  return undefined;
}

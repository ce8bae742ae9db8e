import { CuelineError, type ErrorCode } from '../../errors/cueline-error.js';
import { show } from '../../errors/refuse.js';
import { MAX_DEPTH } from '../../kernel/limits.js';
import type { StateNode, Transition } from './state-node.js';
import { suggest } from './suggest.js';

/** Counts the edits of all trees. A target that was looked up before the latest is stale. */
let revision = 0;

export function edited(): void {
  revision++;
}

/** How errors speak of a state. */
export function label(node: StateNode): string {
  return node.parent || node.name ? `state ${show(node.path || node.name)}` : 'the machine';
}

/** `node` and all below it, in document order. */
export function subtree(node: StateNode, found: StateNode[] = []): StateNode[] {
  found.push(node);
  for (const child of node.children.values()) subtree(child, found);
  return found;
}

/** Whether `node` is `ancestor` or lies below it. */
export function contains(ancestor: StateNode, node: StateNode | undefined): boolean {
  while (node && node !== ancestor) node = node.parent;
  return node === ancestor;
}

/** Whether its parent still counts it as a child. A removed state keeps `parent` for a while. */
export function isAttached(node: StateNode): boolean {
  return node.parent?.children.get(node.name) === node;
}

/** Whether `node` is one of the states of `root` now. */
export function belongs(root: StateNode, node: StateNode): boolean {
  while (isAttached(node)) node = node.parent as StateNode;
  return node === root;
}

export function rootOf(node: StateNode): StateNode {
  while (node.parent) node = node.parent;
  return node;
}

export function checkDepth(depth: number, name: string): void {
  if (depth <= MAX_DEPTH) return;
  const message = `State ${show(name)} is nested more than ${MAX_DEPTH} deep. Use fewer levels.`;
  throw new CuelineError('depth', message);
}

/** Makes `node`, with all below it, the last child of `parent`. */
export function attach(parent: StateNode, node: StateNode): void {
  parent.children.set(node.name, node);
  node.parent = parent;
  for (const each of subtree(node)) {
    const { path, depth } = each.parent as StateNode;
    each.path = path ? `${path}.${each.name}` : each.name;
    each.depth = depth + 1;
    each.soleLeaf = undefined;
  }
  edited();
}

/** The state at a dotted path below `node`. */
export function descend(node: StateNode, path: string): StateNode | undefined {
  return (
    node.children.get(path) ??
    String(path)
      .split('.')
      .reduce<StateNode | undefined>((above, name) => above?.children.get(name), node)
  );
}

/** The state at `path` below `scope`, or else below the nearest ancestor that has one. */
export function lookUp(
  scope: StateNode,
  path: string,
  user: string,
  code: ErrorCode = 'unknown-state',
): StateNode {
  for (let above: StateNode | undefined = scope; above; above = above.parent) {
    const found = descend(above, path);
    if (found) return found;
  }
  const paths = subtree(rootOf(scope))
    .slice(1)
    .map((node) => node.path);
  throw new CuelineError(code, `No state ${show(path)} for ${user}.${suggest(path, paths)}`);
}

export function createTransition({
  target,
  guard,
  update,
  action,
}: Partial<Transition>): Transition {
  return {
    target,
    guard,
    update,
    action,
    source: undefined,
    to: undefined,
    domain: undefined,
    revision: -1,
  };
}

/** Brings `source`, `to` and `domain` up to date. Throws if the target does not exist. */
export function resolve(transition: Transition, source: StateNode): Transition {
  const { target } = transition;
  if (transition.revision === revision) return transition;
  transition.source = source;
  if (target === undefined) return transition;
  let domain = source.parent ?? source;
  const to =
    typeof target !== 'string' && belongs(rootOf(source), target)
      ? target
      : lookUp(
          domain,
          typeof target === 'string' ? target : target.name,
          `a transition of ${label(source)}`,
        );
  // SCXML's domain: the nearest ancestor of both ends that is not parallel.
  while (domain.parent && (domain.parallel || !contains(domain, to.parent))) domain = domain.parent;
  transition.to = to;
  transition.domain = domain;
  transition.revision = revision;
  return transition;
}

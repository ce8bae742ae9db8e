import type { StateNode, Transition } from '../definition/state-node.js';

// The configuration is the set of active states. Nothing here calls a user's code, so to callbacks
// a change of it is atomic.

/** The active states below `node`, in document order. */
export function activeBelow(node: StateNode, found: StateNode[] = []): StateNode[] {
  if (node.parallel) {
    for (const region of node.children.values()) {
      if (!region.active) continue;
      found.push(region);
      activeBelow(region, found);
    }
  } else if (node.child?.active) {
    found.push(node.child);
    activeBelow(node.child, found);
  }
  return found;
}

/** Has the next `activateBelow` lead to `target`. */
export function routeTo(target: StateNode, domain?: StateNode): void {
  for (let node = target; node !== domain && node.parent; node = node.parent) {
    node.parent.nextChild = node;
  }
}

/** Activates the route below `node`, or else history or defaults. */
export function activateBelow(node: StateNode, byHistory = false): void {
  const { nextChild, children, rules } = node;
  if (children.size === 0) return;
  node.nextChild = undefined;
  const deep = !nextChild && (byHistory || rules.history === 'deep');
  if (node.parallel) {
    for (const region of children.values()) activate(region, deep);
  } else {
    node.child =
      nextChild ??
      (deep || rules.history ? node.child : undefined) ??
      children.get(rules.initial as string) ??
      (children.values().next().value as StateNode);
    activate(node.child, deep);
  }
}

export function activate(node: StateNode, byHistory = false): void {
  node.active = true;
  node.done = false;
  node.timers = undefined;
  activateBelow(node, byHistory);
}

export function deactivate(node: StateNode | undefined): void {
  for (; node?.active; node = node.child) {
    node.active = false;
    if (node.parallel) for (const region of node.children.values()) deactivate(region);
  }
}

/** Replaces the active states within a transition's domain by those that it leads to. */
export function changeConfiguration({ to, domain }: Transition): void {
  if (!to || !domain) return;
  if (domain.parallel) for (const region of domain.children.values()) deactivate(region);
  else deactivate(domain.child);
  routeTo(to, domain);
  activateBelow(domain);
}

/** The paths of the active leaves below `top`, frozen. Returns `previous` if it holds the same. */
export function leafPaths(top: StateNode, previous?: readonly string[]): readonly string[] {
  let node = top;
  while (!node.parallel && node.child?.active) node = node.child;
  if (!node.parallel || node.children.size === 0) {
    node.soleLeaf ??= Object.freeze(node.parent ? [node.path] : []);
    return node.soleLeaf;
  }
  const paths = activeBelow(node)
    .filter((leaf) => leaf.children.size === 0)
    .map((leaf) => leaf.path);
  const same = paths.length === previous?.length && paths.every((path, i) => path === previous[i]);
  return same ? previous : Object.freeze(paths);
}

/** Whether the children of `node` have reached their final states. */
export function isDone(node: StateNode): boolean {
  if (!node.parallel) return node.child?.done ?? false;
  // A region that has finished is not asked again until all have, which keeps their endings linear.
  const busy = node.busyRegions ?? [];
  for (let region = busy.at(-1); region; region = busy.at(-1)) {
    if (region.active && isBusy(region)) return false;
    busy.pop();
  }
  node.busyRegions = [...node.children.values()].filter(isBusy);
  return node.busyRegions.length === 0;
}

const isBusy = (region: StateNode): boolean => !region.done && !isDone(region);

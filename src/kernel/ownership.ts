import type { Lifecycle } from './internal/runner.js';

/** Makes `life` the youngest running child of its owner. */
export function link(life: Lifecycle): void {
  const { owner } = life;
  if (!owner) return;
  const first = owner.firstChild ?? life;
  const last = first.previousSibling ?? life;
  if (first !== life) last.nextSibling = life;
  owner.firstChild = first;
  life.previousSibling = last;
  first.previousSibling = life;
}

export function unlink(life: Lifecycle): void {
  const { owner, nextSibling } = life;
  if (!owner) return;
  const previous = life.previousSibling as Lifecycle;
  const first = owner.firstChild as Lifecycle;
  if (first === life) owner.firstChild = nextSibling;
  else previous.nextSibling = nextSibling;
  (nextSibling ?? first).previousSibling = previous;
  life.nextSibling = undefined;
  life.previousSibling = undefined;
}

/** The children that run below `life`, oldest first. */
export function runningChildren(life: Lifecycle | undefined): Lifecycle[] {
  const children: Lifecycle[] = [];
  for (let child = life?.firstChild; child; child = child.nextSibling) children.push(child);
  return children;
}

/** `life` and the commands above it, nearest first. */
export function lineage(life: Lifecycle | undefined): Lifecycle[] {
  const line: Lifecycle[] = [];
  for (; life; life = life.owner) line.push(life);
  return line;
}

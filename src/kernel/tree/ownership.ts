import type { Lifecycle } from '../lifecycle.js';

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

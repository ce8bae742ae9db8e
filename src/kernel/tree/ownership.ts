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

/** `root` and all that runs below it, each before its children. */
export function runningTree(root: Lifecycle): Lifecycle[] {
  const tree = [root];
  for (let life = root.firstChild; life; ) {
    tree.push(life);
    let next = life.firstChild;
    for (; !next && life !== root; life = life.owner as Lifecycle) next = life.nextSibling;
    life = next;
  }
  return tree;
}

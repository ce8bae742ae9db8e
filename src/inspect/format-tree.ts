import { warnOfSurplus } from '../errors/mistakes.js';
import { refuse } from '../errors/refuse.js';
import type { InspectedNode } from './types.js';

const round = (time: number): number => Math.round(time * 10) / 10;

function describe(node: InspectedNode): string {
  const { kind, name, status, position, duration, loop = 0, loopCount = 1, timeScale } = node;
  const title = name === null ? kind : `${kind} ${JSON.stringify(name)}`;
  if (node.active !== undefined) return node.active ? `${title} active` : title;
  const words = [title, status];
  if (node.size !== undefined) words.push(`${node.size} waiting`);
  else if (duration) words.push(`${round(position)}/${round(duration)} ms`);
  else if (position > 0) words.push(`${round(position)} ms`);
  if (loopCount !== 1) words.push(`lap ${loop + 1}/${loopCount < 0 ? '∞' : loopCount}`);
  if (timeScale !== 1) words.push(`×${timeScale}`);
  return words.join(' ');
}

/**
 * Prints what `inspect` returned, one node a line.
 *
 * @example
 * formatTree(inspect(serial([wait(100)]).named('intro')));
 * // serial "intro" idle 0/100 ms
 * // └─ wait idle 0/100 ms
 */
export function formatTree(tree: InspectedNode, ...surplus: []): string {
  warnOfSurplus(surplus, 'formatTree(tree)');
  if (!Array.isArray(tree?.children)) refuse('tree', tree, 'what inspect() returned');
  const lines: string[] = [];
  const stack = [{ node: tree, branch: '', indent: '' }];
  for (let top = stack.pop(); top; top = stack.pop()) {
    const { node, branch, indent } = top;
    lines.push(branch + describe(node));
    for (const [fromEnd, child] of node.children.toReversed().entries()) {
      const [own, below] = fromEnd === 0 ? ['└─ ', '   '] : ['├─ ', '│  '];
      stack.push({ node: child, branch: indent + own, indent: indent + below });
    }
  }
  return lines.join('\n');
}

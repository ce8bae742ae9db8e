import { AbstractCommand } from '../../commands/abstract-command.js';
import { toLifecycle } from '../../commands/steps.js';
import { CuelineError } from '../../errors/cueline-error.js';
import { warnOfUnknown } from '../../errors/mistakes.js';
import { invalid, refuse, show } from '../../errors/refuse.js';
import { warn } from '../../errors/report.js';
import type { Lifecycle } from '../../kernel/lifecycle.js';
import type { Step } from '../../kernel/types.js';
import { checkPriority } from '../checks.js';

/** A node of a `graph` that has more than a step. */
export interface GraphNode<Name extends string = string> {
  /** The step. Its `input` holds the values of its needs, by name. */
  run: Step;
  /** The nodes that have to end before it starts. */
  needs?: readonly Name[];
  /** Of the nodes that are ready, the higher starts first. The default is 0. */
  priority?: number;
}

/** A node, linked to the others both ways. */
export interface Vertex {
  readonly name: string;
  readonly index: number;
  readonly life: Lifecycle;
  readonly priority: number;
  readonly needs: Vertex[];
  readonly dependents: Vertex[];
}

const NAMED_STEPS = 'an object of named steps';
const NODE_KEYS = ['run', 'needs', 'priority'];

function toNode(name: string, node: Step | GraphNode): GraphNode {
  if (typeof node === 'function' || node instanceof AbstractCommand) return { run: node };
  const { run, needs = [] } = (node ?? {}) as GraphNode;
  if (!run) refuse(`node ${show(name)}`, node, 'a step, or { needs, run }', 'invalid-step');
  if (!Array.isArray(needs)) refuse(`needs of ${show(name)}`, needs, 'an array of names');
  warnOfUnknown(node, NODE_KEYS, `key of node ${show(name)}`);
  return node as GraphNode;
}

function refuseCycles(vertices: readonly Vertex[]): void {
  const unmet = vertices.map(({ needs }) => needs.length);
  const reached = vertices.filter(({ needs }) => needs.length === 0);
  for (const { dependents } of reached) {
    for (const next of dependents) if (--(unmet[next.index] as number) === 0) reached.push(next);
  }
  // Each node that was not reached needs another such, so following them has to come round.
  const stuck = ({ index }: Vertex): boolean => unmet[index] !== 0;
  const trail = new Set<Vertex>();
  let vertex = vertices.find(stuck);
  for (; vertex && !trail.has(vertex); vertex = vertex.needs.find(stuck)) trail.add(vertex);
  if (!vertex) return;
  const walk = [...trail];
  const path = [...walk.slice(walk.indexOf(vertex)), vertex].map(({ name }) => name).join(' -> ');
  throw new CuelineError('cycle', `The graph has a cycle: ${path}. Remove one of these needs.`);
}

/** Checks and links the nodes of a graph. */
export function planGraph(nodes: Record<string, Step | GraphNode>): Vertex[] {
  if (!nodes || typeof nodes !== 'object' || Array.isArray(nodes)) {
    refuse('graph', nodes, NAMED_STEPS);
  }
  // A command or a `Map` has no entries to find, and would make an empty graph.
  if (Symbol.iterator in nodes) warn(invalid('graph', nodes, NAMED_STEPS));
  const entries = Object.entries(nodes).map(([name, node], index) => {
    const { run, needs, priority } = toNode(name, node);
    const life = toLifecycle(run);
    const vertex = {
      name,
      index,
      life,
      priority: checkPriority(priority),
      needs: [],
      dependents: [],
    };
    return { vertex: vertex as Vertex, needs };
  });
  const byName = new Map(entries.map(({ vertex }) => [vertex.name, vertex]));
  for (const { vertex, needs } of entries) {
    for (const name of new Set(needs)) {
      const need =
        byName.get(name) ??
        refuse(`need of ${show(vertex.name)}`, name, "another node's name", 'unknown-step');
      vertex.needs.push(need);
      need.dependents.push(vertex);
    }
  }
  const vertices = [...byName.values()];
  refuseCycles(vertices);
  return vertices;
}

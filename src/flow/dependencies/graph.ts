import { warnOfSurplus } from '../../errors/mistakes.js';
import { checkLimit, checkOptions } from '../../errors/refuse.js';
import { kind, lifecycle } from '../../kernel/hooks.js';
import { resultIn } from '../../kernel/outcome.js';
import { adopt } from '../../kernel/tree/members.js';
import type { Command, Step, StepValue } from '../../kernel/types.js';
import { Pool } from '../pool.js';
import { PriorityQueue } from '../priority-queue.js';
import { type GraphNode, planGraph, type Vertex } from './graph-plan.js';

/** Options of `graph`. */
export interface GraphOptions {
  /** The most nodes that run at once. The default is no limit. */
  limit?: number;
}

type GraphValues<N> = {
  -readonly [K in keyof N]: StepValue<N[K] extends { run: infer S } ? S : N[K]>;
};

class Graph<T> extends Pool<T> {
  readonly #vertices: Vertex[];
  readonly #limit: number;
  #ready = new PriorityQueue<Vertex>();
  /** By index: how many of a node's needs have yet to end, and its value. */
  #unmet: number[] = [];
  #values: unknown[] = [];

  constructor(vertices: Vertex[], limit: number) {
    super();
    this.#vertices = vertices;
    this.#limit = limit;
    adopt(
      this[lifecycle],
      vertices.map(({ life }) => life),
    );
    for (const { life, name } of vertices) life.name ??= name;
  }

  get [kind](): string {
    return 'graph';
  }

  protected prepare(): void {
    this.#ready = new PriorityQueue();
    this.#unmet = this.#vertices.map(({ needs }) => needs.length);
    this.#values = this.#vertices.map(() => undefined);
    for (const vertex of this.#vertices) this.#offer(vertex);
  }

  protected advance(): void {
    const vertex = this.#ready.first;
    if (!vertex && this.running === 0) {
      this.conclude({ status: 'completed', value: this.#valuesOf(this.#vertices) });
    }
    if (!vertex || this.running >= this.#limit) return;
    this.#ready.remove(vertex);
    const input = vertex.needs.length > 0 ? this.#valuesOf(vertex.needs) : this[lifecycle].input;
    this.startChild(vertex.life, input, (outcome) => {
      this.#values[vertex.index] = resultIn(outcome);
      for (const dependent of vertex.dependents) {
        (this.#unmet[dependent.index] as number)--;
        this.#offer(dependent);
      }
    });
  }

  #offer(vertex: Vertex): void {
    if (this.#unmet[vertex.index] === 0) this.#ready.add(vertex, -vertex.priority, vertex.index);
  }

  #valuesOf(vertices: readonly Vertex[]): Record<string, unknown> {
    return Object.fromEntries(vertices.map(({ name, index }) => [name, this.#values[index]]));
  }
}

/**
 * Runs each node once, as soon as those that it needs have ended. Its value is theirs, by name.
 *
 * @example
 * graph({
 *   user: loadUser,
 *   posts: { needs: ['user'], run: ({ input }: StepContext<{ user: User }>) => postsOf(input.user) },
 * });
 */
export function graph<Name extends string, const N extends Record<string, Step | GraphNode>>(
  // The names are inferred on their own, as they are known before the functions' types are.
  nodes: N & Record<Name, Step | GraphNode<NoInfer<Name>>>,
  options: GraphOptions = {},
  ...surplus: []
): Command<GraphValues<N>> {
  warnOfSurplus(surplus, 'graph(nodes, options)');
  const limit = checkLimit('limit', checkOptions(options, ['limit']).limit ?? Infinity);
  return new Graph(planGraph(nodes), limit);
}

import type { StateNode } from '../definition/state-node.js';
import { leafPaths } from './configuration.js';

/** Below this many leaves, a walk over all of them costs less than an index. */
const MANY = 16;

/**
 * The paths of a machine's active leaves. Among many regions, a change in one is noted in place,
 * and the frozen list is made only when it is asked for, so that a step costs what it changes.
 */
export class Leaves {
  first = '';
  many = false;
  #frozen: readonly string[] | undefined = [];
  #list: readonly string[] = [];
  #places: Map<string, number> | undefined;

  get paths(): readonly string[] {
    this.#frozen ??= Object.freeze(this.#list.slice());
    return this.#frozen;
  }

  /** Reads them anew from the tree. Returns whether they have changed. */
  update(root: StateNode): boolean {
    const before = this.paths;
    const after = leafPaths(root, before);
    this.#frozen = after;
    this.#list = after;
    this.#places = undefined;
    this.first = after[0] ?? '';
    this.many = after.length >= MANY;
    return after !== before;
  }

  /** Puts `after` in the place of the neighbours `before`. Returns false if they do not fit. */
  replace(before: readonly string[], after: readonly string[]): boolean {
    if (!this.#places) {
      this.#list = [...this.#list];
      this.#places = new Map(this.#list.map((path, place) => [path, place]));
    }
    const list = this.#list as string[];
    const start = this.#places.get(before[0] as string) ?? -1;
    if (before.length !== after.length || list[start] !== before[0]) return false;
    for (const [index, path] of after.entries()) {
      if (list[start + index] === path) continue;
      list[start + index] = path;
      this.#places.set(path, start + index);
      this.#frozen = undefined;
    }
    this.first = list[0] as string;
    return true;
  }
}

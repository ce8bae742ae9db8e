import type { Lifecycle } from '../../kernel/lifecycle.js';
import { emptyList } from '../../kernel/tree/member-list.js';
import { listOf } from './enumerator.js';

/** The values of removed steps stay until there are this many more values than steps. */
const SLACK = 100;

/** The values of a series' steps in one lap. There are never many more of them than it has steps. */
export class Results {
  /** Steps are given this very array, which goes on growing. */
  readonly values: unknown[] = [];
  readonly #sources = emptyList<Lifecycle>();

  add(series: Lifecycle, member: Lifecycle, value: unknown): void {
    const { values } = this;
    const sources = this.#sources;
    sources.push(member);
    if (values.push(value) <= 2 * listOf(series).size + SLACK) return;
    let kept = 0;
    for (const [index, source] of sources.entries()) {
      if (source.parent !== series) continue;
      values[kept] = values[index];
      sources[kept++] = source;
    }
    this.cutTo(kept);
  }

  /** After a jump back, forgets the values of the steps from `index` on, which are to play again. */
  dropFrom(series: Lifecycle, index: number): void {
    const list = listOf(series);
    const isBefore = (source: Lifecycle): boolean =>
      source.parent === series && list.indexOf(source) < index;
    this.cutTo(this.#sources.findLastIndex(isBefore) + 1);
  }

  cutTo(size: number): void {
    this.values.length = size;
    this.#sources.length = size;
  }
}

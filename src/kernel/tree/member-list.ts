/** An edit moves the items of one chunk, and a look-up passes whole chunks. This balances the two. */
const CHUNK = 256;

/**
 * An array for the members of one of many groups. V8 learns that the arrays of a literal outlive a
 * collection, and makes them in the old heap. From there even a dead one keeps its whole tree alive
 * until the next full collection, which doubles the cost of short sequences.
 */
export const emptyList = <T>(): T[] => Array.of();

/** A list that can be edited anywhere, however long it is. A short one is a single array. */
export class MemberList<T> {
  size = 0;
  /** How deep the members nest. It only ever grows. */
  height = 0;
  /** What the playhead has worked out about the members, and has recorded of its moves. */
  plan: object | undefined;
  journal: object | undefined;
  /** The first member of each name. Whatever may change that drops it. */
  byName: Map<string | undefined, T> | undefined;
  /** Whether two members had one name when `byName` was made. */
  namesRepeat = false;
  readonly #chunks = Array.of(emptyList<T>());
  /** The chunk that was used last, and the index of its first item. The next use is mostly near. */
  #chunkIndex = 0;
  #chunkStart = 0;
  /** These two are made when they are first needed. */
  #chunkOf: Map<T, T[]> | undefined;
  #array: T[] | undefined;

  at(index: number): T | undefined {
    return this.#chunkAt(index)[index - this.#chunkStart];
  }

  indexOf(item: T): number {
    const chunks = this.#chunks;
    if (chunks.length === 1) return (chunks[0] as T[]).indexOf(item);
    this.#chunkOf ??= new Map(
      chunks.flatMap((chunk) => chunk.map((each) => [each, chunk] as const)),
    );
    const own = this.#chunkOf.get(item);
    let start = 0;
    for (const chunk of chunks) {
      if (chunk === own) return start + own.indexOf(item);
      start += chunk.length;
    }
    return -1;
  }

  insert(index: number, item: T): void {
    const chunk = this.#chunkAt(index);
    if (index === this.size) chunk.push(item);
    else chunk.splice(index - this.#chunkStart, 0, item);
    this.#chunkOf?.set(item, chunk);
    this.#array = undefined;
    this.size++;
    if (chunk.length < 2 * CHUNK) return;
    const half = chunk.splice(CHUNK);
    this.#chunks.splice(this.#chunkIndex + 1, 0, half);
    for (const each of half) this.#chunkOf?.set(each, half);
  }

  remove(index: number): T {
    const chunk = this.#chunkAt(index);
    const [item] = chunk.splice(index - this.#chunkStart, 1) as [T];
    this.#chunkOf?.delete(item);
    this.#array = undefined;
    if (--this.size > 0 && chunk.length === 0) {
      this.#chunks.splice(this.#chunkIndex, 1);
      this.#chunkIndex = 0;
      this.#chunkStart = 0;
    }
    return item;
  }

  /** The items in order. An edit may change the array. */
  toArray(): readonly T[] {
    this.#array ??= this.#chunks.length === 1 ? (this.#chunks[0] as T[]) : this.#chunks.flat();
    return this.#array;
  }

  /** The chunk that holds `index`, or past the end, the last. */
  #chunkAt(index: number): T[] {
    const chunks = this.#chunks;
    while (index < this.#chunkStart) this.#chunkStart -= (chunks[--this.#chunkIndex] as T[]).length;
    for (;;) {
      const chunk = chunks[this.#chunkIndex] as T[];
      if (index < this.#chunkStart + chunk.length || chunk === chunks.at(-1)) return chunk;
      this.#chunkStart += chunk.length;
      this.#chunkIndex++;
    }
  }
}

import { type Deadline, DeadlineHeap } from '../time/deadline-heap.js';

interface Place<T> extends Deadline {
  readonly item: T;
}

function ignore(): void {}

/** Items by a number, the lowest first, on the clocks' heap: any can leave in O(log n). */
export class PriorityQueue<T> {
  readonly #heap = new DeadlineHeap();
  readonly #places = new Map<T, Place<T>>();

  get first(): T | undefined {
    return (this.#heap.entries[0] as Place<T> | undefined)?.item;
  }

  /** The number of the first. */
  get lowest(): number {
    return this.#heap.entries[0]?.due ?? Infinity;
  }

  /** `order` breaks ties. */
  add(item: T, rank: number, order: number): void {
    const place = { item, due: rank, order, slot: -1, fire: ignore };
    this.#places.set(item, place);
    this.#heap.add(place);
  }

  remove(item: T): void {
    const place = this.#places.get(item);
    if (place && this.#places.delete(item)) this.#heap.remove(place);
  }
}

/** Times closer than this are equal: it absorbs rounding, as in sixty frames of 1000 / 60 ms. */
export const EPSILON = 1e-6;

export interface Deadline {
  /** When it fires, in its clock's time. */
  due: number;
  /** Breaks ties: lower fires first. */
  order: number;
  /** Its index in the heap, or -1. */
  slot: number;
  /** Must not throw. */
  fire(): void;
}

function precedes(a: Deadline, b: Deadline): boolean {
  const gap = a.due - b.due;
  return gap < -EPSILON || (gap <= EPSILON && a.order < b.order);
}

/** A binary min-heap whose entries know their slot, so that cancelling costs O(log n). */
export class DeadlineHeap {
  readonly entries: Deadline[] = [];

  add(deadline: Deadline): void {
    this.#raise(deadline, this.entries.push(deadline) - 1);
  }

  remove(deadline: Deadline): void {
    const last = this.entries.pop() as Deadline;
    // The last entry mostly belongs near the bottom, so this takes half the comparisons of sinking it.
    if (last !== deadline) this.#raise(last, this.#sinkHole(deadline.slot));
    deadline.slot = -1;
  }

  /** Moves the hole at `slot` down to a leaf, and returns that slot. */
  #sinkHole(slot: number): number {
    const { entries } = this;
    for (let below = 2 * slot + 1; below < entries.length; below = 2 * slot + 1) {
      let child = entries[below] as Deadline;
      if (below + 1 < entries.length && precedes(entries[below + 1] as Deadline, child)) {
        child = entries[++below] as Deadline;
      }
      this.#place(child, slot);
      slot = below;
    }
    return slot;
  }

  /** Moves the hole at `slot` up to where `deadline` belongs, and fills it. */
  #raise(deadline: Deadline, slot: number): void {
    while (slot > 0) {
      const above = (slot - 1) >> 1;
      const parent = this.entries[above] as Deadline;
      if (!precedes(deadline, parent)) break;
      this.#place(parent, slot);
      slot = above;
    }
    this.#place(deadline, slot);
  }

  #place(deadline: Deadline, slot: number): void {
    this.entries[slot] = deadline;
    deadline.slot = slot;
  }
}

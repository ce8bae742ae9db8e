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
    this.#settle(deadline, this.entries.push(deadline) - 1);
  }

  remove(deadline: Deadline): void {
    const last = this.entries.pop() as Deadline;
    if (last !== deadline) this.#settle(last, deadline.slot);
    deadline.slot = -1;
  }

  /** Moves the hole at `slot` up or down to where `deadline` belongs, and fills it. */
  #settle(deadline: Deadline, slot: number): void {
    const { entries } = this;
    while (slot > 0) {
      const above = (slot - 1) >> 1;
      const parent = entries[above] as Deadline;
      if (!precedes(deadline, parent)) break;
      this.#place(parent, slot);
      slot = above;
    }
    for (let below = 2 * slot + 1; below < entries.length; below = 2 * slot + 1) {
      let child = entries[below] as Deadline;
      if (below + 1 < entries.length && precedes(entries[below + 1] as Deadline, child)) {
        child = entries[++below] as Deadline;
      }
      if (!precedes(child, deadline)) break;
      this.#place(child, slot);
      slot = below;
    }
    this.#place(deadline, slot);
  }

  #place(deadline: Deadline, slot: number): void {
    this.entries[slot] = deadline;
    deadline.slot = slot;
  }
}

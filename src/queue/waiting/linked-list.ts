/** What an item needs in order to be in a list. */
interface Linked<T extends Linked<T>> {
  list: LinkedList<T> | undefined;
  older: T | undefined;
  newer: T | undefined;
}

/** Items in the order in which they joined, linked through themselves. An item is in one list. */
export class LinkedList<T extends Linked<T>> {
  size = 0;
  oldest: T | undefined;
  newest: T | undefined;

  /** Moves `item` here from wherever it is: to the end, or behind the item `older`. */
  add(item: T, older: T | undefined = this.newest): void {
    item.list?.remove(item);
    item.list = this;
    this.#join(item, older?.newer);
    this.#join(older, item);
    this.size++;
  }

  remove(item: T): void {
    this.#join(item.older, item.newer);
    item.list = undefined;
    item.older = undefined;
    item.newer = undefined;
    this.size--;
  }

  toArray(): T[] {
    const items: T[] = [];
    for (let item = this.oldest; item; item = item.newer) items.push(item);
    return items;
  }

  #join(older: T | undefined, newer: T | undefined): void {
    if (older) older.newer = newer;
    else this.oldest = newer;
    if (newer) newer.older = older;
    else this.newest = older;
  }
}

/** A set that only grows, and that a seek can cut back to an earlier size. */
export class Roll<T> {
  readonly #order: T[] = [];
  readonly #items = new Set<T>();

  has(item: T): boolean {
    return this.#items.has(item);
  }

  add(item: T): void {
    if (!this.#items.has(item)) this.#order.push(item);
    this.#items.add(item);
  }

  /** Returns the function that takes out all that is added from now on. */
  snapshot(): () => void {
    const { length } = this.#order;
    return () => {
      while (this.#order.length > length) this.#items.delete(this.#order.pop() as T);
    };
  }
}

import type { Lifecycle } from '../../kernel/lifecycle.js';
import type { Outcome } from '../../kernel/types.js';

/** A flag that follows a command's runs. What a subclass sets holds until the next start or end. */
export class Flag {
  readonly #written = new WeakMap<Lifecycle, { value: boolean; run: number; outcome?: Outcome }>();
  readonly #follow: (life: Lifecycle) => boolean;

  constructor(follow: (life: Lifecycle) => boolean) {
    this.#follow = follow;
  }

  get(life: Lifecycle): boolean {
    const written = this.#written.get(life);
    const holds = written?.run === life.run && written.outcome === life.outcome;
    return holds ? written.value : this.#follow(life);
  }

  set(life: Lifecycle, value: boolean): void {
    this.#written.set(life, { value, run: life.run, outcome: life.outcome });
  }
}

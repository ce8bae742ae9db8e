import type { Status } from '../../kernel/types.js';
import type { MachineSnapshot } from '../definition/types.js';

/**
 * Makes a machine's snapshots. Freezing one costs more than the transition that it shows, so they
 * are kept, one for each first leaf, for as long as the context and the status stay the same.
 */
export class Snapshots {
  readonly #byState = new Map<string, MachineSnapshot>();
  #context: object | undefined;
  #status: Status | undefined;

  of(states: readonly string[], context: object, status: Status): MachineSnapshot {
    if (context !== this.#context || status !== this.#status) {
      this.#byState.clear();
      this.#context = context;
      this.#status = status;
    }
    const state = states[0] ?? '';
    const kept = this.#byState.get(state);
    if (kept?.states === states) return kept;
    const made = Object.freeze({ state, states, context, status });
    this.#byState.set(state, made);
    return made;
  }
}

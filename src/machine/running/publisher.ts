import { Listeners } from '../../kernel/listeners.js';
import type { Status } from '../../kernel/types.js';
import type { MachineSnapshot } from '../definition/types.js';
import type { Instance } from './instance.js';

/** Makes a machine's snapshots, and tells its subscribers of each new one. */
export class Publisher {
  readonly #machine: Instance;
  readonly #subscribers: Listeners<MachineSnapshot>;
  #published: MachineSnapshot | undefined;
  // Freezing a snapshot costs more than the transition that it shows, so they are kept, one for
  // each first leaf, for as long as the context and the status stay the same.
  readonly #byState = new Map<string, MachineSnapshot>();
  #context: object | undefined;
  #status: Status | undefined;

  constructor(machine: Instance) {
    this.#machine = machine;
    this.#subscribers = new Listeners(machine.report);
  }

  get snapshot(): MachineSnapshot {
    const { leaves, context, life } = this.#machine;
    const { first: state, paths: states } = leaves;
    const { status } = life;
    if (context !== this.#context || status !== this.#status) {
      this.#byState.clear();
      this.#context = context;
      this.#status = status;
    }
    const kept = this.#byState.get(state);
    if (kept?.states === states) return kept;
    const made = Object.freeze({ state, states, context, status });
    this.#byState.set(state, made);
    return made;
  }

  /** A first listener that comes `midway` through a job hears how that ends. */
  subscribe(listener: (snapshot: MachineSnapshot) => void, midway: boolean): () => void {
    if (this.#subscribers.size === 0) this.#published = midway ? undefined : this.snapshot;
    return this.#subscribers.add(listener);
  }

  /** Returns whether a subscriber has changed the status, so that there is more to tell. */
  publish(): boolean {
    if (this.#subscribers.size === 0) return false;
    const { snapshot } = this;
    if (snapshot === this.#published) return false;
    this.#published = snapshot;
    this.#subscribers.emit(snapshot);
    return this.#machine.life.status !== snapshot.status;
  }
}

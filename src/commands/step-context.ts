import { emit } from '../kernel/control.js';
import { lapResults } from '../kernel/hooks.js';
import type { Lifecycle } from '../kernel/lifecycle.js';
import { lineage } from '../kernel/tree/ownership.js';
import type { StepContext } from '../kernel/types.js';

/** The context of one run of a function step. Getters, as a signal costs more than most steps. */
export class Context implements StepContext {
  readonly input: unknown;
  readonly now: number;
  readonly #life: Lifecycle;
  readonly #run: number;
  #signal: AbortSignal | undefined;

  constructor(life: Lifecycle) {
    this.input = life.input;
    this.now = (life.clock.skippedOn ?? life.clock).now;
    this.#life = life;
    this.#run = life.run;
  }

  get signal(): AbortSignal {
    this.#signal ??= this.#life.run === this.#run ? this.#life.handle.signal : AbortSignal.abort();
    return this.#signal;
  }

  get results(): readonly unknown[] {
    return lineage(this.#life).find((life) => life.command[lapResults])?.command[lapResults] ?? [];
  }

  get resultOf(): (name: string) => unknown {
    return (name) => {
      for (const { members = [], run } of lineage(this.#life)) {
        for (const member of members) {
          const { outcome } = member;
          if (member.name === name && member.run > run && outcome?.status === 'completed') {
            return outcome.value;
          }
        }
      }
      return undefined;
    };
  }

  get emit(): (message: unknown) => void {
    return (message) => {
      if (this.#life.run === this.#run && this.#life.active) emit(this.#life, message);
    };
  }
}

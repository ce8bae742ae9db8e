import type { Cue, Lifecycle } from '../../kernel/lifecycle.js';
import { EPSILON } from '../../time/deadline-heap.js';

/** At `position`, either launch `cue` backward, or see that it has run back to its start. */
interface Mark {
  readonly position: number;
  readonly cue?: Cue;
  readonly launches?: boolean;
}

/** Plays one lap of any group backward, from the places of its members alone. */
export class BackwardLap {
  readonly #life: Lifecycle;
  /** The group's `elapsed` at which the lap will have run back to 0. */
  readonly #endsAt: number;
  /** What is left to do, the next last. */
  readonly #marks: Mark[] = [{ position: 0 }];
  readonly #running = new Set<Lifecycle>();
  readonly #onEnd: () => void;

  constructor(life: Lifecycle, cues: readonly Cue[], from: number, onEnd: () => void) {
    this.#life = life;
    this.#endsAt = life.elapsed + from;
    this.#onEnd = onEnd;
    for (const cue of cues) {
      if (cue.start > from + EPSILON) continue;
      const end = Math.max(cue.start, Math.min(cue.end, from));
      this.#marks.push({ position: cue.start, cue }, { position: end, cue, launches: true });
    }
    this.#marks.sort((a, b) => a.position - b.position);
  }

  /** Goes on as far as it can. `ended` is a child that has just ended. */
  advance(ended?: Lifecycle): void {
    const life = this.#life;
    const marks = this.#marks;
    if (ended) this.#running.delete(ended);
    for (let mark = marks.at(-1); mark; mark = marks.at(-1)) {
      const { position, cue, launches } = mark;
      if (cue && !launches && this.#running.has(cue.life)) return;
      if ((launches || !cue) && this.#endsAt - position > life.elapsed + EPSILON) {
        life.at(this.#endsAt - position, () => this.advance());
        return;
      }
      marks.pop();
      if (!cue) {
        life.at(0, undefined);
        this.#onEnd();
      } else if (launches) {
        this.#running.add(cue.life);
        life.launch(cue.life, life.input, (position - cue.start) * cue.life.scale);
      }
    }
  }
}

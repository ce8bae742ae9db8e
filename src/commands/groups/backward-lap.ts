import { layout } from '../../kernel/hooks.js';
import type { Cue, Lifecycle } from '../../kernel/lifecycle.js';
import { EPSILON } from '../../time/deadline-heap.js';
import { lengthOf, noLaterThan } from '../playhead/length.js';
import { Roll } from './roll.js';

/** At `position`, either launch `member` backward, or see that it has run back to its start. */
interface Mark {
  readonly position: number;
  readonly member?: Lifecycle;
  readonly launches?: boolean;
}

/** Where a member that has ended goes back from: where it got to, unless it has been back since. */
export function endReachedBy(member: Lifecycle): number {
  if (member.backFrom !== undefined) return lengthOf(member);
  // A function step may have waited for a promise, but that is no way to go back.
  return member.command[layout] ? member.elapsed : Math.min(member.elapsed, lengthOf(member));
}

/** Plays one lap of any group backward, from the places of its members alone. */
export class BackwardLap {
  readonly #life: Lifecycle;
  /** The group's `elapsed` at which the lap will have run back to 0. */
  readonly #endsAt: number;
  /** In order of position, so the next is the last of those that are left. */
  readonly #marks: Mark[] = [{ position: 0 }];
  #left: number;
  readonly #returned = new Roll<Lifecycle>();
  readonly #inTurn: boolean;
  readonly #onEnd: () => void;

  /**
   * A member that runs has been turned already, and is only waited for. With `inTurn`, each goes as
   * soon as the one after it is back, whatever the time.
   */
  constructor(
    life: Lifecycle,
    cues: readonly Cue[],
    from: number,
    inTurn: boolean,
    onEnd: () => void,
  ) {
    this.#life = life;
    this.#endsAt = life.elapsed + from;
    this.#inTurn = inTurn;
    this.#onEnd = onEnd;
    for (const { life: member, start, end } of cues) {
      this.#marks.push({ position: noLaterThan(from, start), member });
      if (member.active && member.owner === life) continue;
      this.#marks.push({ position: noLaterThan(from, end), member, launches: true });
    }
    this.#left = this.#marks.sort((a, b) => a.position - b.position).length;
  }

  get position(): number {
    return this.positionAt(this.#life.elapsed);
  }

  /** Where in the lap it stands when the group's `elapsed` is this. */
  positionAt(elapsed: number): number {
    return Math.max(0, this.#endsAt - elapsed);
  }

  /** The members that stand at their ends still. */
  get waiting(): Set<Lifecycle> {
    const marks = this.#marks.slice(0, this.#left);
    return new Set(marks.flatMap(({ member, launches }) => (member && launches ? member : [])));
  }

  /** Goes on as far as it can. `ended` is a child that has just ended. */
  advance(ended?: Lifecycle): void {
    const life = this.#life;
    if (ended) this.#returned.add(ended);
    while (this.#left > 0) {
      const { position, member, launches } = this.#marks[this.#left - 1] as Mark;
      if (member && !launches && !this.#returned.has(member)) return;
      const due = this.#endsAt - position;
      if ((launches || !member) && !this.#inTurn && due > life.elapsed + EPSILON) {
        life.at(due, () => this.advance());
        return;
      }
      this.#left--;
      if (!member) {
        life.at(0, undefined);
        this.#onEnd();
      } else if (launches) {
        life.launch(member, life.input, endReachedBy(member));
      }
    }
  }

  snapshot(): () => void {
    const left = this.#left;
    const restoreReturned = this.#returned.snapshot();
    return () => {
      this.#left = left;
      restoreReturned();
    };
  }
}

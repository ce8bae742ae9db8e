import { claimOn } from '../tracks/claims.js';
import type { Track } from '../tracks/track.js';

/** The first and the latest track of each property that a command has moved, for `clear`. */
export class Originals {
  readonly #byTarget = new Map<object, Map<string, [first: Track, latest: Track]>>();
  #cleared = false;

  /** Takes note of a play. After a clearing, one that is no `replay` begins afresh. */
  note(tracks: Track, replay: boolean): void {
    if (this.#cleared && !replay) this.#byTarget.clear();
    this.#cleared = false;
    for (let track: Track | undefined = tracks; track; track = track.next) {
      const known = this.#byTarget.get(track.target) ?? new Map();
      const [first = track] = known.get(track.key) ?? [];
      // One that was stopped before it had read its styles has changed nothing.
      this.#byTarget.set(
        track.target,
        known.set(track.key, [first.pending ? track : first, track]),
      );
    }
  }

  /** The playhead has gone back before a clearing, so what was there first is still to be put back. */
  reopen(): void {
    this.#cleared = false;
  }

  /** Puts back what was there first, unless another motion has taken the property over. */
  clear(): void {
    this.#cleared = true;
    for (const [target, known] of this.#byTarget) {
      for (const [key, [first, latest]] of known) {
        if (latest.cutAt === undefined && !claimOn(target, key)?.holder) first.clear?.();
      }
      const element = target as Partial<Element>;
      if (element.getAttribute?.('style') === '') element.removeAttribute?.('style');
    }
  }
}

import { claimOn } from '../tracks/claims.js';
import type { Track } from '../tracks/track.js';

/** A value that a command has left without clearing it, and the track that knows the one before. */
interface Leftover {
  readonly value: number | string;
  readonly first: Track;
}

/** An effect that is started again midway has to put back the page's own value, not its last frame. */
const leftovers = new WeakMap<object, Map<string, Leftover>>();

/** The track that knows what the property of a new `track` was before any uncleared motion. */
function originOf(track: Track): Track {
  const leftover = leftovers.get(track.target)?.get(track.key);
  return leftover && leftover.value === track.read() ? leftover.first : track;
}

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
      const [earlier] = known.get(track.key) ?? [];
      // One that was stopped before it had read its styles has changed nothing.
      const first = earlier && !earlier.pending ? earlier : originOf(track);
      this.#byTarget.set(track.target, known.set(track.key, [first, track]));
    }
  }

  /** Takes note of the value that `track` has left, in case it is never cleared. */
  leave(track: Track): void {
    const { target, key } = track;
    const [first] = this.#byTarget.get(target)?.get(key) ?? [];
    if (!first?.clear || first.pending) return;
    const known = leftovers.get(target) ?? new Map();
    leftovers.set(target, known.set(key, { value: track.read(), first }));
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
        if (latest.cutAt !== undefined || claimOn(target, key)?.holder) continue;
        first.clear?.();
        leftovers.get(target)?.delete(key);
      }
      const element = target as Partial<Element>;
      if (element.getAttribute?.('style') === '') element.removeAttribute?.('style');
    }
  }
}

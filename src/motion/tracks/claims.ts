import type { Track } from './track.js';

/**
 * Who writes to each target. While that is one motion, as it mostly is, the entry is just its first
 * track; a second motion turns it into an index by property.
 */
const claims = new WeakMap<object, Track | Map<string, Track>>();

function indexOf(target: object): Map<string, Track> {
  const entry = claims.get(target);
  if (entry instanceof Map) return entry;
  const index = new Map<string, Track>();
  for (let track: Track | undefined = entry; track; track = track.next) index.set(track.key, track);
  claims.set(target, index);
  return index;
}

/** The track that writes the property `key` of `target`, or was the last to. */
export function claimOn(target: object, key: string): Track | undefined {
  return claims.has(target) ? indexOf(target).get(key) : undefined;
}

/** Has whoever writes that property bring it up to this instant, and let go. */
export function evict(target: object, key: string): void {
  const track = claimOn(target, key);
  track?.holder?.surrender(track);
}

/** Gives `track` its property. It writes once it has a holder. */
export function claim(track: Track): void {
  evict(track.target, track.key);
  indexOf(track.target).set(track.key, track);
}

/** Claims the whole list from `first` on, if it has one target that nothing else writes to. */
export function claimAlone(first: Track): boolean {
  const { target } = first;
  for (let track = first.next; track; track = track.next) if (track.target !== target) return false;
  if (claims.has(target)) return false;
  claims.set(target, first);
  return true;
}

/** Forgets the list from `first` on, so that a target does not keep a settled motion alive. */
export function unclaim(first: Track): void {
  for (let track: Track | undefined = first; track; track = track.next) {
    const entry = claims.get(track.target);
    if (entry === first) {
      claims.delete(first.target);
      return;
    }
    if (entry instanceof Map && entry.get(track.key) === track) entry.delete(track.key);
  }
}

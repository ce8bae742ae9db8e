import type { Track } from './track.js';

/**
 * Who writes to each target. While that is one motion, as it mostly is, the entry is just its first
 * track; a second motion turns it into an index by property.
 */
const claims = new WeakMap<object, Track | Map<string, Track>>();

/** The tracks that write to `target`, by property; nothing if none does and `create` is off. */
export function claimsOn(target: object, create: boolean): Map<string, Track> | undefined {
  const entry = claims.get(target);
  if (entry instanceof Map || !(entry || create)) return entry;
  const index = new Map<string, Track>();
  for (let track: Track | undefined = entry; track; track = track.next) index.set(track.key, track);
  claims.set(target, index);
  return index;
}

/** Notes that the list from `first` on is all that writes to its target. */
export function claimAlone(first: Track): void {
  claims.set(first.target, first);
}

/** Forgets the list from `first` on, so that a target does not keep a settled motion alive. */
export function unclaim(first: Track): void {
  const entry = claims.get(first.target);
  if (entry instanceof Map) {
    for (let track: Track | undefined = first; track; track = track.next) {
      if (entry.get(track.key) === track) entry.delete(track.key);
    }
  } else if (entry === first) {
    claims.delete(first.target);
  }
}

/** Has whoever writes the property `name` write its value for this instant, and let go. */
export function evict(index: Map<string, Track> | undefined, name: string): void {
  const track = index?.get(name);
  track?.holder?.surrender(track);
}

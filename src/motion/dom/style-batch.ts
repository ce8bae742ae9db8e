import { enterInstant, leaveInstant } from '../../time/instant.js';
import type { Holder } from '../tracks/track.js';
import type { Place } from './places.js';

// Reading a computed style after a write forces a layout. So tracks that need one wait here until a
// frame or the end of the task, and then ask together: all write, all read, all put back.

/** Values to put on elements for a moment. */
export type Trial = readonly (readonly [place: Place, text: string])[];

/** A track with questions for the browser. */
export interface Reader {
  readonly holder: Holder | undefined;
  /** Reads what it needs if that takes no trial, as it mostly does not, and says whether it has. */
  glance(): boolean;
  /** Yields each trial that it needs, and goes on while that is in place. It only reads. */
  inquire(): Generator<Trial, void, void>;
}

let waiting: Reader[] = [];

/** Has `reader` answered before the next paint, if no frame asks sooner. */
export function readLater(reader: Reader): void {
  if (waiting.push(reader) === 1) Promise.resolve().then(readStyles);
}

/** Answers every waiting track, then has their motions write. Does not throw. */
export function readStyles(): void {
  // One that was stopped meanwhile needs no answer.
  const readers = [...new Set(waiting)].filter(({ holder }) => holder);
  const failures = new Map<Holder | undefined, unknown>();
  const replaced: [Place, string][] = [];
  waiting = [];
  let asking = readers
    .filter((reader) => !reader.glance())
    .map((reader) => [reader.holder, reader.inquire()] as const);
  // Each round forces one layout at most.
  while (asking.length > 0) {
    const trials: Trial[] = [];
    asking = asking.filter(([holder, questions]) => {
      try {
        const { done, value } = questions.next();
        return !done && trials.push(value);
      } catch (error) {
        failures.set(holder, error);
        return false;
      }
    });
    for (const [place, text] of replaced.splice(0).reverse()) place.set(text);
    for (const [place, text] of trials.flat()) {
      const before = place.get();
      if (text === before) continue;
      replaced.push([place, before]);
      place.set(text);
    }
  }
  enterInstant();
  for (const holder of new Set(readers.map(({ holder }) => holder))) holder?.render();
  leaveInstant();
  for (const [holder, error] of failures) holder?.crash(error);
}

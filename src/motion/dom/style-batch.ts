import type { Holder } from '../tracks/track.js';
import type { Place } from './places.js';

// Reading a computed style after a write forces a layout. So tracks that need one wait here until a
// frame or the end of the task, and then ask together: all write, all read, all put back.

/** A track with questions for the browser. */
export interface Reader {
  readonly holder: Holder | undefined;
  readonly place: Place;
  /** Yields each text that it wants tried out, and is told what that computes to. */
  inquire(): Generator<string, void, string>;
}

/** The answer for text that the browser does not take. It blends with nothing. */
const IGNORED = '?';

const waiting = new Set<Reader>();

/** Has `reader` answered before the next paint, if no frame asks sooner. */
export function readLater(reader: Reader): void {
  if (waiting.size === 0) Promise.resolve().then(readStyles);
  waiting.add(reader);
}

/** What each place computes to with its text on it. It forces one layout at most. */
function tryOut(trials: readonly (readonly [Place, string])[]): string[] {
  const undos: (() => void)[] = [];
  const taken = trials.map(([place, text]) => {
    const before = place.get();
    if (text === before) return true;
    undos.push(() => place.set(before));
    place.set('');
    place.set(text);
    return !text || place.get() !== '';
  });
  const answers = trials.map(([place], index) => (taken[index] ? place.computed() : IGNORED));
  for (const undo of undos.reverse()) undo();
  return answers;
}

/** Answers every waiting track, then has their motions write. Does not throw. */
export function readStyles(): void {
  // One that was stopped meanwhile needs no answer.
  const readers = [...waiting].filter(({ holder }) => holder);
  const failures = new Map<Holder | undefined, unknown>();
  waiting.clear();
  let asking = readers.map((reader) => [reader, reader.inquire()] as const);
  let answers: string[] = [];
  while (asking.length > 0) {
    const trials: [Place, string][] = [];
    asking = asking.filter(([{ holder, place }, questions], index) => {
      try {
        const { done, value } = questions.next(answers[index] as string);
        return !done && trials.push([place, value]);
      } catch (error) {
        failures.set(holder, error);
        return false;
      }
    });
    answers = tryOut(trials);
  }
  for (const holder of new Set(readers.map(({ holder }) => holder))) holder?.render();
  for (const [holder, error] of failures) holder?.crash(error);
}

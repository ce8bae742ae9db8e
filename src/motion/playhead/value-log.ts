// What a seek needs to know of values in order to pass laps of a loop without playing them.
import type { Journal, Reading, ValueLog } from '../../commands/playhead/journal.js';
import type { Lifecycle } from '../../kernel/lifecycle.js';
import { lineage } from '../../kernel/tree/ownership.js';
import { EPSILON } from '../../time/deadline-heap.js';
import type { Track } from '../tracks/track.js';
import { carry, type RawValue, stepsEvenly } from './arithmetic.js';

interface Property {
  /** The latest track of it, by which it is read and set. */
  track: Track;
  /** The watched loops that write it. */
  readonly loops: Loop[];
}

interface Loop {
  readonly life: Lifecycle;
  readonly properties: Property[];
  /** Counts what makes one pair of laps unlike another: a new property, or a write from beside it. */
  upsets: number;
  /** The stretch in which its laps are being passed. */
  gap?: { from: number; until: number };
}

interface LoopReading extends Reading {
  readonly upsets: number;
  /** The values after each of the last three pairs, as far as nothing upset them. */
  readonly rows: readonly RawValue[][];
}

class Writes implements ValueLog {
  readonly #journal: Journal;
  readonly #loops = new Map<Lifecycle, Loop>();
  readonly #properties = new Map<object, Map<string, Property>>();

  constructor(journal: Journal) {
    this.#journal = journal;
  }

  add(life: Lifecycle, track: Track): void {
    if (this.#loops.size === 0) return;
    const ofTarget = this.#properties.get(track.target) ?? new Map<string, Property>();
    const property = ofTarget.get(track.key) ?? { track, loops: [] };
    this.#properties.set(track.target, ofTarget.set(track.key, property));
    property.track = track;
    const above = lineage(life).flatMap((owner) => this.#loops.get(owner) ?? []);
    for (const loop of property.loops) {
      if (above.includes(loop)) continue;
      loop.upsets++;
      if (loop.gap && loop.gap.until + EPSILON >= this.#journal.now) {
        this.#journal.objectToGap(loop.gap.from);
      }
    }
    for (const loop of above) {
      if (property.loops.includes(loop)) continue;
      property.loops.push(loop);
      loop.properties.push(property);
      loop.upsets++;
    }
  }

  read(life: Lifecycle, before: LoopReading | undefined): LoopReading {
    const loop = this.#loops.get(life) ?? { life, properties: [], upsets: 0 };
    this.#loops.set(life, loop);
    const { upsets } = loop;
    const values = loop.properties.map(({ track }) => track.read());
    const rows = [...(before?.upsets === upsets ? before.rows.slice(-2) : []), values];
    const [first = [], second = []] = rows;
    const isEven = (value: RawValue, index: number): boolean =>
      stepsEvenly(first[index] as RawValue, second[index] as RawValue, value);
    if (rows.length < 3 || !values.every(isEven)) return { upsets, rows };
    return {
      upsets,
      rows,
      carry: (pairs, until) => this.#pass(loop, second, values, pairs, until),
    };
  }

  #pass(
    loop: Loop,
    before: RawValue[],
    values: RawValue[],
    pairs: number,
    until: number,
  ): () => void {
    const journal = this.#journal;
    const tracks = loop.properties.map(({ track }) => track);
    loop.gap = { from: journal.now, until };
    journal.note(() => {
      loop.gap = undefined;
    });
    return () => {
      for (const [index, value] of values.entries()) {
        const track = tracks[index] as Track;
        if (value === before[index]) continue;
        journal.note(() => track.put(value));
        track.put(carry(value, before[index] as RawValue, value, pairs));
      }
    };
  }
}

/** Tells `journal` that the motion `life` is about to write through `track`. */
export function logWrite(journal: Journal, life: Lifecycle, track: Track): void {
  journal.values ??= new Writes(journal);
  (journal.values as Writes).add(life, track);
}

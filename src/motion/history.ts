import { yoyo } from '../kernel/hooks.js';
import type { Lifecycle } from '../kernel/lifecycle.js';
import { lineage } from '../kernel/tree/ownership.js';
import type { Track } from './tracks/track.js';

interface Play {
  readonly run: number;
  readonly tracks: Track;
}

/** Where a run stands among the loops above it. */
interface Standing {
  /** The same for all runs that go over one stretch of a tree's time, in either direction. */
  readonly laps: string;
  /** Whether it goes over a stretch that has been played. */
  readonly repeats: boolean;
  /** The run of the outermost yoyo above it. */
  readonly yoyoRun: number;
}

function standingOf(life: Lifecycle): Standing {
  let laps = '';
  let repeats = life.backFrom !== undefined;
  let yoyoRun = Infinity;
  // A command that a function step returned has no parent, and no place in the time above it.
  for (; life.parent && life.owner; life = life.owner) {
    const { command, backFrom, run } = life.owner;
    const lap = (command as { currentLoop?: number }).currentLoop ?? 0;
    if (command[yoyo]) yoyoRun = run;
    repeats ||= backFrom !== undefined || (lap > 0 && yoyoRun === run);
    laps += `${lap > 0 && yoyoRun !== run ? lap : ''} `;
  }
  return { laps: laps.trimEnd(), repeats, yoyoRun };
}

/**
 * The earlier plays of a motion that runs more than once, as far as they can be needed again. In an
 * endless loop that is one for each command above it.
 */
export class History {
  /** The first play since each run that a seek could go back to, and the last; oldest first. */
  readonly #firsts: Play[];
  /** The plays that a yoyo or a reversal may come back over. */
  readonly #byLaps: Map<string, Play>;

  constructor(run: number, tracks: Track) {
    const play = { run, tracks };
    this.#firsts = [play];
    this.#byLaps = new Map([['', play]]);
  }

  /** The play that the run of `life` goes over again, if it does. */
  recall(life: Lifecycle): Track | undefined {
    const { laps, repeats } = standingOf(life);
    return repeats ? (this.#byLaps.get(laps) ?? this.#firsts.at(-1))?.tracks : undefined;
  }

  record(life: Lifecycle, tracks: Track): void {
    const { laps, yoyoRun } = standingOf(life);
    const firsts = this.#firsts;
    const epochs = lineage(life).map(({ firstRun }) => firstRun);
    // A reversal always replays in silence first, so only then do plain loops need all their laps.
    if (!life.clock.silent && (firsts.at(-1)?.run ?? 0) < yoyoRun) this.#byLaps.clear();
    for (let last = firsts.at(-1); last; last = firsts.at(-1)) {
      const { run } = last;
      const before = firsts.at(-2)?.run ?? 0;
      if (epochs.some((epoch) => before < epoch && epoch <= run)) break;
      firsts.pop();
    }
    const play = { run: life.run, tracks };
    firsts.push(play);
    this.#byLaps.set(laps, play);
  }

  /** Forgets the plays from run `since` on, and returns the first of them. */
  rewind(since: number): Play | undefined {
    const index = this.#firsts.findIndex(({ run }) => run >= since);
    for (const [laps, { run }] of this.#byLaps) if (run >= since) this.#byLaps.delete(laps);
    return index < 0 ? undefined : this.#firsts.splice(index)[0];
  }
}

import { yoyo } from '../../kernel/hooks.js';
import type { Lifecycle } from '../../kernel/lifecycle.js';
import { lineage } from '../../kernel/tree/ownership.js';
import type { Track } from '../tracks/track.js';

/** How many of a motion's latest plays are kept for a reversal, in loops that end and that do not. */
const KEPT = 100;
const KEPT_FOR_EVER = 2;

interface Play {
  readonly run: number;
  readonly tracks: Track;
}

/** Where a run stands among the loops above it. */
interface Standing {
  /** The same for all runs that go over one stretch of a tree's time, in either direction. */
  readonly laps: string;
  /** The same for runs that are in the first lap of the same loops, and so mostly start alike. */
  readonly firstLaps: string;
  /** Whether it goes over a stretch that has been played. */
  readonly repeats: boolean;
  readonly endless: boolean;
  /** The run of the outermost yoyo above it, and the first of the outermost group. */
  readonly yoyoRun: number;
  readonly since: number;
}

function standingOf(life: Lifecycle): Standing {
  let laps = '';
  let repeats = life.backFrom !== undefined;
  let endless = false;
  let yoyoRun = Infinity;
  // A command that a function step returned has no parent, and no place in the time above it.
  for (; life.parent && life.owner; life = life.owner) {
    const { command, backFrom, run } = life.owner;
    const { currentLoop = 0, loopCount = 0 } = command as {
      currentLoop?: number;
      loopCount?: number;
    };
    if (command[yoyo]) yoyoRun = run;
    repeats ||= backFrom !== undefined || (currentLoop > 0 && yoyoRun === run);
    endless ||= loopCount < 0 || loopCount === Infinity;
    laps += `${currentLoop > 0 && yoyoRun !== run ? currentLoop : ''} `;
  }
  laps = laps.trimEnd();
  const firstLaps = laps.replace(/\d+/g, '*');
  return { laps, firstLaps, repeats, endless, yoyoRun, since: life.firstRun };
}

/** The earlier plays of a motion that runs more than once, as far as they can be needed again. */
export class History {
  /** The first play since each run that a seek could go back to, and the last; oldest first. */
  readonly #firsts: Play[];
  /** The plays that a yoyo or a reversal may come back over, oldest first. */
  readonly #byLaps = new Map<string, Play>();
  /** What stands in for those that are no longer kept, or that a seek has passed by. */
  readonly #byFirstLaps: Map<string, Play>;

  constructor(run: number, tracks: Track) {
    const play = { run, tracks };
    this.#firsts = [play];
    this.#byFirstLaps = new Map([['', play]]);
  }

  /** The play that the run of `life` goes over again, if it does, or one of another lap. */
  recall(life: Lifecycle): { tracks: Track; exact: boolean } | undefined {
    const { laps, firstLaps, repeats, since } = standingOf(life);
    if (!repeats) return undefined;
    const own = this.#byLaps.get(laps);
    if (own && own.run >= since) return { tracks: own.tracks, exact: true };
    const like = this.#byFirstLaps.get(firstLaps) ?? this.#firsts.at(-1);
    return like && { tracks: like.tracks, exact: laps === '' };
  }

  record(life: Lifecycle, tracks: Track): void {
    const { laps, firstLaps, endless, yoyoRun } = standingOf(life);
    const firsts = this.#firsts;
    const epochs = lineage(life).map(({ firstRun }) => firstRun);
    for (let last = firsts.at(-1); last; last = firsts.at(-1)) {
      const { run } = last;
      const before = firsts.at(-2)?.run ?? 0;
      if (epochs.some((epoch) => before < epoch && epoch <= run)) break;
      firsts.pop();
    }
    const play = { run: life.run, tracks };
    const byLaps = this.#byLaps;
    firsts.push(play);
    this.#byFirstLaps.set(firstLaps, play);
    byLaps.delete(laps);
    byLaps.set(laps, play);
    // A yoyo is sure to come back over all that has played in it.
    for (const [key, { run }] of byLaps) {
      if (byLaps.size <= (endless ? KEPT_FOR_EVER : KEPT) || run > yoyoRun) break;
      byLaps.delete(key);
    }
  }

  /** Forgets the plays from run `since` on, and returns the first of them. */
  rewind(since: number): Play | undefined {
    const index = this.#firsts.findIndex(({ run }) => run >= since);
    for (const [laps, { run }] of this.#byLaps) if (run >= since) this.#byLaps.delete(laps);
    return index < 0 ? undefined : this.#firsts.splice(index)[0];
  }
}

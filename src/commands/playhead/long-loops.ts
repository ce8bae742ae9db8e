// A seek does not play every lap of a long loop. It watches a few pairs of laps, since a yoyo repeats
// itself only after two, and if they are alike, it passes most of the rest by arithmetic.
import type { Lifecycle } from '../../kernel/lifecycle.js';
import type { Journal, Reading } from './journal.js';

/** With fewer pairs ahead than this, watching would cost as much as it saves. */
const WORTH_WATCHING = 8;
/** The share of the pairs ahead that is passed at once. The rest keeps a later move back cheap. */
const SHARE = 7 / 8;

/** What was seen of a loop when its last pair of laps ended. */
export interface LoopWatch {
  readonly journal: Journal;
  readonly lap: number;
  readonly elapsed: number;
  readonly reading: Reading | undefined;
}

/**
 * Called before each even `lap`. Returns what to pass in next time, or nothing if it has set an alarm
 * at which `goOn` is called with a later lap.
 */
export function watchLoop(
  life: Lifecycle,
  journal: Journal,
  last: LoopWatch | undefined,
  lap: number,
  plays: number,
  goOn: (lap: number) => void,
): LoopWatch | undefined {
  const { elapsed, rate } = life;
  const before = last?.journal === journal && last.lap === lap - 2 ? last : undefined;
  const period = before ? elapsed - before.elapsed : 0;
  const ahead = period > 0 ? Math.min((plays - lap) / 2, (journal.room * rate) / period) : 0;
  if (ahead < WORTH_WATCHING) return { journal, lap, elapsed, reading: undefined };
  const reading = journal.values?.read(life, before?.reading);
  if (reading && !reading.carry) return { journal, lap, elapsed, reading };

  const pairs = Math.floor(ahead * SHARE);
  const until = life.clockTimeAt(elapsed + pairs * period);
  journal.noteGap(until);
  const setValues = reading?.carry?.(pairs, until);
  life.at(elapsed + pairs * period, () => {
    setValues?.();
    goOn(lap + 2 * pairs);
  });
  return undefined;
}

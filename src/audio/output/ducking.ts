import type { Scheduler } from '../../time/scheduler.js';
import { instantOf } from './clock-link.js';
import type { Corner } from './gains.js';

/** A level that goes straight to `to`, gets there in `left` seconds, and stays. */
interface Line {
  readonly level: number;
  readonly to: number;
  readonly left: number;
}

/** The line of one duck, as it stood at the instant `since` of `clock`. */
interface Fade extends Line {
  readonly clock: Scheduler;
  readonly since: number;
  /** The length of the whole fade, at the speed of that instant. */
  readonly seconds: number;
}

const UNDUCKED: Line = { level: 1, to: 1, left: 0 };

const levelAt = ({ level, to, left }: Line, time: number): number =>
  time >= left ? to : level + ((to - level) * time) / left;

function lineNow(fade: Fade): Line {
  const passed = Math.max(0, instantOf(fade.clock) - fade.since) / 1000;
  return { level: levelAt(fade, passed), to: fade.to, left: Math.max(0, fade.left - passed) };
}

const lowestAt = (lines: readonly Line[], time: number): Line =>
  lines.reduce((low, line) => (levelAt(line, time) < levelAt(low, time) ? line : low), UNDUCKED);

/** The times at which another line becomes the lowest, in a stretch in which none bends. */
function crossings(lines: readonly Line[], start: number, end: number): number[] {
  const [first, last] = [lowestAt(lines, start), lowestAt(lines, end)];
  const lead = levelAt(last, start) - levelAt(first, start);
  const lag = levelAt(first, end) - levelAt(last, end);
  if (lead < 1e-9 || lag < 1e-9) return [];
  const time = start + ((end - start) * lead) / (lead + lag);
  return [...crossings(lines, start, time), time, ...crossings(lines, time, end)];
}

/** The ducks of one bus. Each fades down and back by itself, and the lowest is heard. */
export class Ducking {
  readonly #fades = new Map<object, Fade>();

  get level(): number {
    return levelAt(lowestAt(this.#lines, 0), 0);
  }

  /** What is to be heard from now on, if nothing changes. */
  get course(): Corner[] {
    const lines = this.#lines;
    const ends = [...new Set(lines.map(({ left }) => left))].filter(Boolean).sort((a, b) => a - b);
    return ends
      .flatMap((end, index) => [...crossings(lines, ends[index - 1] ?? 0, end), end])
      .map((time) => ({ time, level: levelAt(lowestAt(lines, time), time) }));
  }

  /**
   * Has `duck` head for `to`, which is 1 to let go, in a fade that takes `seconds` in all. Returns
   * whether that changes anything.
   */
  set(duck: object, to: number, clock: Scheduler, seconds: number): boolean {
    const fade = this.#fades.get(duck);
    const line = fade ? lineNow(fade) : UNDUCKED;
    const goesOn = line.to === to;
    if (goesOn && (line.left === 0 || seconds === fade?.seconds)) return false;
    // On its way down it takes over from what is heard, so that the bus does not rise between two.
    const level = goesOn || to === 1 ? line.level : Math.max(to, this.level);
    const left = fade && goesOn ? (line.left * seconds) / fade.seconds : seconds;
    for (const [other, each] of this.#fades) {
      if (each.to === 1 && lineNow(each).left === 0) this.#fades.delete(other);
    }
    this.#fades.set(duck, { level, to, left, clock, since: instantOf(clock), seconds });
    return true;
  }

  get #lines(): Line[] {
    return Array.from(this.#fades.values(), lineNow);
  }
}

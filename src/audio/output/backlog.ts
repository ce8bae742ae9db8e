import { afterInstant } from '../../time/instant.js';
import type { ClockLink } from './clock-link.js';

/** Sounds within this many seconds belong together. A hidden tab's timers wake once a second. */
const PHRASE = 1.5;
/** A sound of more seconds than this is no alarm, but music, which is better heard in its place. */
const LONGEST_ALARM = 10;

/** A sound that has fallen due. Times are the context's seconds. */
export interface DueSound {
  readonly due: number;
  /** How long it is heard. A stop later in the same instant may shorten that. */
  length(): number;
  /** Plays it `delay` later than it is due. Must not throw. */
  play(delay: number): void;
}

const isAlarm = (sound: DueSound): boolean => sound.length() <= LONGEST_ALARM;

/**
 * Places the sounds of one clock in a hidden tab, where a timer wakes a second or a minute late.
 * Played in their places they would be over, and played at once they would be a burst. So the last
 * phrase of each wake is put off as a whole, in its own rhythm, and what came before it is missed.
 */
export class Backlog {
  readonly #link: ClockLink;
  #sounds: DueSound[] = [];
  /** The delay of the latest phrase, which what follows on from it has to keep, and its due end. */
  #delay = 0;
  #end = -Infinity;

  constructor(link: ClockLink) {
    this.#link = link;
  }

  /** Plays `sound` at the end of this instant, when it is known what else has fallen due. */
  add(sound: DueSound): void {
    if (this.#sounds.push(sound) === 1) afterInstant(() => this.#place());
  }

  #place(): void {
    const sounds = this.#sounds.filter((sound) => sound.length() > 0).sort((a, b) => a.due - b.due);
    this.#sounds = [];
    const cutoff = (sounds.at(-1)?.due ?? 0) - PHRASE;
    const first = sounds.find(({ due }) => due >= cutoff);
    if (!first) return;
    const link = this.#link;
    const lateness = link.reachable(first.due) - first.due;
    const kept = first.due <= this.#end + PHRASE ? this.#delay : 0;
    // The audio thread runs on while a voice is built, so an alarm that is only just in time would
    // lose its start. Music does better to risk that than to leave a gap.
    const readyBy = first.due + kept - (isAlarm(first) ? link.lookahead / 2 : 0);
    this.#delay = link.reachable(readyBy) === readyBy ? kept : lateness + link.lookahead;

    for (const sound of sounds) {
      const alarm = isAlarm(sound);
      const putOff = sound.due >= cutoff && (alarm || this.#delay <= PHRASE);
      if (putOff) this.#end = Math.max(this.#end, sound.due + (alarm ? sound.length() : 0));
      sound.play(putOff ? this.#delay : 0);
    }
  }
}

import type { Lifecycle } from '../kernel/lifecycle.js';
import type { Scheduler } from '../time/scheduler.js';
import { DECLICK, type Mix } from './mix.js';
import { instantOf } from './output/clock-link.js';
import type { Attempt } from './output/lock.js';
import type { Output, Waker } from './output/output.js';
import { Voice } from './output/voice.js';
import type { Source } from './sources/source.js';

/** A sound up to this long is an effect: better heard whole and a little late than in step. */
const EFFECT = 1000;

/** A run's progress since its speed last changed. */
interface Course {
  readonly clock: Scheduler;
  readonly instant: number;
  readonly position: number;
  readonly speed: number;
}

/** Makes one run of a sound heard. The run keeps time whether or not this has anything to do. */
export class Playback {
  readonly #life: Lifecycle;
  readonly #source: Source;
  readonly #mix: Mix;
  readonly #open: () => Output | undefined;
  #output: Output | undefined;
  /** Unset while the run stands still or is being moved by a seek. */
  #course: Course | undefined;
  /** The voice of this course, and all those of the run that may still be heard. */
  #voice: Voice | undefined;
  #voices: Voice[] = [];
  /** The try at starting the context that was under way when this course began. */
  #attempt: Attempt | undefined;
  #heard = false;
  #unwatch: (() => void) | undefined;

  constructor(life: Lifecycle, source: Source, mix: Mix, open: () => Output | undefined) {
    this.#life = life;
    this.#source = source;
    this.#mix = mix;
    this.#open = open;
  }

  /** Catches up with the run's clock and speed. */
  follow(): void {
    const life = this.#life;
    const { clock } = life;
    const speed = clock.subject ? 0 : life.rate * clock.rate;
    this.#unwatch?.();
    this.#unwatch = clock.watch(() => life.act(() => this.follow()));
    if (clock === this.#course?.clock && speed === this.#course.speed) return;
    this.#cut(DECLICK);
    if (speed === 0) return;
    this.#course = { clock, instant: instantOf(clock), position: life.elapsed, speed };
    try {
      this.#output ??= this.#open();
      this.#output?.wakers.add(this.#wake);
      if (this.#output?.audible) this.#play(this.#output.delayed(clock));
      else this.#attempt = this.#output?.hold(this.#wake);
    } catch (error) {
      // The throw fails the run, and a run that fails is not told to stop.
      this.finish();
      throw error;
    }
  }

  /** Lets go of a run that has completed. Its last stretch, inside the lookahead, plays on. */
  finish(): void {
    this.#unwatch?.();
    this.#output?.wakers.delete(this.#wake);
  }

  stop(): void {
    this.finish();
    const voices = this.#voices.filter((voice) => voice.connected);
    const link = voices.at(-1)?.link;
    if (link && this.#output) {
      const present = Math.max(link.now - link.lookahead, this.#output.context.currentTime);
      const sounding = voices.some(({ start, end }) => start < present && present < end);
      // What is stopped before the ear has had any of it is never heard.
      if (!sounding) for (const voice of voices) if (voice.start >= present) voice.drop();
    }
    // An endless sound has no other end at which to fade out.
    const fadeOut = this.#endless ? this.#mix.fadeOut / (this.#course?.speed ?? 1) / 1000 : 0;
    this.#cut(Math.max(DECLICK, fadeOut));
  }

  get #endless(): boolean {
    return this.#source.length === Infinity;
  }

  readonly #wake: Waker = (attempt) => {
    const awaited = attempt !== undefined && attempt === this.#attempt;
    // Anything else was asked for while audio was locked, and stays missed.
    if (!(awaited || this.#heard || this.#endless) || this.#voice?.connected) return;
    try {
      this.#play(awaited && attempt.recent);
    } catch (error) {
      this.#life.report(error);
    }
  };

  /** Gives the course a voice. If it is late it joins part-way, unless the output was the cause. */
  #play(excused: boolean): void {
    const output = this.#output;
    if (!this.#course || !output) return;
    const { clock, instant, speed } = this.#course;
    const { length } = this.#source;
    const link = output.linkTo(clock);
    const due = link.timeOf(instant);
    const start = link.reachable(due);
    const missed = excused && length / speed <= EFFECT ? 0 : (start - due) * 1000 * speed;
    const position = this.#course.position + missed;
    this.#heard = true;
    if (position >= length) return;
    this.#voice = new Voice(output, link, this.#source, this.#mix, { start, position, speed });
    // The list of an offline render would grow with every change of speed, as nothing ends there.
    const past = due - link.lookahead;
    this.#voices = [...this.#voices.filter(({ end }) => end > past), this.#voice];
  }

  #cut(seconds: number): void {
    this.#voice?.release(seconds);
    this.#voice = undefined;
    this.#course = undefined;
  }
}

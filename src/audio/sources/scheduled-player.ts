import type { Scheduler } from '../../time/scheduler.js';
import { type ClockLink, instantOf } from '../output/clock-link.js';
import { DECLICK } from '../output/gains.js';
import type { Attempt } from '../output/lock.js';
import type { Output, Waker } from '../output/output.js';
import { Voice } from '../output/voice.js';
import type { Player, SoundRun } from '../player.js';
import type { Source } from './source.js';

/** A sound up to this long is an effect: better heard whole and a little late than in step. */
const EFFECT = 1000;

/** A run's progress since its speed last changed. */
interface Course {
  readonly clock: Scheduler;
  readonly instant: number;
  readonly position: number;
  readonly speed: number;
  /** When it was cut short, and with what fade. In a hidden tab its voice may be yet to come. */
  cut?: { readonly instant: number; readonly seconds: number };
}

/** Makes one run of a tone or a recording heard, by scheduling it on the audio clock. */
export class ScheduledPlayer implements Player {
  readonly #run: SoundRun;
  readonly #source: Source;
  #output: Output | undefined;
  /** Unset while the run stands still or is being moved by a seek. */
  #course: Course | undefined;
  /** The voice of this course, and all those of the run that may still be heard. */
  #voice: Voice | undefined;
  #voices: Voice[] = [];
  /** The try at starting the context that was under way when this course began. */
  #attempt: Attempt | undefined;
  #heard = false;

  constructor(run: SoundRun, source: Source) {
    this.#run = run;
    this.#source = source;
  }

  follow(speed: number): void {
    const { life } = this.#run;
    const { clock } = life;
    if (clock === this.#course?.clock && speed === this.#course.speed) return;
    this.#cut(DECLICK);
    if (speed === 0) return;
    this.#course = { clock, instant: instantOf(clock), position: life.elapsed, speed };
    this.#output ??= this.#run.open();
    this.#output?.wakers.add(this.#wake);
    if (this.#output?.audible) this.#begin(this.#output.delayed(clock));
    else this.#attempt = this.#output?.hold(this.#wake);
  }

  setVolume(volume: number): void {
    this.#voice?.setVolume(volume);
  }

  finish(): void {
    this.#output?.wakers.delete(this.#wake);
  }

  stop(seconds: number, keepStart: boolean): void {
    this.finish();
    const voices = this.#voices.filter((voice) => voice.connected);
    const link = voices.at(-1)?.link;
    if (link && this.#output && !keepStart) {
      const present = Math.max(link.now - link.lookahead, this.#output.context.currentTime);
      const sounding = voices.some(({ start, end }) => start < present && present < end);
      if (!sounding) for (const voice of voices) if (voice.start >= present) voice.drop();
    }
    this.#cut(seconds);
  }

  readonly #wake: Waker = (attempt) => {
    const course = this.#course;
    const output = this.#output;
    if (!course || !output || this.#voice?.connected) return;
    this.#reporting(() => {
      if (attempt !== undefined && attempt === this.#attempt) {
        this.#begin(attempt.recent);
      } else if (this.#heard || this.#source.length === Infinity) {
        // Anything else was asked for while audio was locked, and stays missed.
        this.#play(course, output.linkTo(course.clock));
      }
    });
  };

  /** Has a new course heard. If it is late it joins part-way, unless the output was the cause. */
  #begin(excused: boolean): void {
    const course = this.#course as Course;
    const output = this.#output as Output;
    const { clock, instant, position, speed } = course;
    const { length } = this.#source;
    const link = output.linkTo(clock);
    const backlog = output.backlogOf(link);
    if (!backlog) {
      this.#play(course, link, 0, excused && length / speed <= EFFECT);
      return;
    }
    backlog.add({
      due: link.timeOf(instant),
      length: () =>
        Math.min((length - position) / speed, (course.cut?.instant ?? Infinity) - instant) / 1000,
      play: (delay) => this.#reporting(() => this.#play(course, link, delay)),
    });
  }

  /** Gives `course` a voice, `delay` seconds after its time. Only a `whole` one loses nothing. */
  #play(course: Course, link: ClockLink, delay = 0, whole = false): void {
    const output = this.#output as Output;
    const { instant, speed, cut } = course;
    const due = link.timeOf(instant + delay * 1000);
    const start = link.reachable(due);
    const position = course.position + (whole ? 0 : (start - due) * 1000 * speed);
    this.#heard = true;
    if (position >= this.#source.length || !output.audible) return;
    const voice = new Voice(output, link, this.#source, this.#run.mix, { start, position, speed });
    if (cut) voice.release(cut.seconds, link.timeOf(cut.instant + delay * 1000));
    else this.#voice = voice;
    // The list of an offline render would grow with every change of speed, as nothing ends there.
    const past = due - link.lookahead;
    this.#voices = [...this.#voices.filter(({ end }) => end > past), voice];
  }

  #cut(seconds: number): void {
    if (this.#course) this.#course.cut = { instant: instantOf(this.#course.clock), seconds };
    this.#voice?.release(seconds);
    this.#voice = undefined;
    this.#course = undefined;
  }

  /** For what happens outside the run's turns, and perhaps after its end. */
  #reporting(action: () => void): void {
    try {
      action();
    } catch (error) {
      this.#run.life.report(error);
    }
  }
}

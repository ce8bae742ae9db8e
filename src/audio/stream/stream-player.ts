import type { Scheduler } from '../../time/scheduler.js';
import { DECLICK } from '../output/gains.js';
import { onNextGesture } from '../output/lock.js';
import { Voice } from '../output/voice.js';
import type { Player, SoundRun } from '../player.js';
import type { Source } from '../sources/source.js';
import type { Media } from './media.js';

/** The rates at which every engine's element plays. Outside them a stream is silent. */
const SLOWEST = 1 / 16;
const FASTEST = 16;
/** An element starts a little late, and keeps its own time. Its `ended` ends the voice sooner. */
const OVERRUN = 5;

/** The file that a stream plays. */
export interface Track {
  readonly rate: number;
  /** The file's own milliseconds. An element may correct its first estimate. */
  duration: number;
  /** The stream's milliseconds, at its rate and with its laps. */
  readonly length: number;
  openMedia(): Media | undefined;
}

/**
 * Makes one run of a stream heard. An element cannot be scheduled: it has to be moved to its place,
 * and to fetch what is there. While the run waits for that, its position stands still and its end
 * moves away, so that nothing of the file is lost.
 */
export class StreamPlayer implements Player {
  readonly #run: SoundRun;
  readonly #track: Track;
  #media: Media | undefined;
  #voice: Voice | undefined;
  #clock: Scheduler | undefined;
  #speed = 0;
  /** Own milliseconds that the run has spent waiting. */
  #lost = 0;
  /** While it waits: the position at which it does, and whether the element has been sent there. */
  #waiting: { position: number; placed: boolean } | undefined;
  /** Set while the browser wants a gesture for this element. It ends the wait for one. */
  #blocked: (() => void) | undefined;
  #over = false;

  constructor(run: SoundRun, track: Track) {
    this.#run = run;
    this.#track = track;
  }

  follow(speed: number): void {
    const { clock } = this.#run.life;
    if (speed === this.#speed && clock === this.#clock) return;
    this.#speed = speed;
    this.#clock = clock;
    if (!this.#media && speed > 0) {
      this.#media = this.#track.openMedia();
      // The last run may still be fading out on the same element.
      this.#media?.silence();
      this.#media?.listen(this.#onMedia);
      this.#media?.output.wakers.add(this.#wake);
    }
    this.#update();
  }

  setVolume(volume: number): void {
    this.#voice?.setVolume(volume);
  }

  finish(): void {
    this.#over = true;
    this.#blocked?.();
    this.#media?.output.wakers.delete(this.#wake);
    this.#media?.unlisten();
  }

  stop(seconds: number): void {
    this.finish();
    this.#voice?.release(seconds);
  }

  get #position(): number {
    return this.#waiting?.position ?? this.#run.life.elapsed - this.#lost;
  }

  /** Does what can be done now toward being heard at the present speed, or being silent. */
  #update(): void {
    const media = this.#media;
    if (!media) return;
    const rate = this.#track.rate * this.#speed;
    if (!media.output.audible || this.#blocked || rate < SLOWEST || rate > FASTEST) {
      this.#cut();
      this.#moveOnFrom(this.#position);
    } else if (this.#voice?.connected) {
      this.#play(media, rate);
    } else if (this.#cue(media)) {
      // The element has the last word, as it may have been unable to seek.
      const { currentTime, loop, ended } = media.element;
      const seekable = !loop && media.duration < Infinity;
      this.#moveOnFrom(seekable ? (currentTime * 1000) / this.#track.rate : this.#position);
      // An element that is asked to play at its end would start again.
      if (!ended) this.#play(media, rate);
    }
  }

  /** Waits for the element to be ready at the run's position. Returns whether it is. */
  #cue(media: Media): boolean {
    const waiting = this.#wait(false);
    if (!media.idle) return false;
    if (!waiting.placed && media.duration < Infinity) {
      const time = waiting.position * this.#track.rate;
      media.seek(media.element.loop ? time % media.duration : time);
    }
    waiting.placed = true;
    return media.buffered;
  }

  #wait(placed: boolean): { position: number; placed: boolean } {
    this.#waiting ??= { position: this.#position, placed };
    this.#run.endAt(Infinity);
    return this.#waiting;
  }

  /** Lets the position follow the clock again, from `position`. */
  #moveOnFrom(position: number): void {
    this.#waiting = undefined;
    this.#lost = this.#run.life.elapsed - position;
    this.#run.endAt(this.#track.length + this.#lost);
  }

  #play(media: Media, rate: number): void {
    const { element, output } = media;
    const { life, mix } = this.#run;
    const link = output.linkTo(life.clock);
    const span = { start: link.reachable(link.now), position: this.#position, speed: this.#speed };
    const previous = this.#voice;
    this.#voice = media.addVoice((tap) => new Voice(output, link, this.#sourceOf(tap), mix, span));
    previous?.release(DECLICK);
    element.playbackRate = rate;
    if (element.paused) element.play().catch(this.#onRefusal);
  }

  /** What is heard comes in at `tap`. A silent node ends the voice on the audio clock. */
  #sourceOf(tap: AudioNode): Source {
    return {
      length: this.#track.length,
      overrun: OVERRUN,
      play(context, { start }) {
        const timer = context.createConstantSource();
        timer.offset.value = 0;
        timer.start(start);
        return [timer, tap];
      },
    };
  }

  #cut(): void {
    const voice = this.#voice;
    this.#voice = undefined;
    voice?.release(DECLICK);
  }

  /** Takes a turn for what comes from outside the run. */
  #act(action: () => void): void {
    this.#run.life.act(() => {
      try {
        if (!this.#over) action();
      } catch (error) {
        this.#run.fail(error);
      }
    });
  }

  readonly #wake = (): void => this.#act(() => this.#update());

  readonly #onMedia = (type: string): void =>
    this.#act(() => {
      const { failure, duration, element, output } = this.#media as Media;
      if (failure) {
        this.#cut();
        this.#run.fail(failure);
      } else if (type === 'durationchange' && duration > 0 && duration !== this.#track.duration) {
        this.#track.duration = duration;
        if (!this.#waiting) this.#moveOnFrom(this.#position);
        if (this.#voice?.connected) this.#update();
      } else if (type === 'waiting' && this.#voice?.connected && !element.seeking) {
        // The data has run out. (An element also waits as it seeks, at the join of a loop.)
        this.#wait(true);
        this.#cut();
      } else if (this.#waiting || !output.audible) {
        this.#update();
      }
    });

  /** Safari wants a gesture for each element, also on a context that runs. */
  readonly #onRefusal = ({ name }: DOMException): void => {
    if (name !== 'NotAllowedError') return;
    this.#act(() => {
      const { element } = this.#media as Media;
      this.#blocked ??= onNextGesture(() => {
        this.#blocked = undefined;
        // Leave is given to an element that is asked to play within the gesture itself.
        element.play().catch(() => {});
        element.pause();
        this.#wake();
      });
      this.#update();
    });
  };
}

import { forgetPlan, leavePlan } from '../../kernel/tree/changes.js';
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
/** The seconds that a voice stays open after the run's end, as its element keeps its own time. */
const OVERRUN = 2;
/** An element that is this many seconds behind has stalled. Less is the latency of its start. */
const STALL = 0.3;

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
 * and to fetch what is there. While the run waits for either, its position stands still and its
 * end moves away, so that nothing of the file is lost.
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
  /** While the element is brought to its place: that position, and whether it is on its way. */
  #cueing: { position: number; sent: boolean } | undefined;
  /** When the voice was made, where the element stood then, and its rate. All are in seconds. */
  #began = { time: 0, place: 0, rate: 0 };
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
    this.#allowForStall();
    this.#speed = speed;
    this.#clock = clock;
    if (!this.#media && speed > 0) {
      this.#media = this.#track.openMedia();
      // The last run may still be fading out on the same element.
      this.#media?.silence();
      this.#media?.listen(this.#onMedia);
      this.#media?.output.wakers.add(this.#refresh);
    }
    this.#update();
  }

  setVolume(volume: number): void {
    this.#voice?.setVolume(volume);
  }

  finish(): void {
    this.#over = true;
    this.#blocked?.();
    this.#media?.output.wakers.delete(this.#refresh);
    this.#media?.unlisten();
  }

  stop(seconds: number): void {
    this.finish();
    this.#voice?.release(seconds);
  }

  get #position(): number {
    return this.#cueing?.position ?? this.#run.life.elapsed - this.#lost;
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
      this.#moveOnFrom(this.#position);
      this.#play(media, rate);
    }
  }

  /** Holds the position still, and brings the element there. Returns whether it has arrived. */
  #cue(media: Media): boolean {
    this.#cueing ??= { position: this.#position, sent: false };
    const cueing = this.#cueing;
    const { element, duration } = media;
    const { rate } = this.#track;
    this.#run.life.at(0, undefined);
    // From here on its end may come later than the groups above it have planned.
    leavePlan(this.#run.life.parent);
    if (!media.idle) return false;
    // A broadcast has no places.
    if (!cueing.sent && duration < Infinity) {
      const time = cueing.position * rate;
      const moved = media.seek(element.loop ? time % duration : time);
      if (!moved && !element.loop) cueing.position = (element.currentTime * 1000) / rate;
    }
    cueing.sent = true;
    return !element.seeking;
  }

  /** Lets the position follow the clock again, from `position`. */
  #moveOnFrom(position: number): void {
    const { life } = this.#run;
    this.#cueing = undefined;
    this.#lost = life.elapsed - position;
    life.at(this.#track.length + this.#lost, this.#onEnd);
  }

  readonly #onEnd = (): void => {
    if (this.#allowForStall()) this.#refresh();
    else this.#run.complete();
  };

  /**
   * Sets the position back by the time that the element has stood without data, and says whether it
   * has. That is measured, because Firefox sends no `waiting` from an element that feeds a context.
   */
  #allowForStall(): boolean {
    if (!this.#voice?.connected) return false;
    const { element, output } = this.#media as Media;
    const { time, place, rate } = this.#began;
    const behind = place + (output.context.currentTime - time) * rate - element.currentTime;
    if (behind / rate < STALL || element.ended || element.loop) return false;
    this.#moveOnFrom(Math.max(0, this.#position - (behind * 1000) / this.#track.rate));
    return true;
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
    this.#began = { time: output.context.currentTime, place: element.currentTime, rate };
    // An element that is asked to play at its end would start again.
    if (element.paused && !element.ended) element.play().catch(this.#onRefusal);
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

  readonly #refresh = (): void => this.#act(() => this.#update());

  readonly #onMedia = (type: string): void =>
    this.#act(() => {
      const { failure, duration, output } = this.#media as Media;
      if (failure) {
        this.#cut();
        this.#run.fail(failure);
      } else if (type === 'durationchange' && duration > 0 && duration !== this.#track.duration) {
        this.#track.duration = duration;
        forgetPlan(this.#run.life.parent);
        if (!this.#cueing) this.#moveOnFrom(this.#position);
        if (this.#voice?.connected) this.#update();
      } else if (this.#cueing || !output.audible || this.#allowForStall()) {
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
        this.#refresh();
      });
      this.#update();
    });
  };
}

import type { Command, Step, StepValue } from '../kernel/types.js';
import type { Duration } from '../time/duration.js';

/** Options of `createAudio`. */
export interface AudioOptions {
  /** The context to play on, live or offline. By default one is made when it is first needed. */
  context?: BaseAudioContext;
  /** Where the master bus leads, such as a compressor. The default is the context's speakers. */
  destination?: AudioNode;
  /** How long after its logical time everything is heard. The default is 50 ms. */
  lookahead?: Duration;
  /**
   * What the page's sound is for, where the browser has `navigator.audioSession`. On iOS,
   * `'playback'` is heard with the silent switch on, and `'ambient'` mixes with other apps.
   */
  session?: 'auto' | 'ambient' | 'playback' | 'transient' | 'transient-solo' | 'play-and-record';
}

/** Options of `tone`, `sound` and `stream`. */
export interface MixOptions {
  /** A gain from 0. The default is 1 for a sound and 0.3 for a tone. */
  volume?: number;
  /** From -1 (left) to 1 (right). */
  pan?: number;
  /** A bus or its name. The default is the master bus. */
  bus?: AudioBus | string;
  /** The rise from silence at the start. The default is 0 for a sound and 5 ms for a tone. */
  fadeIn?: Duration;
  /**
   * The fall to silence before the end; for an endless sound, after it is stopped. The default is 0
   * for a sound and 30 ms for a tone.
   */
  fadeOut?: Duration;
  /** The fall to silence after a stop. The default is `fadeOut` for an endless sound, or else 0. */
  release?: Duration;
}

/** Options of `sound`. */
export interface SoundOptions extends MixOptions {
  /** Changes speed and pitch together. The default is 1. */
  rate?: number;
  /** `true` to play until stopped, or the total number of plays. Laps join without a gap. */
  loop?: boolean | number;
  /** The part of the recording to play, as `[from, to]`. The default is all of it. */
  clip?: readonly [from: Duration, to: Duration];
}

/** Options of `tone`. */
export interface ToneOptions extends MixOptions {
  /** In hertz, or `[from, to]` for a glide. The default is 440, or for noise, all frequencies. */
  frequency?: number | readonly [from: number, to: number];
  /** The default is 200 ms. With `Infinity` it plays until stopped. */
  duration?: Duration;
  /** The default is `'sine'`. */
  type?: 'sine' | 'square' | 'sawtooth' | 'triangle' | 'noise';
}

/** Options of `stream`. */
export interface StreamOptions extends MixOptions {
  /** Changes the speed, and keeps the pitch. The default is 1. */
  rate?: number;
  /** `true` to play until stopped. There may be a short gap between laps. */
  loop?: boolean;
}

/** The command that plays a tone, a recording or a stream. */
export interface Sound extends Command<void> {
  /** A gain from 0, at first that of the options. Changes are smoothed, so a tween can write it. */
  volume: number;
}

/** Options of `bus`. One that is left out stays as it is. */
export interface BusOptions {
  /** The bus into which it leads, or its name. At first that is the master bus. */
  parent?: AudioBus | string;
  /** The most sounds that play on it and the buses within it. Past that, the oldest is stopped. */
  voices?: number;
}

/** Options of `duck`. */
export interface DuckOptions {
  /** The share of its volume that the bus keeps, from 0 to 1. The default is 0.2. */
  to?: number;
  /** How long the way down takes, and the way back. The default is 150 ms. */
  fade?: Duration;
}

/** A group of sounds with one volume. */
export interface AudioBus {
  readonly name: string;
  /** A gain from 0; the default is 1. Changes are smoothed, so a tween can write it. */
  volume: number;
  /** Silences the bus and leaves `volume` as it is. */
  muted: boolean;
}

/** Makes sounds as commands, and mixes them. Its methods work unbound. */
export interface AudioEngine {
  /** The context in use: the one given, or else `undefined` until one is needed. */
  readonly context: BaseAudioContext | undefined;
  /** The bus into which all others lead. */
  readonly master: AudioBus;
  readonly bus: {
    /**
     * The bus of this name, made on first use, with these settings from now on.
     *
     * @example
     * audio.bus('steps', { parent: 'effects', voices: 4 });
     */
    (name: string, options?: BusOptions): AudioBus;
    /** The bus of this name, made on first use. This is the form that `names.map(bus)` takes. */
    (name: string): AudioBus;
  };
  /** A command that plays a synthesised note, and completes at its end. */
  readonly tone: (options?: ToneOptions) => Sound;
  /** A command that plays a recording, and completes at its end. A URL is loaded first. */
  readonly sound: (source: AudioBuffer | string | URL, options?: SoundOptions) => Sound;
  /** A command that plays a long file as it arrives, and completes at its end. */
  readonly stream: (url: string | URL, options?: StreamOptions) => Sound;
  /**
   * A command that runs `step` with `bus` lowered, and ends as `step` does. The bus comes back on
   * any ending, and its `volume` is left alone.
   *
   * @example
   * audio.duck('music', audio.sound('/speech.mp3'), { to: 0.3 }).start();
   */
  readonly duck: <S extends Step>(
    bus: AudioBus | string,
    step: S,
    options?: DuckOptions,
  ) => Command<StepValue<S>>;
  /**
   * A command that fetches, decodes and caches a file. Its value is the buffer, or `undefined`
   * where there is no Web Audio.
   *
   * @example
   * await run(audio.load('/hit.wav'));
   */
  readonly load: (url: string | URL) => Command<AudioBuffer | undefined>;
  /** Takes a file out of the cache. */
  readonly unload: (url: string | URL) => void;
  /**
   * Opens the context, now if the browser allows it and otherwise at the next gesture. Resolves to
   * `true` once sound can be heard, or to `false` if there is no Web Audio or it closes first.
   */
  readonly unlock: () => Promise<boolean>;
  /**
   * Silences all sounds, empties the cache, removes all listeners, and closes the context unless it
   * was given. A later sound opens the engine again.
   */
  readonly close: () => Promise<void>;
}

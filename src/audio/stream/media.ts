import { CuelineError } from '../../errors/cueline-error.js';
import { show } from '../../errors/refuse.js';
import { afterInstant } from '../../time/instant.js';
import { DECLICK } from '../output/gains.js';
import type { Output } from '../output/output.js';
import type { Voice } from '../output/voice.js';

const HAVE_METADATA = 1;
const EVENTS = ['loadedmetadata', 'durationchange', 'seeked', 'timeupdate', 'error'];

/** Hears the type of each event of the element, and `'idle'` when its last voice has ended. */
export type MediaListener = (type: string) => void;

/**
 * The media element of one stream, for all its runs. It plays while it has a voice, and holds its
 * file while it has a voice or a listener.
 */
export class Media {
  readonly output: Output;
  readonly element: HTMLAudioElement = new Audio();
  readonly #url: string;
  readonly #node: MediaElementAudioSourceNode;
  readonly #voices = new Set<Voice>();
  #listener: MediaListener | undefined;

  constructor(url: string, loop: boolean, output: Output) {
    this.output = output;
    this.#url = url;
    // Without CORS, a file from elsewhere would play as silence, and no error would say why.
    this.element.crossOrigin = 'anonymous';
    this.element.loop = loop;
    this.element.preload = 'auto';
    this.#node = (output.context as AudioContext).createMediaElementSource(this.element);
    for (const type of EVENTS) this.element.addEventListener(type, () => this.#listener?.(type));
  }

  /** The file's milliseconds. NaN until they are known, and `Infinity` for a broadcast. */
  get duration(): number {
    return this.element.duration * 1000;
  }

  get failure(): CuelineError | undefined {
    const cause = this.element.error;
    if (!cause) return undefined;
    const reason =
      cause.code === cause.MEDIA_ERR_NETWORK
        ? 'the connection broke'
        : 'it is missing, or this browser cannot decode it. Check the URL and the CORS headers';
    return new CuelineError('load-failed', `Cannot stream ${show(this.#url)}: ${reason}.`, {
      cause,
    });
  }

  /** Whether the element can be moved: its file is known, and no voice would hear the jump. */
  get idle(): boolean {
    return this.#voices.size === 0 && this.element.readyState >= HAVE_METADATA;
  }

  /** Sets the one listener, and loads the file. */
  listen(listener: MediaListener): void {
    this.#listener = listener;
    if (this.element.hasAttribute('src') && !this.element.error) return;
    this.element.src = this.#url;
    this.element.load();
  }

  unlisten(): void {
    this.#listener = undefined;
    // A seek or a restart listens again within the instant, and keeps what has been fetched.
    afterInstant(() => this.#unloadIfUnused());
  }

  /** Moves to `time`, and says whether it could: a server that sends no ranges allows only 0. */
  seek(time: number): boolean {
    const { seekable, currentTime } = this.element;
    const seconds = time / 1000;
    if (seconds > 0 && !(seekable.length > 0 && seekable.end(0) > 0)) return false;
    if (seconds !== currentTime) this.element.currentTime = seconds;
    return true;
  }

  /** Has the element heard through the voice that `createVoice` builds on the given node. */
  addVoice(createVoice: (tap: AudioNode) => Voice): Voice {
    const tap = this.output.context.createGain();
    const voice = createVoice(tap);
    this.#node.connect(tap);
    this.#voices.add(voice);
    voice.onEnd = () => {
      this.#node.disconnect(tap);
      this.#voices.delete(voice);
      if (this.#voices.size > 0) return;
      this.element.pause();
      this.#unloadIfUnused();
      this.#listener?.('idle');
    };
    return voice;
  }

  /** Ends all voices, also those that are fading out. */
  silence(): void {
    for (const voice of [...this.#voices]) voice.release(DECLICK);
  }

  #unloadIfUnused(): void {
    if (this.#listener || this.#voices.size > 0) return;
    // This is what ends the download.
    this.element.removeAttribute('src');
    this.element.load();
  }
}

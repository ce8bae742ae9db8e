import { AbstractCommand } from '../commands/abstract-command.js';
import { kind, lifecycle, measure } from '../commands/hooks.js';
import type { Command } from '../commands/types.js';
import { completeAfter } from '../commands/wait.js';
import { checkAmount } from '../errors/refuse.js';
import { type Duration, toMilliseconds } from '../time/duration.js';

/** Options of `tone`. */
export interface ToneOptions {
  frequency?: number;
  duration?: Duration;
  type?: 'sine' | 'square' | 'sawtooth' | 'triangle';
  volume?: number;
}

/** Makes sounds as commands. */
export interface AudioEngine {
  /** A synthesised note. */
  tone(options?: ToneOptions): Command<void>;
}

class Tone extends AbstractCommand<void> {
  readonly #connect: () => AudioContext | undefined;
  readonly #options: ToneOptions;
  readonly #duration: number;
  #gain: GainNode | undefined;

  constructor(connect: () => AudioContext | undefined, options: ToneOptions) {
    super();
    this.#connect = connect;
    this.#options = options;
    this.#duration = toMilliseconds(options.duration ?? 200);
    checkAmount('frequency', options.frequency ?? 440);
  }

  get [kind](): string {
    return 'tone';
  }

  [measure](): number {
    return this.#duration;
  }

  protected override onStart(): void {
    const life = this[lifecycle];
    const context = life.clock.subject || life.backFrom !== undefined ? undefined : this.#connect();
    if (context?.state === 'running') {
      const { frequency = 440, type = 'sine', volume = 0.3 } = this.#options;
      const end = context.currentTime + this.#duration / 1000;
      const source = new OscillatorNode(context, { frequency, type });
      const gain = new GainNode(context);
      gain.gain.setValueAtTime(volume, context.currentTime).linearRampToValueAtTime(0, end);
      source.connect(gain).connect(context.destination);
      source.onended = () => gain.disconnect();
      source.start();
      source.stop(end);
      this.#gain = gain;
    }
    completeAfter(life, this.#duration);
  }

  protected override onStop(): void {
    this.#gain?.disconnect();
  }
}

/** Makes an audio engine. It makes no `AudioContext` until a sound starts. */
export function createAudio(): AudioEngine {
  let context: AudioContext | undefined;
  const connect = (): AudioContext | undefined => {
    if (typeof AudioContext === 'function') context ??= new AudioContext();
    return context;
  };
  return { tone: (options = {}) => new Tone(connect, options) };
}

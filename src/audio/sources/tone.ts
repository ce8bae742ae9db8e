import { checkChoice, refuse } from '../../errors/refuse.js';
import { toFiniteTime, toMilliseconds } from '../../time/duration.js';
import { checkPositive } from '../options.js';
import type { Material, Player, SoundRun } from '../player.js';
import type { ToneOptions } from '../types.js';
import { noiseFor } from './noise.js';
import { ScheduledPlayer } from './scheduled-player.js';
import { type Source, type Span, timeAt } from './source.js';

const TYPES = ['sine', 'square', 'sawtooth', 'triangle', 'noise'] as const;

/** A synthesised note. A change of speed changes its length, and never its pitch. */
export class Tone implements Material, Source {
  readonly kind = 'tone' as const;
  readonly loaded = true;
  readonly length: number;
  readonly #type: (typeof TYPES)[number];
  readonly #pitched: boolean;
  /** The frequency at position p is `#from * exp(#slope * p)`: an even glide, to the ear. */
  readonly #from: number;
  readonly #slope: number;
  /** The latest span, and how many cycles had been played when it began. */
  #previous: Span | undefined;
  #cycles = 0;

  constructor(options: ToneOptions) {
    const { frequency = 440, duration = 200, type = 'sine' } = options;
    const ends = Array.isArray(frequency) ? frequency : [frequency, frequency];
    if (ends.length !== 2) refuse('frequency', frequency, 'a number or [from, to]');
    this.#type = checkChoice('type', type, TYPES);
    this.#pitched = options.frequency !== undefined;
    this.#from = checkPositive('frequency', ends[0]);
    const glide = Math.log(checkPositive('frequency', ends[1]) / this.#from);
    this.length = glide ? toFiniteTime('duration of a glide', duration) : toMilliseconds(duration);
    this.#slope = glide / this.length;
  }

  createPlayer(run: SoundRun): Player {
    return new ScheduledPlayer(run, this);
  }

  play(context: BaseAudioContext, span: Span): [AudioScheduledSourceNode, ...AudioNode[]] {
    return this.#type === 'noise' ? this.#hiss(context, span) : this.#ring(context, span);
  }

  #ring(context: BaseAudioContext, span: Span): [OscillatorNode] {
    const node = context.createOscillator();
    node.type = this.#type as OscillatorType;
    this.#tune(node.frequency, span);
    // An oscillator always starts at phase 0. Starting it early, unheard, brings it into phase with
    // the one that it takes over from, so that the two do not cancel while they cross.
    const lead = this.#phaseAt(span) / this.#frequencyAt(span.position);
    node.start(Math.max(0, span.start - lead));
    return [node];
  }

  #hiss(context: BaseAudioContext, span: Span): [AudioBufferSourceNode, ...AudioNode[]] {
    const node = context.createBufferSource();
    const buffer = noiseFor(context);
    node.buffer = buffer;
    node.loop = true;
    // Tied to the audio clock, the noise is one stream across a crossfade, and no two hits are alike.
    node.start(span.start, span.start % buffer.duration);
    if (!this.#pitched) return [node];
    const band = context.createBiquadFilter();
    band.type = 'bandpass';
    this.#tune(band.frequency, span);
    return [node, band];
  }

  #tune(frequency: AudioParam, span: Span): void {
    const first = this.#frequencyAt(span.position);
    frequency.value = first;
    if (this.#slope === 0) return;
    frequency.setValueAtTime(first, span.start);
    frequency.exponentialRampToValueAtTime(
      this.#frequencyAt(this.length),
      timeAt(span, this.length),
    );
  }

  #frequencyAt(position: number): number {
    return this.#from * Math.exp(this.#slope * position);
  }

  /** The part of a cycle, from 0 to 1, that the spans so far leave off at. */
  #phaseAt(span: Span): number {
    const previous = this.#previous;
    this.#previous = span;
    if (!previous || span.position === 0 || span.position < previous.position) {
      this.#cycles = 0;
      return 0;
    }
    const area = this.#slope
      ? (this.#frequencyAt(span.position) - this.#frequencyAt(previous.position)) / this.#slope
      : this.#from * (span.position - previous.position);
    this.#cycles += area / previous.speed / 1000;
    return this.#cycles % 1;
  }
}

import { checkLoopCount } from '../../commands/groups/group.js';
import { refuse } from '../../errors/refuse.js';
import { lifecycle } from '../../kernel/hooks.js';
import type { Lifecycle } from '../../kernel/lifecycle.js';
import { toMilliseconds } from '../../time/duration.js';
import { checkPositive } from '../options.js';
import type { Material, Player, SoundRun } from '../player.js';
import type { SoundOptions } from '../types.js';
import type { Library } from './library.js';
import { Load, toUrl } from './load.js';
import { ScheduledPlayer } from './scheduled-player.js';
import type { Source, Span } from './source.js';

function toPlays(loop: boolean | number): number {
  if (typeof loop === 'boolean') return loop ? Infinity : 1;
  return checkLoopCount(loop) < 0 ? Infinity : Math.max(1, loop);
}

function toClip(clip: NonNullable<SoundOptions['clip']>): [number, number] {
  if (!Array.isArray(clip) || clip.length !== 2) refuse('clip', clip, '[from, to]');
  const from = toMilliseconds(clip[0], 'clip start');
  const to = toMilliseconds(clip[1], 'clip end');
  return to > from ? [from, to] : refuse('clip end', clip[1], `a time after its start, ${from}`);
}

function isBuffer(value: unknown): value is AudioBuffer {
  return typeof (value as AudioBuffer | undefined)?.getChannelData === 'function';
}

/** A buffer, or the URL of one, as it is to be played. A change of speed changes its pitch. */
export class Recording implements Material, Source {
  readonly kind = 'sound' as const;
  readonly #library: Library;
  /** A URL until its buffer is known. */
  #origin: AudioBuffer | string;
  readonly #rate: number;
  readonly #plays: number;
  readonly #from: number;
  readonly #to: number;

  constructor(origin: AudioBuffer | string | URL, options: SoundOptions, library: Library) {
    const { rate = 1, loop = false, clip = [0, Infinity] } = options;
    this.#library = library;
    this.#origin = isBuffer(origin) ? origin : toUrl(origin, 'an AudioBuffer or a URL');
    this.#rate = checkPositive('rate', rate);
    this.#plays = toPlays(loop);
    [this.#from, this.#to] = toClip(clip);
  }

  get loaded(): boolean {
    return this.#buffer !== undefined;
  }

  get length(): number {
    const lap = this.#lap;
    if (lap === 0) return 0;
    return this.#plays === Infinity ? Infinity : (lap * this.#plays) / this.#rate;
  }

  load(): Lifecycle {
    return new Load(this.#origin as string, this.#library)[lifecycle];
  }

  /** Takes what `load` gave. The cache may have been emptied meanwhile. */
  take(buffer: AudioBuffer): void {
    this.#origin = buffer;
  }

  createPlayer(run: SoundRun): Player {
    return new ScheduledPlayer(run, this);
  }

  play(context: BaseAudioContext, { start, position, speed }: Span): [AudioBufferSourceNode] {
    const node = context.createBufferSource();
    node.buffer = this.#buffer ?? null;
    node.playbackRate.value = this.#rate * speed;
    node.loop = this.#plays > 1;
    node.loopStart = this.#from / 1000;
    node.loopEnd = (this.#from + this.#lap) / 1000;
    node.start(start, (this.#from + ((position * this.#rate) % this.#lap)) / 1000);
    return [node];
  }

  get #buffer(): AudioBuffer | undefined {
    const buffer =
      typeof this.#origin === 'string' ? this.#library.peek(this.#origin) : this.#origin;
    if (buffer) this.take(buffer);
    return buffer;
  }

  /** The milliseconds of the buffer that one play covers; NaN until it is loaded. */
  get #lap(): number {
    const buffer = this.#buffer;
    const whole = buffer ? (buffer.length * 1000) / buffer.sampleRate : Number.NaN;
    return Math.max(0, Math.min(this.#to, whole) - this.#from);
  }
}

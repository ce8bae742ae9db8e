import { type Mix, shape } from '../mix.js';
import { type Source, type Span, timeAt } from '../sources/source.js';
import type { Bus } from './bus.js';
import type { ClockLink } from './clock-link.js';

/** What a voice needs of the output that it plays on. */
interface Speakers {
  readonly context: BaseAudioContext;
  readonly destination: AudioNode;
  readonly voices: Set<Voice>;
}

/**
 * The nodes that play one span of a sound. A voice is scheduled once, and after that can only be cut
 * short: a change of speed is a crossfade to a new one, which keeps positions exact where automating
 * `playbackRate`, which is read once in 128 samples, would not.
 */
export class Voice {
  readonly link: ClockLink;
  /** When it begins and ends, in the context's seconds. */
  readonly start: number;
  end: number;
  readonly #voices: Set<Voice>;
  readonly #bus: Bus;
  readonly #player: AudioScheduledSourceNode;
  /** Apart from the envelope, so that a cut never has to take back a ramp that is under way. */
  readonly #gate: GainNode;
  readonly #nodes: AudioNode[];

  constructor(output: Speakers, link: ClockLink, source: Source, mix: Mix, span: Span) {
    const { context } = output;
    const envelope = context.createGain();
    shape(envelope.gain, mix, source.length, span);
    const sourceNodes = source.play(context, span);
    this.link = link;
    this.start = span.start;
    this.end = timeAt(span, source.length);
    this.#voices = output.voices;
    this.#bus = mix.bus;
    this.#player = sourceNodes[0];
    this.#gate = context.createGain();
    this.#nodes = [...sourceNodes, envelope, this.#gate];
    if (mix.pan !== undefined) {
      const panner = context.createStereoPanner();
      panner.pan.value = mix.pan;
      this.#nodes.push(panner);
    }
    if (this.end < Infinity) this.#player.stop(this.end);
    this.#player.onended = () => this.#disconnect();
    this.#voices.add(this);
    const input = mix.bus.join(output.destination, link);
    for (const [index, node] of this.#nodes.entries())
      node.connect(this.#nodes[index + 1] ?? input);
  }

  get connected(): boolean {
    return this.#voices.has(this);
  }

  /** Fades out over `seconds`, from when the present instant of its clock is heard. */
  release(seconds: number): void {
    if (!this.connected) return;
    const time = this.link.reachable(this.link.now);
    if (time <= this.start) {
      this.drop();
      return;
    }
    this.#gate.gain.setValueAtTime(1, time);
    this.#gate.gain.linearRampToValueAtTime(0, time + seconds);
    this.end = Math.min(this.end, time + seconds);
    this.#player.stop(this.end);
  }

  /** Ends at once, with no fade. */
  drop(): void {
    if (this.connected) this.#player.stop();
    this.#disconnect();
  }

  #disconnect(): void {
    if (!this.#voices.delete(this)) return;
    for (const node of this.#nodes) node.disconnect();
    this.#bus.leave();
  }
}

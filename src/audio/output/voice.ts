import { type Mix, shape } from '../mix.js';
import { type Source, type Span, timeAt } from '../sources/source.js';
import type { Bus, Outlet } from './bus.js';
import type { ClockLink } from './clock-link.js';
import { DECLICK, Fader, Ramp } from './gains.js';

/** The output, as its voices see it. */
export interface VoiceOutlet extends Outlet {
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
  /** Called once, when it has ended or is dropped. */
  onEnd: (() => void) | undefined;
  readonly #voices: Set<Voice>;
  readonly #bus: Bus;
  readonly #player: AudioScheduledSourceNode;
  // Apart from the envelope and from each other, so that none has to take back another's ramp.
  readonly #fader: Fader;
  readonly #gate: Ramp;
  readonly #nodes: AudioNode[];
  #endRise: ((time: number) => void) | undefined;

  constructor(output: VoiceOutlet, link: ClockLink, source: Source, mix: Mix, span: Span) {
    const { context } = output.destination;
    const envelope = context.createGain();
    this.#endRise = shape(envelope.gain, mix, source.length, span);
    this.#fader = new Fader(context, mix.volume, span.start);
    this.#gate = new Ramp(context, 1);
    const sourceNodes = source.play(context, span);
    this.link = link;
    this.start = span.start;
    this.end = timeAt(span, source.length) + (source.overrun ?? 0);
    this.#voices = output.voices;
    this.#bus = mix.bus;
    this.#player = sourceNodes[0];
    this.#nodes = [...sourceNodes, envelope, this.#fader.node, this.#gate.node];
    if (mix.pan !== undefined) {
      const panner = context.createStereoPanner();
      panner.pan.value = mix.pan;
      this.#nodes.push(panner);
    }
    if (this.end < Infinity) this.#player.stop(this.end);
    this.#player.onended = () => this.#disconnect();
    this.#voices.add(this);
    const input = mix.bus.join(output, link, span.start);
    for (const [index, node] of this.#nodes.entries())
      node.connect(this.#nodes[index + 1] ?? input);
  }

  get connected(): boolean {
    return this.#voices.has(this);
  }

  setVolume(volume: number): void {
    if (this.connected) this.#fader.set(volume, this.link.now);
  }

  /** Fades out over `seconds`, from `due`: by default, when the present of its clock is heard. */
  release(seconds: number, due?: number): void {
    if (!this.connected) return;
    const time = this.link.reachable(due ?? this.link.now);
    if (time <= this.start) {
      this.drop();
      return;
    }
    // A cut is one half of a crossfade, and has to rise as the other half does.
    if (seconds > DECLICK) this.#endRise?.(time);
    this.#endRise = undefined;
    this.#gate.follow([{ time: seconds, level: 0 }], time);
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
    this.onEnd?.();
  }
}

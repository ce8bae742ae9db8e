import { checkChoice, refuse } from '../../errors/refuse.js';
import type { AudioBus } from '../types.js';
import type { ClockLink } from './clock-link.js';

/** The time constant, in seconds, that turns a write on each frame into a smooth curve. */
const SMOOTHING = 0.01;

/** A bus has a node only while something plays through it, so silence leaves nothing connected. */
export class Bus implements AudioBus {
  readonly name: string;
  readonly #parent: Bus | undefined;
  #volume = 1;
  #muted = false;
  #users = 0;
  #node: GainNode | undefined;
  /** That of the latest sound. A write keeps to the same delayed time as the sounds around it. */
  #link: ClockLink | undefined;
  #writtenAt = 0;

  constructor(name: string, parent?: Bus) {
    this.name = name;
    this.#parent = parent;
  }

  get volume(): number {
    return this.#volume;
  }

  set volume(volume: number) {
    if (!Number.isFinite(volume)) refuse('volume', volume, 'a number from 0');
    // A spring on its way to 0 overshoots, which is no mistake.
    this.#volume = Math.max(0, volume);
    this.#write();
  }

  get muted(): boolean {
    return this.#muted;
  }

  set muted(muted: boolean) {
    this.#muted = checkChoice('muted', muted, [true, false]);
    this.#write();
  }

  /** Returns the node to play into, which leads to `destination`. Pair it with `leave`. */
  join(destination: AudioNode, link: ClockLink): AudioNode {
    const next = this.#parent?.join(destination, link) ?? destination;
    if (!this.#node) {
      this.#node = destination.context.createGain();
      this.#node.gain.value = this.#gain;
      this.#node.connect(next);
      this.#writtenAt = 0;
    }
    this.#users++;
    this.#link = link;
    return this.#node;
  }

  leave(): void {
    this.#parent?.leave();
    if (--this.#users > 0) return;
    this.#node?.disconnect();
    this.#node = undefined;
    this.#link = undefined;
  }

  get #gain(): number {
    return this.#muted ? 0 : this.#volume;
  }

  #write(): void {
    if (!this.#link) return;
    // The last write must win even if mending a drift has moved the link back.
    this.#writtenAt = Math.max(this.#writtenAt, this.#link.now);
    this.#node?.gain.setTargetAtTime(this.#gain, this.#writtenAt, SMOOTHING);
  }
}

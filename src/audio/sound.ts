import { AbstractCommand } from '../commands/abstract-command.js';
import { completeAfter } from '../commands/wait.js';
import { childEnded, kind, lifecycle, measure, retimed } from '../kernel/hooks.js';
import type { Lifecycle } from '../kernel/lifecycle.js';
import type { Outcome } from '../kernel/types.js';
import type { Mix } from './mix.js';
import type { Output } from './output/output.js';
import { Playback } from './playback.js';
import type { Load } from './sources/load.js';
import type { Source } from './sources/source.js';

/** What a sound command plays, or how it comes by it. */
export interface Material {
  readonly kind: 'sound' | 'tone';
  /** `undefined` until it is loaded. */
  readonly source: Source | undefined;
  /** NaN while it is unknown. */
  readonly length: number;
  /** The command that loads it, and what takes that command's value. */
  load?(): Load;
  take?(buffer: AudioBuffer): void;
}

/** A sound or a tone: a wait for its length, which is heard whenever it can be. */
export class Sound extends AbstractCommand<void> {
  readonly #material: Material;
  readonly #mix: Mix;
  readonly #open: () => Output | undefined;
  #playback: Playback | undefined;

  constructor(material: Material, mix: Mix, open: () => Output | undefined) {
    super();
    this.#material = material;
    this.#mix = mix;
    this.#open = open;
  }

  get [kind](): string {
    return this.#material.kind;
  }

  [measure](): number {
    return this.#material.length;
  }

  [retimed](): void {
    this.#playback?.follow();
  }

  [childEnded](_: Lifecycle, outcome: Outcome): void {
    const life = this[lifecycle];
    if (outcome.status !== 'completed') {
      life.close(outcome);
    } else if (outcome.value) {
      this.#material.take?.(outcome.value as AudioBuffer);
      // The sound's own time counts from here, so that `progress` and a seek mean what they say.
      life.replay(undefined);
    } else {
      // With no Web Audio nothing is loaded, and only an endless sound has a length to keep.
      completeAfter(life, this.#material.length || 0);
    }
  }

  protected override onStart(): void {
    const life = this[lifecycle];
    const { source, length } = this.#material;
    if (life.backFrom !== undefined || length === 0) {
      completeAfter(life, length);
    } else if (source) {
      life.at(length, () => {
        this.#playback?.finish();
        this.#playback = undefined;
        life.complete();
      });
      this.#playback = new Playback(life, source, this.#mix, this.#open);
      this.#playback.follow();
    } else if (this.#material.load) {
      life.launch(this.#material.load()[lifecycle]);
    }
  }

  protected override onStop(): void {
    this.#playback?.stop();
    this.#playback = undefined;
  }
}

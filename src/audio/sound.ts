import { AbstractCommand } from '../commands/abstract-command.js';
import { completeAfter } from '../commands/wait.js';
import { childEnded, kind, lifecycle, measure, retimed } from '../kernel/hooks.js';
import type { Lifecycle } from '../kernel/lifecycle.js';
import type { Outcome } from '../kernel/types.js';
import type { Mix } from './mix.js';
import { toVolume } from './options.js';
import type { Occupant } from './output/bus.js';
import { DECLICK } from './output/gains.js';
import type { Output } from './output/output.js';
import type { Material, Player } from './player.js';
import type { Sound } from './types.js';

/** A tone, a recording or a stream: a wait for its length, which is heard whenever it can be. */
export class SoundCommand extends AbstractCommand<void> implements Sound {
  readonly #material: Material;
  readonly #mix: Mix;
  readonly #open: () => Output | undefined;
  // These four belong to the run that plays forward, if there is one.
  #player: Player | undefined;
  #occupant: Occupant | undefined;
  #unwatch: (() => void) | undefined;
  #speed = 0;

  constructor(material: Material, mix: Mix, open: () => Output | undefined) {
    super();
    this.#material = material;
    this.#mix = mix;
    this.#open = open;
  }

  get volume(): number {
    return this.#mix.volume;
  }

  set volume(volume: number) {
    this.#mix.volume = toVolume(volume);
    this.#player?.setVolume(this.#mix.volume);
  }

  get [kind](): string {
    return this.#material.kind;
  }

  [measure](): number {
    return this.#material.length;
  }

  [retimed](): void {
    if (this.#skipsLoading) this[lifecycle].cutShort();
    else this.#follow();
  }

  [childEnded](_: Lifecycle, outcome: Outcome): void {
    const life = this[lifecycle];
    if (outcome.status !== 'completed') {
      life.close(outcome);
    } else if (outcome.value) {
      this.#material.take?.(outcome.value);
      // The sound's own time counts from here, so that `progress` and a seek mean what they say.
      life.replay(undefined);
    } else {
      // With no Web Audio nothing is loaded, and only an endless sound has a length to keep.
      completeAfter(life, this.#material.length || 0);
    }
  }

  protected override onStart(): void {
    const life = this[lifecycle];
    const material = this.#material;
    if (life.backFrom !== undefined || material.length === 0) {
      completeAfter(life, material.length);
    } else if (this.#skipsLoading) {
      life.complete();
    } else if (material.load && !material.loaded) {
      life.launch(material.load());
    } else {
      const complete = (): void => this.#end(() => life.complete());
      const fail = (error: unknown): void => this.#end(() => life.fail(error));
      life.at(material.length, complete);
      this.#player = material.createPlayer({
        life,
        mix: this.#mix,
        open: this.#open,
        complete,
        fail,
      });
      this.#occupant = { order: life.run, evict: () => this.#evict() };
      this.#follow();
    }
  }

  protected override onStop(): void {
    this.#fadeOut(false);
  }

  /** A skip is silent, so it need not wait for a file. */
  get #skipsLoading(): boolean {
    return !this.#material.loaded && this[lifecycle].clock.skippedOn !== undefined;
  }

  #follow(): void {
    const life = this[lifecycle];
    const player = this.#player;
    const occupant = this.#occupant;
    if (!player || !occupant) return;
    const { clock } = life;
    const speed = clock.subject ? 0 : life.rate * clock.rate;
    this.#unwatch?.();
    this.#unwatch = clock.watch(() => life.act(() => this.#follow()));
    if (speed > 0) this.#mix.bus.occupy(occupant);
    else this.#mix.bus.vacate(occupant);
    // Resuming on a full bus, it may have been the oldest there.
    if (player !== this.#player) return;
    this.#speed = speed;
    try {
      player.follow(speed);
    } catch (error) {
      this.#end(() => life.fail(error));
    }
  }

  #evict(): void {
    // In rapid fire each sound goes within its lookahead, and yet each is to be heard.
    this.#fadeOut(true);
    this[lifecycle].stop();
  }

  #fadeOut(keepStart: boolean): void {
    const { release, fadeOut } = this.#mix;
    // An endless sound has no other end at which to fade out.
    const fade = release ?? (this.#material.length === Infinity ? fadeOut : 0);
    const seconds = Math.max(DECLICK, fade / (this.#speed || 1) / 1000);
    this.#detach()?.stop(seconds, keepStart);
  }

  /** A run that completes or fails is not told to stop, so it lets go here. */
  #end(close: () => void): void {
    this.#detach()?.finish();
    close();
  }

  #detach(): Player | undefined {
    const player = this.#player;
    this.#unwatch?.();
    if (this.#occupant) this.#mix.bus.vacate(this.#occupant);
    this.#player = this.#occupant = this.#unwatch = undefined;
    return player;
  }
}

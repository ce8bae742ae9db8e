// The contract between a sound command, which keeps the time, and what makes it heard.
import type { Lifecycle } from '../kernel/lifecycle.js';
import type { Mix } from './mix.js';
import type { Output } from './output/output.js';

/** What a sound command plays. */
export interface Material {
  readonly kind: 'sound' | 'tone' | 'stream';
  /** In its own milliseconds; NaN while that is unknown. */
  readonly length: number;
  readonly loaded: boolean;
  /** The command that loads it. Its value is `undefined` if there is no Web Audio. */
  load?(): Lifecycle;
  /** Takes the value of that command. */
  take?(loaded: unknown): void;
  createPlayer(run: SoundRun): Player;
}

/** One run of a sound command, as its player sees it. */
export interface SoundRun {
  readonly life: Lifecycle;
  readonly mix: Mix;
  /** Gives the engine's output, made if need be. There is none without Web Audio. */
  open(): Output | undefined;
  /** Ends the run. Its alarm does so at the material's length, unless the player sets another. */
  complete(): void;
  fail(error: unknown): void;
}

/** Makes one run heard. The run keeps time whether or not this has anything to do. */
export interface Player {
  /** Catches up with the run's clock, and its own milliseconds for each real one. 0 is silence. */
  follow(speed: number): void;
  setVolume(volume: number): void;
  /** Lets go of a run that has completed. Its last stretch, inside the lookahead, plays on. */
  finish(): void;
  /** Fades out over `seconds`. Unless `keepStart`, what the ear has had none of is never heard. */
  stop(seconds: number, keepStart: boolean): void;
}

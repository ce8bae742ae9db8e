import { AbstractCommand } from '../../commands/abstract-command.js';
import { checkChoice, refuse } from '../../errors/refuse.js';
import { kind, lifecycle } from '../../kernel/hooks.js';
import type { Lifecycle } from '../../kernel/lifecycle.js';
import { checkPositive } from '../options.js';
import { isOffline } from '../output/clock-link.js';
import type { Output } from '../output/output.js';
import type { Material, Player, SoundRun } from '../player.js';
import { toUrl } from '../sources/load.js';
import type { StreamOptions } from '../types.js';
import { Media } from './media.js';
import { StreamPlayer, type Track } from './stream-player.js';

/** Fetches as much of a file as tells its length. */
class LoadMetadata extends AbstractCommand<{ duration: number } | undefined> {
  readonly #open: () => Media | undefined;
  #media: Media | undefined;

  constructor(open: () => Media | undefined) {
    super();
    this.#open = open;
  }

  get [kind](): string {
    return 'load';
  }

  protected override onStart(): void {
    const media = this.#open();
    this.#media = media;
    if (!media) this.complete(undefined);
    media?.listen(() => {
      const { failure, duration } = media;
      if (!failure && Number.isNaN(duration)) return;
      // Within one instant, so that the run that follows finds the file still loaded.
      this[lifecycle].atomically(() => {
        media.unlisten();
        if (failure) this.fail(failure);
        else this.complete({ duration });
      });
    });
  }

  protected override onStop(): void {
    this.#media?.unlisten();
  }
}

/**
 * A file that a media element plays as it arrives. A change of speed keeps its pitch, which suits
 * speech, and is the only way in which WebKitGTK changes the speed at all.
 */
export class Stream implements Material, Track {
  readonly kind = 'stream' as const;
  readonly rate: number;
  duration: number = Number.NaN;
  readonly #url: string;
  readonly #loop: boolean;
  readonly #open: () => Output | undefined;
  #media: Media | undefined;

  constructor(url: string | URL, options: StreamOptions, open: () => Output | undefined) {
    const { rate = 1, loop = false } = options;
    this.#url = toUrl(url);
    this.rate = checkPositive('rate', rate);
    this.#loop = checkChoice('loop', loop, [true, false]);
    this.#open = open;
  }

  get loaded(): boolean {
    return !Number.isNaN(this.duration);
  }

  get length(): number {
    return this.#loop && this.duration !== 0 ? Infinity : this.duration / this.rate;
  }

  load(): Lifecycle {
    return new LoadMetadata(() => this.openMedia())[lifecycle];
  }

  take({ duration }: { duration: number }): void {
    this.duration = duration;
  }

  createPlayer(run: SoundRun): Player {
    return new StreamPlayer(run, this);
  }

  openMedia(): Media | undefined {
    const output = this.#open();
    if (!output) return undefined;
    if (isOffline(output.context)) {
      refuse('context for a stream', output.context, 'a live AudioContext, or audio.sound');
    }
    // An element is tied to one context for good.
    if (this.#media?.output !== output) this.#media = new Media(this.#url, this.#loop, output);
    return this.#media;
  }
}

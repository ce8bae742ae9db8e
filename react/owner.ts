import { lifecycle, within } from '../src/commands/hooks.js';
import type { Lifecycle, RunOptions } from '../src/commands/lifecycle.js';
import { Scope } from '../src/commands/scope.js';
import { checkStartOptions } from '../src/commands/start-options.js';
import type { StartOptions } from '../src/commands/types.js';
import { checkAmount } from '../src/errors/refuse.js';

/** Settings of a provider or a hook. They reach all below it, and changes apply with no restart. */
export interface Settings extends Omit<StartOptions, 'signal'> {
  /** Freezes everything below it. */
  paused?: boolean;
  /** The speed of everything below it. Scales multiply. */
  timeScale?: number;
}

export function checkSettings(settings: Settings): Settings {
  checkAmount('timeScale', checkStartOptions(settings).timeScale ?? 1);
  return settings;
}

/** The scope that a provider or a hook holds in the tree of commands. Making one starts nothing. */
export class Owner {
  readonly scope: Scope;
  /** The start option that runs a command, machine or queue under this owner. */
  readonly under: RunOptions;
  /** The settings of the last commit. */
  settings: Settings;
  /** What an inspector asks for, on top of the settings. */
  override: Settings = {};
  /** A hook's work is frozen until its component shows, and whenever React hides it. */
  hidden: boolean;
  readonly #parent: Owner | undefined;
  /** The scope reads its inherited options from this object, so changing it changes them live. */
  readonly #options: RunOptions;

  constructor(kind: 'provider' | 'component', parent: Owner | undefined, settings: Settings) {
    this.scope = new Scope(kind);
    this.under = { [within]: this.life };
    this.settings = settings;
    this.hidden = kind === 'component';
    this.#parent = parent;
    this.#options = { ...parent?.under };
  }

  get life(): Lifecycle {
    return this.scope[lifecycle];
  }

  /** Starts the scope, once. Effects run from the children up, so it opens its parent first. */
  open(): void {
    if (this.life.status !== 'idle') return;
    this.#parent?.open();
    this.#options.clock = this.settings.clock;
    this.life.start(this.#options);
    this.apply();
  }

  /** Brings the scope in line with the settings, at the cost of a walk only if one has changed. */
  apply(): void {
    const { life, override } = this;
    const { clock, reducedMotion, onError, paused, timeScale = 1 } = this.settings;
    const options = this.#options;
    const scale = timeScale * (override.timeScale ?? 1);
    const changed =
      clock !== options.clock ||
      reducedMotion !== options.reducedMotion ||
      scale !== this.scope.timeScale;
    Object.assign(options, { clock, reducedMotion, onError });
    life.atomically(() => {
      if (changed) this.scope.timeScale = scale;
      life.setPaused(Boolean(paused || override.paused || this.hidden));
    });
  }
}

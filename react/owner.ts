import { checkAmount } from '../src/errors/refuse.js';
import type { RunOptions } from '../src/kernel/behaviour.js';
import { lifecycle, within } from '../src/kernel/hooks.js';
import type { Lifecycle } from '../src/kernel/internal/runner.js';
import { setPaused } from '../src/kernel/retime.js';
import { Scope } from '../src/kernel/scope.js';
import { checkStartOptions } from '../src/kernel/start-options.js';
import type { StartOptions } from '../src/kernel/types.js';

/** Settings of a provider or a hook. They reach all below it, and changes apply with no restart. */
export interface CuelineSettings extends Omit<StartOptions, 'signal'> {
  /** Freezes everything below it. */
  paused?: boolean;
  /** The speed of everything below it. Scales multiply. */
  timeScale?: number;
}

export function checkSettings(settings: CuelineSettings): CuelineSettings {
  checkAmount('timeScale', checkStartOptions(settings).timeScale ?? 1);
  return settings;
}

/** The scope that a provider or a hook holds in the tree of commands. Making one starts nothing. */
export class Owner {
  readonly scope: Scope;
  /** The start option that runs a command, machine or queue under this owner. */
  readonly under: RunOptions;
  /** The settings of the last commit. */
  settings: CuelineSettings;
  /** What an inspector asks for, on top of the settings. */
  override: CuelineSettings = {};
  /** A hook's work is frozen until its component shows, and whenever React hides it. */
  hidden: boolean;
  readonly #parent: Owner | undefined;
  /** The scope reads its inherited options from this object, so changing it changes them live. */
  readonly #options: RunOptions;

  constructor(
    kind: 'provider' | 'component',
    parent: Owner | undefined,
    settings: CuelineSettings,
  ) {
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

  /** Starts the scope, once, calling no user's code. Children's effects run first, so parents first. */
  open(): void {
    const { life } = this;
    if (life.status !== 'idle') return;
    this.#parent?.open();
    Object.assign(life.settings, { paused: this.#paused, scale: this.#scale });
    life.reopen(this.#updateOptions());
    life.play();
  }

  /** Brings the scope in line with the settings, at the cost of a walk only if one has changed. */
  apply(): void {
    const { life, scope, settings } = this;
    const changed =
      settings.clock !== this.#options.clock ||
      settings.reducedMotion !== this.#options.reducedMotion ||
      this.#scale !== scope.timeScale;
    this.#updateOptions();
    life.atomically(() => {
      if (changed) scope.timeScale = this.#scale;
      setPaused(life, this.#paused);
    });
  }

  get #paused(): boolean {
    return Boolean(this.settings.paused || this.override.paused || this.hidden);
  }

  get #scale(): number {
    return (this.settings.timeScale ?? 1) * (this.override.timeScale ?? 1);
  }

  #updateOptions(): RunOptions {
    const { clock, reducedMotion, onError } = this.settings;
    return Object.assign(this.#options, { clock, reducedMotion, onError });
  }
}

import { type CuelineSettings, configureScope } from '../src/host.js';
import { createScope, type Scope } from '../src/index.js';

/** The scope of a provider or a hook, and the three parties that have a say in its settings. */
export class Owner {
  readonly scope: Scope;
  /** The settings of the last commit. */
  settings: CuelineSettings;
  /** What an inspector asks for, on top of the settings. */
  override: CuelineSettings = {};
  /** A hook's work is frozen until its component shows, and whenever React hides it. */
  hidden: boolean;

  constructor(parent: Owner | undefined, settings: CuelineSettings, hidden: boolean) {
    this.scope = createScope({ scope: parent?.scope });
    this.settings = settings;
    this.hidden = hidden;
    this.apply();
  }

  apply(): void {
    const { settings, override } = this;
    configureScope(this.scope, {
      ...settings,
      paused: Boolean(settings.paused || override.paused || this.hidden),
      timeScale: (settings.timeScale ?? 1) * (override.timeScale ?? 1),
    });
  }
}

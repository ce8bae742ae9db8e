// In 0.1 a parent calls `Start`, `Stop` and `Destroy`, and those call the hooks. The engine calls the
// hooks itself. So a command that overrides one of the three gets a hook that goes by way of the
// override, and the `super` call in the override then runs the command's real hook.
import { AbstractCommand } from '../../commands/abstract-command.js';
import { lifecycle } from '../../kernel/hooks.js';
import type { Lifecycle } from '../../kernel/lifecycle.js';
import { overrides } from '../spell.js';

type Verb = 'Start' | 'Stop' | 'Destroy';

/** One method of one command, on its way from the engine to the hook. */
class Detour {
  readonly #life: Lifecycle;
  readonly #hook: () => unknown;
  /** The latest run in which the method has been called, by the engine or by hand. */
  #calledIn = -1;
  /** Whether the engine has called the override, and that has yet to call `super`. */
  #owed = false;
  /** What the hook returned. The engine watches a promise. */
  #result: unknown;
  /** Set by a `Start` by hand, whose run has no number yet. */
  skipsNext = false;

  constructor(life: Lifecycle, hook: () => unknown) {
    this.#life = life;
    this.#hook = hook;
  }

  /** Calls `override` the first time in a run, and the hook any other time. */
  take(override: () => unknown): unknown {
    const direct = this.skipsNext || this.#calledIn === this.#life.run;
    this.close();
    if (direct) return this.#hook();
    this.#owed = true;
    this.#result = undefined;
    const returned = override();
    return this.#result ?? returned;
  }

  /** Runs the hook if this call is the `super` call of `take`'s override. Returns whether it was. */
  rejoin(): boolean {
    if (!this.#owed || this.#calledIn !== this.#life.run) return false;
    this.#owed = false;
    this.#result = this.#hook();
    return true;
  }

  /** Has the engine go straight to the hook for the rest of this run. */
  close(): void {
    this.#calledIn = this.#life.run;
    this.#owed = false;
    this.skipsNext = false;
  }
}

/** Whether a call of the hook stands for the parent's call of the method, as one in a seek does not. */
const IS_DUE: Record<Verb, (life: Lifecycle) => boolean> = {
  Start: (life) => life.playing && !life.clock.silent,
  Stop: (life) => life.status === 'stopped' && !life.destroyed,
  Destroy: (life) => life.destroyed,
};

const detours = new WeakMap<object, Partial<Record<Verb, Detour>>>();

/** Has the engine call those of the three methods that `command` overrides. */
export function honourOverrides(command: AbstractCommand): void {
  const methods = command as unknown as Record<Verb | `on${Verb}`, () => unknown>;
  for (const verb of ['Start', 'Stop', 'Destroy'] as const) {
    if (!overrides(command, verb) || detours.get(command)?.[verb]) continue;
    const life = command[lifecycle];
    const hook = methods[`on${verb}`].bind(command);
    const detour = new Detour(life, hook);
    const value = (): unknown => (IS_DUE[verb](life) ? detour.take(() => methods[verb]()) : hook());
    detours.set(command, { ...detours.get(command), [verb]: detour });
    Object.defineProperty(command, `on${verb}`, { value, writable: true, configurable: true });
  }
}

/** Does what the base class's `Start` does. `begin` starts a new run. */
export function startThrough(command: AbstractCommand, begin: () => void): void {
  const { Start, Stop } = detours.get(command) ?? {};
  if (command[lifecycle].playing && Start?.rejoin()) return;
  // A restart stops the run before it, which is no call of `Stop`.
  Stop?.close();
  if (Start) Start.skipsNext = true;
  begin();
}

/** Does what the base class's `Stop` does. */
export function stopThrough(command: AbstractCommand, reason: unknown): void {
  const { Start, Stop } = detours.get(command) ?? {};
  if (Stop?.rejoin()) return;
  Stop?.close();
  if (Start) Start.skipsNext = false;
  AbstractCommand.prototype.stop.call(command, reason);
}

/** Does what the base class's `Destroy` does. */
export function destroyThrough(command: AbstractCommand): void {
  const { Destroy } = detours.get(command) ?? {};
  if (Destroy?.rejoin()) return;
  Destroy?.close();
  AbstractCommand.prototype.destroy.call(command);
}

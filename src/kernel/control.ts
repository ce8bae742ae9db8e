// What is done to a lifecycle from outside its run: making it, listening to it, and destroying it.
import { CuelineError } from '../errors/cueline-error.js';
import { refuse } from '../errors/refuse.js';
import { watched } from './callbacks.js';
import { lifecycle } from './hooks.js';
import { Runner } from './internal/runner.js';
import type { Behaviour, Lifecycle, Runnable, RunOptions } from './lifecycle.js';
import { Listeners } from './listeners.js';
import { stopped } from './outcome.js';
import { leavePlan } from './tree/changes.js';
import { lineage } from './tree/ownership.js';
import type { Outcome, Status } from './types.js';

export { latestRun } from './internal/run-state.js';

/** The lifecycle behind a public type, such as `Command` or `Scope`, which does not show it. */
export const lifecycleOf = (subject: object): Lifecycle => (subject as Runnable)[lifecycle];

/** The lifecycle of the `this` of `method`, which is lost if the method is passed on by itself. */
export function lifecycleOfThis(self: Runnable | undefined, method: string): Lifecycle {
  return self?.[lifecycle] ?? refuse(`"this" of ${method}`, self, `() => object.${method}()`);
}

export function createLifecycle(command: Behaviour): Lifecycle {
  return new Runner(command);
}

/**
 * The lifecycle of a command that belongs to `queue` before it starts, and may have `ended` by now.
 * It inherits `onError`, and its end is heard, even while it waits.
 */
export function createQueued(command: Behaviour, queue: Lifecycle, ended?: Outcome): Lifecycle {
  const life = new Runner(command);
  life.parent = queue as Runner;
  life.owner = life.parent;
  life.outcome = ended;
  return life;
}

/** Whether it holds nothing that its outcome does not say: no name, scale or listener. */
export const isBare = (life: Lifecycle): boolean => !(life as Runner).settings;

/** Sets the options that a start without any will use. On a running root, `retime` applies them. */
export function setOptions(life: Lifecycle, options: RunOptions | undefined): void {
  (life as Runner).options = options;
}

/** Starts a scope if it has yet to be used, and returns it. */
export function opened(life: Lifecycle): Lifecycle {
  (life as Runner).openOnce();
  return life;
}

/** Opens a run to seek in, if there is none, that still counts the last one's values as its own. */
export function reopenToSeek(life: Lifecycle, paused: boolean): void {
  if (life.active || life.destroyed) return;
  const settings = (life as Runner).ownSettings;
  const firstRun = life.run > 0 ? life.firstRun : undefined;
  life.atomically(() => {
    settings.paused = paused;
    life.reopen();
    settings.firstRun = firstRun;
  });
}

/** Calls `listener` with each new status. Returns the function that unsubscribes. */
export function subscribe(life: Lifecycle, listener: (status: Status) => void): () => void {
  const settings = (life as Runner).ownSettings;
  settings.unheard ??= [];
  settings.statusListeners ??= new Listeners((error) => life.report(error));
  return settings.statusListeners.add(listener);
}

/** Calls `listener` with each message from below. Returns the function that unsubscribes. */
export function onMessage(
  life: Lifecycle,
  listener: (message: unknown, sender: string | undefined) => void,
): () => void {
  const settings = (life as Runner).ownSettings;
  settings.messageListeners ??= new Listeners((error) => life.report(error));
  return settings.messageListeners.add(listener);
}

/** Sends `message` up from `life`. Its sender is the nearest that has a name. */
export function emit(life: Lifecycle, message: unknown): void {
  const line = lineage(life) as Runner[];
  const sender = line.find(({ name }) => name !== undefined)?.name;
  for (const { settings } of line) settings?.messageListeners?.emit(message, sender);
}

/** Stops `life` and its members for good. */
export function destroy(life: Lifecycle): void {
  if (life.destroyed) return;
  (life as Runner).ownSettings.destroyed = true;
  leavePlan(life.parent);
  life.end(stopped());
  for (const member of [...(life.members ?? [])]) destroy(member);
  life.post(life, () => watched(life, life.command.onDestroy?.()));
}

/** Returns `life` unless it is destroyed. */
export function checkAlive(life: Lifecycle): Lifecycle {
  if (!life.destroyed) return life;
  throw new CuelineError('destroyed', `${life.label} is destroyed. Build a new one.`);
}

// What a binding to a UI framework needs beyond index.ts. react/ is built from these two files
// alone, and a binding for another framework can be too:
//
// 1. Give each component, and each provider, `createScope({ scope: theScopeAbove })`. That starts
//    nothing, so it may be done in a render that is thrown away, or on a server.
// 2. Call `configureScope` whenever its settings change, or it is hidden or shown.
// 3. Once it has mounted, start its machines, commands and queues with the option `scope`.
// 4. Call `bindRefs` after each change to the DOM, before it is painted.
// 5. Call `scope.stop()` when it unmounts.
import { toCommand } from './commands/to-command.js';
import { checkAmount } from './errors/refuse.js';
import { notify, watched } from './kernel/callbacks.js';
import { lifecycleOf, opened, setOptions } from './kernel/control.js';
import { checkStartOptions } from './kernel/start-options.js';
import { setPaused, setScale } from './kernel/timing/retime.js';
import type { Command, Outcome, Scope, StartOptions, Steps } from './kernel/types.js';

/** Frames cause no events, and `progress` is unknown wherever the length is. */
export { playheadOf, watchPlayhead } from './commands/playhead/watch.js';
/** So that a binding's errors read as the core's do. */
export { checkFunction, refuse } from './errors/refuse.js';
/** For a panel that shows all that runs under a scope. */
export { type LoggedEvent, Monitor } from './inspect/monitor.js';
/** A ref of the wrong kind is refused as the commands refuse it. */
export { elementOf } from './interaction/element-command.js';
/** Layout motion round a commit, in which the framework makes the change that `flip` would call. */
export type { Box } from './interaction/layout/box.js';
export { boxOf, type Mover, moveFrom, watchSiblings } from './interaction/layout/commits.js';
export { type LayoutOptions, toTiming } from './interaction/layout/layout-motion.js';
/** From a callback a seek or a turn has to wait, and so has whatever must follow it. */
export { betweenTurns } from './kernel/turns.js';
/** A definition that is written in a component is made anew, with new props, by each render. */
export { redefine } from './machine/running/redefine.js';
/** A state may move an element that it has only just caused to be mounted. */
export { bindRefs } from './motion/refs.js';

/** Settings of a provider or a hook. They reach all below it, and changes apply with no restart. */
export interface CuelineSettings extends Omit<StartOptions, 'signal' | 'scope'> {
  /** Freezes everything below it. */
  paused?: boolean;
  /** The speed of everything below it. Scales multiply. */
  timeScale?: number;
}

const SETTINGS = ['clock', 'paused', 'timeScale', 'reducedMotion', 'onError'];

/**
 * Throws for bad settings, so that the render which gave them fails, and not a later commit. It
 * warns of an option that is neither a setting nor one of the `others`.
 */
export function checkSettings(settings: CuelineSettings, others: readonly string[]): void {
  checkStartOptions(settings, [...others, ...SETTINGS]);
  checkAmount('timeScale', settings.timeScale ?? 1);
}

/** Changes a scope's settings, all at one instant. It walks what runs only if one of them differs. */
export function configureScope(scope: Scope, settings: CuelineSettings): void {
  const { clock, reducedMotion, onError, paused = false, timeScale = 1 } = settings;
  const life = lifecycleOf(scope);
  const before = life.options;
  setOptions(life, { ...before, clock, reducedMotion, onError });
  life.atomically(() => {
    const same = clock === before?.clock && reducedMotion === before?.reducedMotion;
    if (!same || timeScale !== life.scale) setScale(life, timeScale);
    setPaused(life, paused);
  });
}

/** Hands an error from a user's callback to the `onError` that applies under `scope`. */
export function reportUnder(scope: Scope, error: unknown): void {
  opened(lifecycleOf(scope)).report(error);
}

/** Opens the scope only if there is an error, since an unused one is held by nothing. */
const reporterOf = (scope: Scope) => ({ report: (error: unknown) => reportUnder(scope, error) });

/** Calls a user's callback where nobody could take its error. A throw or a rejection is reported. */
export function callUnder<T>(scope: Scope, callback: () => T): T | undefined {
  return notify(reporterOf(scope), callback);
}

/** One command for whatever a user's callback builds, such as a list or nothing. */
export function buildUnder(scope: Scope, build: () => Steps): Command {
  return toCommand(watched(reporterOf(scope), build()));
}

/** Asks a machine what the binding wants to know and the user did not: no error is reported. */
export function askQuietly<T>(machine: object, ask: () => T): T {
  const life = lifecycleOf(machine);
  const { options } = life;
  setOptions(life, { ...options, onError: () => {} });
  try {
    return ask();
  } finally {
    setOptions(life, options);
  }
}

/** Has an idle command run under `scope` if a `seek` or a `reverse`, which take no options, begins it. */
export function placeUnder(scope: Scope, command: Command): void {
  setOptions(lifecycleOf(command), checkStartOptions({ scope }));
}

/**
 * Starts `command`, or if `paused` holds it before its first step, and returns the `finished` of
 * this very run. Asking for `finished` marks a failure as taken, but `onClick={play}` drops the
 * promise; so this one asks only when it is used.
 */
export function playUnder(scope: Scope, command: Command, paused = false): Promise<Outcome> {
  const life = lifecycleOf(command);
  let { handle } = life;
  life.atomically(() => {
    command.start({ scope });
    setPaused(life, paused);
    handle = life.handle;
  });
  const then: Promise<Outcome>['then'] = (...handlers) => handle.finished.then(...handlers);
  return Object.assign(Object.create(Promise.prototype), { then });
}

/** How the latest run has ended, if it has. `finished` tells that only a microtask later. */
export function outcomeOf(command: Command): Outcome | undefined {
  return lifecycleOf(command).outcome;
}

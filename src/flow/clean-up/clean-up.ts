import { lifecycle } from '../../kernel/hooks.js';
import type { Lifecycle } from '../../kernel/lifecycle.js';
import type { RunHandle } from '../../kernel/run-handle.js';
import { lineage } from '../../kernel/tree/ownership.js';
import type { Outcome } from '../../kernel/types.js';
import { DetachedRun } from '../detached-run.js';

/** What one clean-up has to call when it is over. It is given the clean-up's own lifecycle. */
type Callbacks = ((ended: Lifecycle) => void)[];

/** The clean-ups under way at or below one run. */
interface Pending {
  readonly cleanUps: Set<Callbacks>;
  /** Resolves the run's `cleanUp`. */
  resolve(): void;
}

const pendingByRun = /* @__PURE__ */ new WeakMap<RunHandle, Pending>();

function pendingIn(handle: RunHandle): Pending {
  const pending = pendingByRun.get(handle) ?? { cleanUps: new Set(), resolve() {} };
  pendingByRun.set(handle, pending);
  handle.cleanUp ??= new Promise<void>((resolve) => {
    pending.resolve = resolve;
  });
  return pending;
}

/**
 * Has `actor` take a turn for `action` when the clean-ups now under way below `life` are over.
 * Unlike `cleanUp`, it does so at that very instant.
 */
export function afterCleanUps(life: Lifecycle, actor: Lifecycle, action: () => void): void {
  const cleanUps = pendingByRun.get(life.handle)?.cleanUps;
  let left = cleanUps?.size ?? 0;
  if (left === 0) life.post(actor, action);
  for (const callbacks of cleanUps ?? []) {
    callbacks.push((ended) => --left === 0 && ended.post(actor, action));
  }
}

/**
 * Makes the `finished` of `life`, and of all above it, wait for a clean-up. Returns the function
 * that says that it is over, to be called in a turn of the lifecycle that it is given.
 */
export function deferFinished(life: Lifecycle): (ended: Lifecycle) => void {
  const callbacks: Callbacks = [];
  const handles = lineage(life).map(({ handle }) => handle);
  for (const handle of handles) pendingIn(handle).cleanUps.add(callbacks);
  return (ended) => {
    for (const handle of handles) {
      const pending = pendingIn(handle);
      pending.cleanUps.delete(callbacks);
      if (pending.cleanUps.size > 0) continue;
      handle.cleanUp = undefined;
      pending.resolve();
    }
    for (const callback of callbacks) callback(ended);
  };
}

/**
 * Runs `step` to its end, whatever becomes of `life`, once the clean-ups below `life` are over.
 * Call it in a turn of `life`.
 */
export function cleanUp(
  life: Lifecycle,
  step: Lifecycle,
  input: unknown,
  onEnd?: (outcome: Outcome) => void,
): DetachedRun {
  const runner = new DetachedRun(life, step, input, (outcome) => {
    release(runner[lifecycle]);
    if (onEnd) onEnd(outcome);
    else reportIfFailed(life, outcome);
  });
  afterCleanUps(life, runner[lifecycle], runner.begin);
  const release = deferFinished(life);
  return runner;
}

/** Reports the error of an ending that no run is left to take. */
export function reportIfFailed(life: Lifecycle, outcome: Outcome): void {
  if (outcome.status === 'failed') life.report(outcome.error);
}

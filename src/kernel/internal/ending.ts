// How a run ends: it is put aside, its children are stopped, its own work is released, and its
// `finished` settles.
import { notify } from '../callbacks.js';
import { stopOrder } from '../hooks.js';
import type { Behaviour } from '../lifecycle.js';
import { stopped } from '../outcome.js';
import type { RunHandle } from '../run-handle.js';
import { runningChildren } from '../tree/ownership.js';
import { Actor } from '../turns.js';
import type { Outcome } from '../types.js';
import { AT_REST, OPEN, type RunState } from './run-state.js';
import { link, unlink } from './siblings.js';

/** A run that has been put aside, and waits for its children to be stopped. */
interface Ending {
  readonly life: RunState;
  readonly began: boolean;
  readonly handle: RunHandle | undefined;
  /** Whether the walk has begun a turn of its. */
  readonly inOwnTurn: boolean;
}

const callOnStop = (command: Behaviour): unknown => command.onStop();

/** All of the run is put aside before any callback, for a callback may begin the next one. */
function putAside(life: RunState, outcome: Outcome): void {
  const { settings, clock } = life;
  if (life.active) unlink(life);
  life.phase = AT_REST;
  life.outcome = outcome;
  life.input = undefined;
  // A pause ends with the run, unless a seek is only passing through that.
  if (settings?.paused && (!clock?.subject || clock.skippedOn)) settings.paused = false;
  life.announce();
  life.freeze();
}

/** Has the command let go of its own work. */
export function release(life: RunState, cause: Outcome, began: boolean, handle?: RunHandle): void {
  handle?.abort(cause);
  if (began && cause.status === 'stopped') notify(life, callOnStop, life.command);
}

function settle(life: RunState, outcome: Outcome, handle: RunHandle | undefined): void {
  (handle ?? (life.outcome === outcome ? life.givenHandle : undefined))?.settle(outcome);
}

function orderChildren(life: RunState): void {
  const first = life.command[stopOrder]?.().filter(({ active, owner }) => active && owner === life);
  if (!first) return;
  for (const child of new Set([...first, ...runningChildren(life)] as RunState[])) {
    unlink(child);
    link(child);
  }
}

/** Ends each run below `root`, children first, from a loop: depth costs no stack. */
export function stopChildren(root: RunState, outcome: Outcome): void {
  const path: Ending[] = [];
  orderChildren(root);
  for (;;) {
    const life = (path.at(-1)?.life ?? root).firstChild;
    if (life) {
      const inOwnTurn = Actor.beginTurn(life);
      path.push({ life, began: life.phase > OPEN, handle: life.givenHandle, inOwnTurn });
      putAside(life, outcome);
      orderChildren(life);
      continue;
    }
    const ending = path.pop();
    if (!ending) return;
    release(ending.life, outcome, ending.began, ending.handle);
    settle(ending.life, outcome, ending.handle);
    if (ending.inOwnTurn) Actor.endTurn(ending.life);
  }
}

/** Ends the run, in a turn of its own. `cause` is the ending as its work is to take it. */
export function endRun(life: RunState, outcome: Outcome, cause: Outcome): void {
  const began = life.phase > OPEN;
  const handle = life.givenHandle;
  putAside(life, outcome);
  if (life.firstChild) stopChildren(life, cause.status === 'stopped' ? cause : stopped());
  release(life, cause, began, handle);
  settle(life, outcome, handle);
}

/** Stops the run and not its children, which a seek takes back one by one. */
export function stopAlone(life: RunState): void {
  const outcome = stopped();
  const handle = life.givenHandle;
  putAside(life, outcome);
  release(life, outcome, true, handle);
  settle(life, outcome, handle);
}

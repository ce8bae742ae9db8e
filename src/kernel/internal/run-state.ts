import type { Lifecycle, RunOptions } from '../lifecycle.js';
import type { RunHandle } from '../run-handle.js';
import type { MemberList } from '../tree/member-list.js';
import type { Outcome } from '../types.js';
import type { Settings } from './settings.js';
import type { Timekeeper } from './timekeeper.js';

// A run is open from `start` on, plays from `onStart` on, and is closing while a pause holds back
// its ending.
export const AT_REST = 0;
export const OPEN = 1;
export const PLAYING = 2;
export const CLOSING = 3;

/** A lifecycle as the kernel sees it: with the fields that features may only read, or not see. */
export interface RunState
  extends Lifecycle,
    Pick<Timekeeper, 'freeze' | 'rebase' | 'setElapsed' | 'snapshotTime'> {
  parent: RunState | undefined;
  memberList: MemberList<RunState> | undefined;
  owner: RunState | undefined;
  firstChild: RunState | undefined;
  nextSibling: RunState | undefined;
  previousSibling: RunState | undefined;
  run: number;
  phase: number;
  input: unknown;
  backFrom: number | undefined;
  outcome: Outcome | undefined;
  options: RunOptions | undefined;
  /** `handle`, if anyone has asked for it. */
  givenHandle: RunHandle | undefined;
  settings: Settings | undefined;
  /** `settings`, made if need be. */
  readonly ownSettings: Settings;
  /** Has the listeners hear of the present status, after the current turn and in order. */
  announce(): void;
}

let runs = 0;

export const nextRun = (): number => ++runs;

/** The number of the newest run of any command. */
export const latestRun = (): number => runs;

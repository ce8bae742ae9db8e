import type { Listeners } from '../listeners.js';
import type { Status } from '../types.js';

/** What outlasts a run and most commands never have, kept apart so that they stay small. */
export interface Settings {
  name?: string;
  paused?: boolean;
  scale?: number;
  destroyed?: boolean;
  firstRun?: number;
  /** The run whose async `onStart` has yet to return. */
  startingRun?: number;
  statusListeners?: Listeners<Status>;
  /** Statuses that listeners have yet to hear, oldest first. */
  unheard?: Status[];
  messageListeners?: Listeners<unknown, string | undefined>;
}

export function tellOldest({ statusListeners, unheard }: Settings): void {
  statusListeners?.emit(unheard?.shift() as Status);
}

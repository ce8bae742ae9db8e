import { BUDGET, SLICE } from './budget.js';

/** How deep a chain of promises settles where there is no `MessageChannel` (Jest's jsdom). */
const MICROTASK_TURNS = 200;

/** Resolves when the microtask queue is empty. A message is a task that fake timers leave alone. */
export async function nextTask(): Promise<void> {
  if (typeof MessageChannel !== 'function') {
    for (let turn = 0; turn < MICROTASK_TURNS; turn++) await undefined;
    return;
  }
  const { port1, port2 } = new MessageChannel();
  await new Promise((resolve) => {
    port1.onmessage = resolve;
    port2.postMessage(0);
  });
  port1.close();
}

// A loop over promises that are ready at once is a new instant each time round, yet it keeps timers
// and frames from running. So promises draw on a budget of the same size, and then let a task pass.

let left = BUDGET;
let breather: Promise<void> | undefined;

async function breathe(): Promise<void> {
  await nextTask();
  left = SLICE;
  breather = undefined;
  nextTask().then(() => breather || refillPromises());
}

/** Called when a task is known to have passed. */
export function refillPromises(): void {
  if (!breather) left = BUDGET;
}

/** Counts a promise that has settled. If its run has to wait to go on, returns what to wait for. */
export function spendPromise(): Promise<void> | undefined {
  if (--left >= 0) return undefined;
  breather ??= breathe();
  return breather;
}

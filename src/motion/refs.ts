/** The motions whose ref a commit may yet fill or change, oldest first. */
export const awaitingRefs: Set<{ bind(): void }> = new Set();

/** Whether anything calls `bindRefs`. If nothing does, nothing that has ended may wait for it. */
export let commitsAreHeard = false;

/** Lets motions take up the refs that have been filled. The React hooks call it after a commit. */
export function bindRefs(): void {
  commitsAreHeard = true;
  for (const motion of [...awaitingRefs]) motion.bind();
}

/** React renders for a machine's change of state before the microtasks that are queued after it. */
export function afterCommit(action: () => void): void {
  Promise.resolve().then(action);
}

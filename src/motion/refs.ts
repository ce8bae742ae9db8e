/** The motions whose ref was empty when they began, oldest first. */
export const awaitingRefs: Set<{ bind(): void }> = new Set();

/** Whether anything calls `bindRefs`. If nothing does, nothing that has ended may wait for it. */
export let commitsAreHeard = false;

/** Lets motions take up the refs that have been filled. The React hooks call it after a commit. */
export function bindRefs(): void {
  commitsAreHeard = true;
  for (const motion of [...awaitingRefs]) motion.bind();
}

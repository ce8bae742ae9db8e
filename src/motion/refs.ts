/** What to call when a ref may have been filled: one entry for each run that waits for one. */
export const awaitingRefs: Set<() => void> = new Set();

/** Lets running motion take up the refs that have been filled. React calls it after a commit. */
export function bindRefs(): void {
  for (const bind of [...awaitingRefs]) bind();
}

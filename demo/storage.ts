// A browser may refuse storage, as some do in a private window. The page then works without it.

/** The text stored under `key`, if any. */
export function recall(key: string): string | null {
  try {
    return localStorage.getItem(`cueline:${key}`);
  } catch {
    return null;
  }
}

/** Stores `text` under `key`, or with `null`, forgets it. */
export function store(key: string, text: string | null): void {
  try {
    if (text === null) localStorage.removeItem(`cueline:${key}`);
    else localStorage.setItem(`cueline:${key}`, text);
  } catch {}
}

import { useState } from 'react';
import { useMediaQuery } from '../parts/use-media-query.js';
import { recall, store } from '../storage.js';

/** Puts the visitor's choice on the page. With none, the stylesheet follows the system. */
export function applyTheme(choice: string | null = recall('theme')): void {
  document.documentElement.dataset.theme = choice ?? 'system';
}

/** Whether the page is dark, and the function that changes it. */
export function useTheme(): [dark: boolean, toggle: () => void] {
  const systemIsDark = useMediaQuery('(prefers-color-scheme: dark)');
  const [choice, setChoice] = useState(() => recall('theme'));
  const dark = choice === 'dark' || (choice !== 'light' && systemIsDark);

  function toggle(): void {
    // Choosing what the system has goes back to following it.
    const next = dark !== systemIsDark ? null : dark ? 'light' : 'dark';
    store('theme', next);
    applyTheme(next);
    setChoice(next);
  }

  return [dark, toggle];
}

import { type Command, skip } from 'cueline';
import { useState } from 'react';
import type { Cast } from './cast.js';
import { type Line, opening } from './opening.js';

interface Opening {
  cutscene: Command;
  /** What is being said. */
  line: Line | undefined;
  onSkip: () => void;
}

/** The cutscene for the battle's machine to play, and what the page shows of it. */
export function useOpening(cast: Cast): Opening {
  const [line, setLine] = useState<Line>();
  const [cutscene] = useState(() => opening(cast, setLine));
  return { cutscene, line, onSkip: () => skip(cutscene) };
}

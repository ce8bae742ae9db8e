import { createContext, type ReactElement, useContext, useEffect } from 'react';

/** Tells the prompt book which state is active, so that it can mark that state's lines. */
export const CueContext = createContext<(path: string) => void>(() => {});

/** Shows a machine's state, here and in the source. */
export function StateLight({ path }: { path: string }): ReactElement {
  const cue = useContext(CueContext);
  useEffect(() => cue(path), [cue, path]);
  return (
    <p className="state-light">
      state <code data-testid="state">{path}</code>
    </p>
  );
}

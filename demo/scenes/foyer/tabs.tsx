import { useLayoutMotion } from 'cueline/react';
import { type ReactElement, useRef } from 'react';
import { KINDS, type Kind } from './acts.js';

/** Each one comes from the box of the last. */
function Underline(): ReactElement {
  const line = useRef<HTMLSpanElement>(null);
  useLayoutMotion(line, { id: 'underline' });
  return <span ref={line} className="underline" />;
}

interface TabsProps {
  chosen: Kind;
  onChoose(kind: Kind): void;
}

/** The kinds of act. */
export function Tabs({ chosen, onChoose }: TabsProps): ReactElement {
  return (
    <div className="kinds">
      {KINDS.map((kind) => (
        <button
          key={kind}
          type="button"
          aria-pressed={kind === chosen}
          onClick={() => onChoose(kind)}
        >
          {kind}
          {kind === chosen && <Underline />}
        </button>
      ))}
    </div>
  );
}

import { tween } from 'cueline';
import { usePresence } from 'cueline/react';
import type { ReactElement, ReactNode } from 'react';

interface TipProps {
  show: boolean;
  step: string;
  text: string;
  /** The control that it points at. */
  children: ReactNode;
}

/** One stop of the tour: a ring round a control, and a note under it. */
export function Tip({ show, step, text, children }: TipProps): ReactElement {
  const { present, ref } = usePresence<HTMLParagraphElement>(show, {
    enter: (note) => tween(note, { opacity: [0, 1], y: [8, 0] }, { duration: 220 }),
    exit: (note) => tween(note, { opacity: 0 }, { duration: 140 }),
  });
  return (
    <div className={show ? 'stop current' : 'stop'}>
      {children}
      <div aria-live="polite">
        {present && (
          <p className="tip" ref={ref}>
            <span>{step}</span> {text}
          </p>
        )}
      </div>
    </div>
  );
}

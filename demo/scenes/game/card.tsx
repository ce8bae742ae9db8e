import { type ReactElement, type ReactNode, useEffect, useRef } from 'react';

interface CardProps {
  title: string;
  /** Whether its first button takes the focus as it appears. */
  focus: boolean;
  children: ReactNode;
}

/** A title card. It lies over the controls, and leaves the stage in full view. */
export function Card({ title, focus, children }: CardProps): ReactElement {
  const card = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (focus) card.current?.querySelector('button')?.focus();
  }, [focus]);

  return (
    <div className="card" role="dialog" aria-label={title} ref={card}>
      <h2>{title}</h2>
      <div>{children}</div>
    </div>
  );
}

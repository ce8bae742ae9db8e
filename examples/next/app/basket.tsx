import { tween } from 'cueline';
import { usePresenceList } from 'cueline/react';
import type { ReactNode } from 'react';
import type { Show } from './checkout';

interface BasketProps {
  shows: Show[];
  onRemove(title: string): void;
}

export function Basket({ shows, onRemove }: BasketProps): ReactNode {
  const rows = usePresenceList(shows, {
    key: (show) => show.title,
    enter: (row) => tween(row, { opacity: [0, 1], x: [-24, 0] }, { clear: true }),
    exit: (row) => tween(row, { opacity: 0, x: 24 }, { duration: 200 }),
    layout: true,
  });

  return (
    <ul>
      {rows.map(({ key, item, ref, leaving }) => (
        <li key={key} ref={ref} inert={leaving} className="bar">
          {item.title}
          <button
            type="button"
            aria-label={`Remove ${item.title}`}
            onClick={() => onRemove(item.title)}
          >
            Remove
          </button>
        </li>
      ))}
    </ul>
  );
}

import { tween } from 'cueline';
import { usePresenceList } from 'cueline/react';
import type { ReactElement } from 'react';
import { Button } from '../../parts/button.js';
import type { Act } from './acts.js';

interface BillProps {
  acts: readonly Act[];
  onOpen(act: Act): void;
  onCut(act: Act): void;
}

/** Rows come, go and change places. */
export function Bill(props: BillProps): ReactElement {
  const rows = usePresenceList(props.acts, {
    key: (act) => act.name,
    enter: (row) =>
      tween(row, { opacity: [0, 1], x: [-24, 0] }, { clear: true }),
    exit: (row) => tween(row, { opacity: 0, x: 24 }, { duration: 180 }),
    layout: true,
    initial: false,
  });

  return (
    <ol className="bill" aria-label="Acts">
      {rows.map(({ key, item, ref, leaving }) => (
        <li key={key} ref={ref} inert={leaving} data-kind={item.kind}>
          <button type="button" onClick={() => props.onOpen(item)}>
            {item.name}
          </button>
          <Button
            look="quiet"
            icon="close"
            aria-label={`Cut ${item.name}`}
            onClick={() => props.onCut(item)}
          />
        </li>
      ))}
    </ol>
  );
}

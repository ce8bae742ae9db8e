import type { ReactElement } from 'react';
import type { LoggedEvent } from '../../src/host.js';
import { styles } from './styles.js';
import { seconds } from './text.js';

/** The latest events that machines have handled, newest first. */
export function EventLog({ log }: { log: readonly LoggedEvent[] }): ReactElement {
  return (
    <div style={styles.card}>
      <div style={styles.heading}>Events</div>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard has to reach what scrolls. */}
      <ol style={styles.log} aria-label="Recent events" tabIndex={0}>
        {log.map(({ id, time, machine, event, payload, from, to }) => (
          <li key={id}>
            <span style={styles.aside}>{seconds(time)}</span> {machine && `${machine}: `}
            <b>{event}</b> {from === to ? from : `${from} → ${to}`}
            {payload && (
              <div style={styles.context} title={payload}>
                {payload}
              </div>
            )}
          </li>
        ))}
      </ol>
    </div>
  );
}

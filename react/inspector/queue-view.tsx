import type { ReactElement } from 'react';
import type { InspectedNode } from '../../src/index.js';
import { styles } from './styles.js';
import { isLive, nameOf } from './text.js';

const MOST_JOBS = 30;

/** A queue's jobs: those that run, then those that wait, in order. */
export function QueueView({ queue }: { queue: InspectedNode }): ReactElement {
  const { size = 0, running = 0 } = queue;
  const jobs = queue.children.slice(0, MOST_JOBS).map((job, place) => ({ job, place }));
  return (
    <>
      <div style={styles.heading}>
        {nameOf(queue)}{' '}
        <span style={styles.aside}>
          {running} running · {size} waiting{queue.status === 'paused' && ' · paused'}
        </span>
      </div>
      <ol style={styles.list}>
        {jobs.map(({ job, place }) => (
          <li
            key={place}
            aria-current={isLive(job)}
            style={{ ...styles.chip, ...(isLive(job) && styles.activeChip) }}
          >
            {job.name ?? job.children[0]?.name ?? job.kind}
          </li>
        ))}
        {size + running > MOST_JOBS && (
          <li style={styles.aside}>and {size + running - MOST_JOBS} more</li>
        )}
      </ol>
    </>
  );
}

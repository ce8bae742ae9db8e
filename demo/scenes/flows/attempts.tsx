import { CuelineError } from 'cueline';
import type { ReactElement, RefObject } from 'react';

interface AttemptsProps {
  state: string;
  /** How many attempts have begun, and the errors of those that failed. */
  attempt: number;
  errors: readonly unknown[];
  bars: readonly RefObject<HTMLDivElement | null>[];
}

const LATEST: Record<string, string> = { sending: 'Sending', sent: 'Sent', cancelled: 'Cancelled' };

function describe(error: unknown): string {
  const late = error instanceof CuelineError && error.code === 'timeout';
  return late ? 'Timed out' : (error as Error).message;
}

/** A row for each of the upload's attempts, with how far it got and how it ended. */
export function Attempts({ state, attempt, errors, bars }: AttemptsProps): ReactElement {
  return (
    <ol className="attempts" aria-label="Attempts" aria-live="polite">
      {[1, 2, 3].map((number) => {
        const error = errors[number - 1];
        const look = error ? 'failed' : number === attempt ? state : 'unused';
        return (
          <li key={number} className={look}>
            <span>Attempt {number}</span>
            <div className="bar">
              <div ref={bars[number - 1]} />
            </div>
            <b>{error ? describe(error) : (LATEST[look] ?? '–')}</b>
          </li>
        );
      })}
    </ol>
  );
}

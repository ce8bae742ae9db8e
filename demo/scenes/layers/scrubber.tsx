import type { Command } from 'cueline';
import { useProgress } from 'cueline/react';
import type { ReactElement } from 'react';

interface ScrubberProps {
  piece: Command;
  live: boolean;
  onScrub: (time: number) => void;
}

const seconds = (time: number): string => (time / 1000).toFixed(2);

/** The ruler over the lanes, which is also the slider that moves the piece. */
export function Scrubber({ piece, live, onScrub }: ScrubberProps): ReactElement {
  const length = piece.totalDuration ?? 0;
  const time = useProgress(live ? piece : undefined) * length;
  return (
    <div className="lane ruler">
      <p>
        <b data-testid="time">{seconds(time)}</b> / {seconds(length)} s
      </p>
      <div>
        <input
          type="range"
          aria-label="Position"
          aria-valuetext={`${Math.round(time / 100) / 10} seconds`}
          max={length}
          step="any"
          value={time}
          onChange={(event) => onScrub(event.target.valueAsNumber)}
        />
      </div>
    </div>
  );
}

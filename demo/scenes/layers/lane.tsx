import { type Command, inspect } from 'cueline';
import { useProgress, useStatus } from 'cueline/react';
import { type CSSProperties, type ReactElement, type ReactNode, useMemo } from 'react';
import { Button } from '../../parts/button.js';

interface LaneProps {
  name: string;
  layer: Command;
  /** Whether the piece is under way. */
  live: boolean;
  muted: boolean;
  onMute: () => void;
}

/** Only this renders on each frame. The stylesheet fills the steps and places the playhead. */
function Track({ layer, children }: { layer?: Command; children: ReactNode }): ReactElement {
  return (
    <div className="track" style={{ '--at': useProgress(layer) } as CSSProperties}>
      {children}
      <div className="playhead" />
    </div>
  );
}

/** One layer: its switches, its steps as `inspect` lays them out, and its own playhead. */
export function Lane({ name, layer, live, muted, onMute }: LaneProps): ReactElement {
  const status = useStatus(layer);
  const held = status === 'paused';
  const icons =
    name === 'animation' ? (['shown', 'hidden'] as const) : (['sound', 'silent'] as const);

  const steps = useMemo(() => {
    const { children, duration } = inspect(layer);
    const share = (time: number | null): number => (time ?? 0) / (duration ?? 1);
    return children.map(({ name, start, end }) => (
      <li key={start} style={{ '--from': share(start), '--to': share(end) } as CSSProperties}>
        <span>{name}</span>
      </li>
    ));
  }, [layer]);

  return (
    <div className={`lane ${name}${muted ? ' muted' : ''}`} data-testid={name}>
      <div className="lane-head">
        <span>{name}</span>
        <Button
          look="quiet"
          icon={icons[muted ? 1 : 0]}
          aria-label={`Mute ${name}`}
          pressed={muted}
          onClick={onMute}
        />
        <Button
          look="quiet"
          icon="pause"
          aria-label={`Hold ${name}`}
          pressed={held}
          disabled={!held && status !== 'running'}
          onClick={() => (held ? layer.resume() : layer.pause())}
        />
      </div>
      <Track layer={live ? layer : undefined}>
        <ol aria-label={`Steps of ${name}`}>{steps}</ol>
      </Track>
    </div>
  );
}

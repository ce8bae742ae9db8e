import './layers.css';
import type { Command } from 'cueline';
import { useProgress, useStatus } from 'cueline/react';
import { type ReactElement, useEffect, useState } from 'react';
import { audio } from '../../audio.js';
import { Button } from '../../parts/button.js';
import { Choice } from '../../parts/choice.js';
import { StateLight } from '../../parts/state-light.js';
import { Art } from './art.js';
import { createCast } from './cast.js';
import { Lane } from './lane.js';
import { Scrubber } from './scrubber.js';
import { usePiece } from './use-piece.js';

const LAYERS = ['animation', 'melody', 'percussion'] as const;

/** Lit while the piece plays backward. Turning round changes no status, so it watches the playhead. */
function Reverse({ piece, onClick }: { piece?: Command; onClick: () => void }): ReactElement {
  useProgress(piece);
  return (
    <Button icon="reverse" pressed={piece?.reversed ?? false} onClick={onClick}>
      Reverse
    </Button>
  );
}

/** The stage, and the desk from which the piece is run. */
export function LayersScene(): ReactElement {
  const [cast] = useState(createCast);
  const [loop, setLoop] = useState(false);
  const [speed, setSpeed] = useState(1);
  const [muted, setMuted] = useState({ animation: false, melody: false, percussion: false });
  const { piece, state, send } = usePiece(cast, loop);
  const status = useStatus(piece);
  const live = state === 'playing';
  const running = status === 'running';

  useEffect(() => {
    piece.timeScale = speed;
    audio.bus('melody').muted = muted.melody;
    audio.bus('percussion').muted = muted.percussion;
  }, [piece, speed, muted]);

  function playOrPause(): void {
    if (!live) send('go');
    else if (running) piece.pause();
    else piece.resume();
  }

  function scrub(time: number): void {
    send('go');
    piece.pause();
    piece.seek(time);
  }

  function reverse(): void {
    if (!live) scrub(piece.totalDuration ?? 0);
    piece.reverse();
    piece.resume();
  }

  return (
    <div className="desk">
      <div className="stage">
        <Art cast={cast} ballShows={!muted.animation} />
        <StateLight path={state} />
      </div>
      <div className="controls transport">
        <Button look="primary" icon={running ? 'pause' : 'play'} onClick={playOrPause}>
          {running ? 'Pause' : live ? 'Resume' : 'Play'}
        </Button>
        <Button icon="stop" disabled={!live} onClick={() => send('interrupt')}>
          Interrupt
        </Button>
        <Reverse piece={live ? piece : undefined} onClick={reverse} />
        <Button icon="loop" pressed={loop} onClick={() => setLoop(!loop)}>
          Loop
        </Button>
        <Choice
          label="Speed"
          options={[0.5, 1, 2]}
          format={(option) => `${option}×`}
          value={speed}
          onChange={setSpeed}
        />
      </div>
      <div className="lanes">
        <Scrubber piece={piece} live={live} onScrub={scrub} />
        {LAYERS.map((name) => (
          <Lane
            key={name}
            name={name}
            layer={piece.layer(name)}
            live={live}
            muted={muted[name]}
            onMute={() => setMuted({ ...muted, [name]: !muted[name] })}
          />
        ))}
      </div>
    </div>
  );
}

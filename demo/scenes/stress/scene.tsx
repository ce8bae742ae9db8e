import './stress.css';
import { type ReactElement, useEffect, useLayoutEffect, useMemo, useRef, useState } from 'react';
import { Button } from '../../parts/button.js';
import { Choice } from '../../parts/choice.js';
import { Drapes } from '../../parts/theatre.js';
import { useMediaQuery } from '../../parts/use-media-query.js';
import { createSpecks, HEIGHT, WIDTH } from './figures.js';
import { Meter } from './meter.js';
import { createPainter, SCALE } from './painter.js';
import { useSwarm } from './use-swarm.js';

const READINGS = [
  ['frameTime', 'Frame time', 'ms'],
  ['slowest', 'Slowest of 30', 'ms'],
  ['frames', 'Frames drawn', ''],
  ['renders', 'React renders', ''],
] as const;

/** The swarm on its canvas, and what it costs. */
export function StressScene(): ReactElement {
  const [count, setCount] = useState(10_000);
  const [meter] = useState(() => new Meter());
  const specks = useMemo(() => createSpecks(count), [count]);
  const canvas = useRef<HTMLCanvasElement>(null);
  const paint = useRef<ReturnType<typeof createPainter>>(undefined);

  // The library calms elements by itself, but it cannot know that these objects are a picture.
  const calm = useMediaQuery('(prefers-reduced-motion: reduce)');
  const { status, play, pause, resume } = useSwarm(specks, draw, !calm);
  const running = status === 'running';

  function draw(): void {
    paint.current?.(specks);
    meter.countFrame();
  }

  useLayoutEffect(() => {
    paint.current ??= createPainter(canvas.current as HTMLCanvasElement);
    paint.current(specks);
    meter.countRender();
    meter.skip();
  });

  useEffect(() => {
    document.addEventListener('visibilitychange', meter.skip);
    return () => document.removeEventListener('visibilitychange', meter.skip);
  }, [meter]);

  return (
    <div className="desk swarm">
      <div className="stage">
        <canvas
          ref={canvas}
          width={WIDTH * SCALE}
          height={HEIGHT * SCALE}
          role="img"
          aria-label="Specks of light that form two masks, the name Cueline and a whirl"
        />
        <svg viewBox="0 0 800 360" preserveAspectRatio="none" aria-hidden="true">
          <Drapes />
        </svg>
      </div>
      <div className="controls">
        <Button
          look="primary"
          icon={running ? 'pause' : 'play'}
          onClick={running ? pause : status === 'paused' ? resume : play}
        >
          {running ? 'Pause' : 'Play'}
        </Button>
        <Choice
          label="Tweens"
          options={[1000, 10_000, 30_000]}
          format={(option) => option.toLocaleString('en')}
          value={count}
          onChange={setCount}
        />
      </div>
      <dl className="readings">
        {READINGS.map(([key, label, unit]) => (
          <div key={key}>
            <dt className="caption">{label}</dt>
            <dd>
              <span ref={meter[key]} data-testid={key} /> {unit}
            </dd>
          </div>
        ))}
      </dl>
    </div>
  );
}

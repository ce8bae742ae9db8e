import { inspect } from 'cueline';
import { type ReactElement, type ReactNode, useEffect, useRef, useState } from 'react';
import { Button } from '../../parts/button.js';
import { StateLight } from '../../parts/state-light.js';
import { Art } from './art.js';
import { Card } from './card.js';
import { createCast } from './cast.js';
import { Health } from './health.js';
import { might, START, threat } from './rules.js';
import { useBattle } from './use-battle.js';
import { useMoves } from './use-moves.js';
import { useOpening } from './use-opening.js';
import { useSave } from './use-save.js';

interface BattleProps {
  restore: string | null;
  /** Whether the cutscene comes first. A rematch goes straight to the fight. */
  withOpening: boolean;
  /** The menu, while it is open. */
  menu: ReactNode;
  onPause: () => void;
  onRestart: () => void;
}

/** One battle: the stage, the health of both sides, the moves and their queue. */
export function Battle(props: BattleProps): ReactElement {
  const { restore, withOpening, menu, onPause, onRestart } = props;
  const [cast] = useState(createCast);
  const { cutscene, line, onSkip } = useOpening(cast);
  const battle = useBattle(cast, restore, withOpening ? cutscene : undefined);
  useSave(battle);
  const { queue, play, undo, canUndo } = useMoves(battle);
  const { state, context: fight } = battle;
  const fighting = battle.matches('battle');
  const over = state === 'won' || state === 'lost';
  const ending = state === 'won' ? 'The dragon has fled' : 'The knight has fallen';
  const idle = !fighting || Boolean(menu);
  const { name, harm } = threat(fight);
  const jobs = over ? [] : inspect(queue).children;

  const strike = useRef<HTMLButtonElement>(null);
  const skipButton = useRef<HTMLButtonElement>(null);
  const menuOpen = Boolean(menu);
  useEffect(() => {
    if (!menuOpen) (fighting ? strike : skipButton).current?.focus({ preventScroll: true });
  }, [fighting, menuOpen]);

  return (
    <div className="desk">
      <div className="stage">
        <Art cast={cast} />
        <StateLight path={state} />
      </div>
      <div className="standing">
        <Health name="Knight" value={fight.knight} full={START.knight} />
        <p className="round">
          <span className="caption">Round {fight.round}</span>
          <span className={name}>
            {name} for {harm}
          </span>
        </p>
        <Health name="Dragon" value={fight.dragon} full={START.dragon} />
        <p className="news" role="status">
          {fight.news}
        </p>
      </div>
      <div className="orders">
        <div inert={idle}>
          <div className="controls moves">
            <Button ref={strike} icon="sword" onClick={() => play('strike')}>
              Strike <small>does {might(fight)} harm</small>
            </Button>
            <Button icon="shield" onClick={() => play('guard')}>
              Guard <small>then hit double</small>
            </Button>
            <Button icon="heart" onClick={() => play('mend')}>
              Mend <small>heals 6</small>
            </Button>
          </div>
          <div className="controls plan">
            <span className="caption">Queue</span>
            <ol aria-label="Queued moves">
              {jobs.map((job, place) => (
                <li key={place} className={job.status}>
                  {job.name ?? 'undo'}
                </li>
              ))}
            </ol>
            <Button icon="undo" disabled={!canUndo} onClick={undo}>
              Undo
            </Button>
            <Button icon="pause" onClick={onPause}>
              Pause
            </Button>
          </div>
        </div>
        {menu ||
          (state === 'opening' && (
            <div className="card dialogue">
              <p role="status">
                <b>{line?.speaker}</b> {line?.words}
              </p>
              <Button ref={skipButton} onClick={onSkip}>
                Skip
              </Button>
            </div>
          )) ||
          (over && (
            <Card title={ending} focus>
              <Button look="primary" onClick={onRestart}>
                Play again
              </Button>
            </Card>
          ))}
      </div>
    </div>
  );
}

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
import { useSave } from './use-save.js';

interface BattleProps {
  restore: string | null;
  /** The menu, while it is open. */
  menu: ReactNode;
  onPause: () => void;
  onRestart: () => void;
}

/** One battle: the stage, the health of both sides, the moves and their queue. */
export function Battle({ restore, menu, onPause, onRestart }: BattleProps): ReactElement {
  const [cast] = useState(createCast);
  const battle = useBattle(cast, restore);
  useSave(battle);
  const { queue, play, undo, canUndo } = useMoves(battle);
  const { state, context: fight } = battle;
  const over = !battle.matches('battle');
  const ending = state === 'won' ? 'The dragon has fled' : 'The knight has fallen';
  const idle = over || Boolean(menu);
  const { name, harm } = threat(fight);
  const jobs = over ? [] : inspect(queue).children;

  const strike = useRef<HTMLButtonElement>(null);
  useEffect(() => {
    if (!idle) strike.current?.focus({ preventScroll: true });
  }, [idle]);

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

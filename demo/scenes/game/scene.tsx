import './game.css';
import { CuelineError } from 'cueline';
import { CuelineProvider } from 'cueline/react';
import { type ReactElement, useEffect, useState } from 'react';
import { Button } from '../../parts/button.js';
import { recall, store } from '../../storage.js';
import { Battle } from './battle.js';
import { Card } from './card.js';

const MENUS = {
  title: { title: 'The Knight and the Dragon', go: 'Begin' },
  saved: { title: 'Your battle was saved', go: 'Continue' },
  damaged: { title: 'Your save could not be read', go: 'Begin afresh' },
  paused: { title: 'Interval', go: 'Resume' },
};

/** The battle and its menu. One prop freezes all of it: machine, queue, puppets and music. */
export function GameScene(): ReactElement {
  const [game, setGame] = useState(() => ({ number: 0, save: recall('battle') }));
  const [menu, setMenu] = useState<keyof typeof MENUS | undefined>(game.save ? 'saved' : 'title');

  function restart(): void {
    store('battle', null);
    setGame({ number: game.number + 1, save: null });
    setMenu(undefined);
  }

  function onError(error: unknown): void {
    if (!(error instanceof CuelineError && error.code === 'invalid-save')) throw error;
    setMenu('damaged');
  }

  useEffect(() => {
    const onKey = ({ key }: KeyboardEvent): void => {
      if (key === 'Escape') setMenu((open) => (open === 'paused' ? undefined : (open ?? 'paused')));
    };
    window.addEventListener('keydown', onKey);
    return () => window.removeEventListener('keydown', onKey);
  }, []);

  return (
    <CuelineProvider paused={menu !== undefined} onError={onError}>
      <Battle
        key={game.number}
        restore={game.save}
        withOpening={game.number === 0}
        onPause={() => setMenu('paused')}
        onRestart={restart}
        menu={
          menu && (
            <Card title={MENUS[menu].title} focus={menu === 'paused'}>
              <Button look="primary" icon="play" onClick={() => setMenu(undefined)}>
                {MENUS[menu].go}
              </Button>
              {(menu === 'saved' || menu === 'paused') && (
                <Button onClick={restart}>New battle</Button>
              )}
            </Card>
          )
        }
      />
    </CuelineProvider>
  );
}

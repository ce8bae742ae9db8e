import './foyer.css';
import { type ReactElement, useEffect, useRef, useState } from 'react';
import { Button } from '../../parts/button.js';
import { StateLight } from '../../parts/state-light.js';
import { ACTS, type Act, type Kind } from './acts.js';
import { Bill } from './bill.js';
import { Story } from './story.js';
import { Tabs } from './tabs.js';
import { useSheet } from './use-sheet.js';

function shuffled(acts: readonly Act[]): Act[] {
  const left = [...acts];
  return acts.flatMap(() => left.splice(Math.floor(Math.random() * left.length), 1));
}

/** Tonight's bill, with tabs and a sheet, beside a story that is scrolled. */
export function FoyerScene(): ReactElement {
  const [acts, setActs] = useState(ACTS.slice(0, -1));
  const [kind, setKind] = useState<Kind>('All');
  const [shown, setShown] = useState<Act>();
  const sheet = useRef<HTMLDivElement>(null);
  const close = useRef<HTMLButtonElement>(null);
  const { state, send } = useSheet(sheet);
  const spare = ACTS.find((act) => !acts.includes(act) && (kind === 'All' || kind === act.kind));
  const isOpen = state === 'open';

  // The focus goes into the sheet, and afterwards back to where it was.
  useEffect(() => {
    if (!isOpen) return undefined;
    const opener = document.activeElement as HTMLElement | null;
    close.current?.focus({ preventScroll: true });
    return () => opener?.focus({ preventScroll: true });
  }, [isOpen]);

  function open(act: Act): void {
    setShown(act);
    send('open');
  }

  return (
    <div className="desk foyer">
      <section className="tonight" aria-labelledby="tonight">
        <div className="row spaced">
          <h2 id="tonight">Tonight’s bill</h2>
          <StateLight path={state} />
        </div>
        <Tabs chosen={kind} onChoose={setKind} />
        <Bill
          acts={acts.filter((act) => kind === 'All' || kind === act.kind)}
          onOpen={open}
          onCut={(cut) => setActs(acts.filter((act) => act !== cut))}
        />
        <div className="row">
          <Button icon="loop" onClick={() => setActs(shuffled(acts))}>
            Shuffle
          </Button>
          <Button disabled={!spare} onClick={() => spare && setActs([spare, ...acts])}>
            Add an act
          </Button>
        </div>
        {state !== 'closed' && (
          <div
            ref={sheet}
            className="act-sheet"
            role="dialog"
            tabIndex={-1}
            aria-label={shown?.name}
            onKeyDown={({ key }) => key === 'Escape' && send('close')}
          >
            <p className="caption">{shown?.kind}</p>
            <h3>{shown?.name}</h3>
            <p className="about">{shown?.about}</p>
            <Button ref={close} icon="close" onClick={() => send('close')}>
              Close
            </Button>
          </div>
        )}
      </section>
      <Story />
    </div>
  );
}

import './flows.css';
import { createRef, type ReactElement, useRef, useState } from 'react';
import { Button } from '../../parts/button.js';
import { Choice } from '../../parts/choice.js';
import { StateLight } from '../../parts/state-light.js';
import { Attempts } from './attempts.js';
import { connect, NETWORKS, type Network } from './network.js';
import { Tip } from './tip.js';
import { Toasts } from './toasts.js';
import { useToasts } from './use-toasts.js';
import { useTour } from './use-tour.js';
import { useUpload } from './use-upload.js';

const CALLS = [
  'Half an hour, please.',
  'Quarter of an hour, please.',
  'Five minutes, please.',
  'Beginners to the stage.',
  'The house is open.',
];

/** A stage manager's desk, with three everyday flows on it. */
export function FlowsScene(): ReactElement {
  const [network, setNetwork] = useState<Network>('Flaky');
  const [bars] = useState(() => [1, 2, 3].map(() => createRef<HTMLDivElement>()));
  const calls = useRef(0);
  const one = useRef<HTMLButtonElement>(null);
  const all = useRef<HTMLButtonElement>(null);
  const upload = useRef<HTMLButtonElement>(null);

  const { toasts, waiting, notify } = useToasts();
  const { state, context, send } = useUpload(() => connect(network, bars), notify);
  const tour = useTour([one, all, upload], () => notify('That’s the tour. Bravo!'));
  const sending = state === 'sending';
  const call = (): void => notify(CALLS[calls.current++ % CALLS.length] as string);

  return (
    <div className="desk flows">
      <header>
        <div>
          <h2>Stage door</h2>
          <p>New here? The tour waits for each of your clicks.</p>
        </div>
        <Button look="primary" onClick={tour.current ? tour.stop : tour.start}>
          {tour.current ? 'End the tour' : 'Take the tour'}
        </Button>
      </header>

      <section className="calls" aria-labelledby="calls">
        <div className="row spaced">
          <h3 id="calls">Backstage calls</h3>
          <p className="state-light">
            waiting <code data-testid="waiting">{waiting}</code>
          </p>
        </div>
        <div>
          <p className="note">
            Three show at a time, for four seconds each. Point at one to keep it.
          </p>
          <div className="row">
            <Tip show={tour.current === one} step="1 of 3" text="Call the company.">
              <Button ref={one} icon="bell" onClick={call}>
                Send a call
              </Button>
            </Tip>
            <Tip show={tour.current === all} step="2 of 3" text="Now send more than fit.">
              <Button ref={all} onClick={() => CALLS.forEach(call)}>
                Send five
              </Button>
            </Tip>
          </div>
        </div>
        <Toasts toasts={toasts} />
      </section>

      <section aria-labelledby="script">
        <div className="row spaced">
          <h3 id="script">Tonight’s script</h3>
          <StateLight path={state} />
        </div>
        <p className="note">Three attempts of two seconds at most, on a simulated network.</p>
        <div className="row">
          <Tip show={tour.current === upload} step="3 of 3" text="Upload the script.">
            <Button ref={upload} icon="upload" disabled={sending} onClick={() => send('upload')}>
              Upload
            </Button>
          </Tip>
          <Button icon="close" disabled={!sending} onClick={() => send('cancel')}>
            Cancel
          </Button>
          <Choice label="Network" options={NETWORKS} value={network} onChange={setNetwork} />
        </div>
        <Attempts state={state} bars={bars} {...context} />
      </section>
    </div>
  );
}

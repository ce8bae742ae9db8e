'use client';

import { useStateMachine } from 'cueline/react';

export default function Page() {
  const { state, send } = useStateMachine({
    initial: 'Copy',
    states: { Copy: { on: { click: 'Copied' } }, Copied: { after: { '2s': 'Copy' } } },
  });
  return (
    <button type="button" onClick={() => send('click')}>
      {state}
    </button>
  );
}

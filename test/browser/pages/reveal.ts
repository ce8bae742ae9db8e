// The reveal of docs/interaction.md, for the server and for the page: one in view, one far below.
import { tween, waitForVisible } from 'cueline';
import { useCommandPlayer } from 'cueline/react';
import { createElement, StrictMode, useRef } from 'react';
import { createRoot, hydrateRoot } from 'react-dom/client';

function Reveal() {
  const box = useRef(null);
  useCommandPlayer(
    () => [waitForVisible(box), tween(box, { opacity: [0, 1], y: [24, 0] }, { showStart: true })],
    { autoPlay: true },
  );
  return createElement('p', { ref: box, className: 'reveal' }, 'Revealed');
}

export function Story() {
  const gap = createElement('div', { style: { height: 900 } });
  return createElement(StrictMode, null, createElement(Reveal), gap, createElement(Reveal));
}

export function start(hydrates) {
  const root = document.getElementById('root');
  if (hydrates) hydrateRoot(root, createElement(Story));
  else createRoot(root).render(createElement(Story));
}

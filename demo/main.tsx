import './styles/base.css';
import './styles/shell.css';
import './styles/parts.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { audio } from './audio.js';
import { App } from './shell/app.js';
import { applyTheme } from './shell/theme.js';

applyTheme();

// Opening an audio context can stall the page, so do it as the first press begins, before its click.
window.addEventListener('mousedown', audio.unlock, { once: true });

createRoot(document.getElementById('root') as HTMLElement).render(
  <StrictMode>
    <App />
  </StrictMode>,
);

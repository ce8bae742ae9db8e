import { type ReactElement, useState } from 'react';
import { audio } from '../audio.js';
import icon from '../icon.svg';
import { Button } from '../parts/button.js';
import { SCENES, type Scene } from '../scenes/programme.js';
import { useTheme } from './theme.js';

/** The name, the list of scenes, and the switches for sound and theme. */
export function Masthead({ current }: { current: Scene }): ReactElement {
  const [dark, toggleTheme] = useTheme();
  const [muted, setMuted] = useState(audio.master.muted);

  function toggleSound(): void {
    audio.master.muted = !muted;
    setMuted(!muted);
  }

  return (
    <header className="masthead">
      <a className="wordmark" href="#/">
        <img src={icon} alt="" width="28" height="28" />
        Cueline
      </a>
      <nav aria-label="Scenes">
        {SCENES.map((scene) => (
          <a
            key={scene.href}
            href={scene.href}
            aria-current={scene === current ? 'page' : undefined}
          >
            <i aria-hidden="true">{scene.numeral}</i>
            {scene.name}
          </a>
        ))}
      </nav>
      <div className="switches">
        <Button
          look="quiet"
          icon={muted ? 'silent' : 'sound'}
          aria-label="Mute all sound"
          pressed={muted}
          onClick={toggleSound}
        />
        <Button
          look="quiet"
          icon={dark ? 'sun' : 'moon'}
          aria-label={dark ? 'Use the light theme' : 'Use the dark theme'}
          onClick={toggleTheme}
        />
      </div>
    </header>
  );
}

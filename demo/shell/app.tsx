import { type ReactElement, useEffect, useRef, useSyncExternalStore } from 'react';
import { audio } from '../audio.js';
import { Icon } from '../parts/icon.js';
import { SCENES } from '../scenes/programme.js';
import { HouseRules } from './house-rules.js';
import { Masthead } from './masthead.js';
import { SceneView } from './scene-view.js';

function onHashChange(listener: () => void): () => void {
  window.addEventListener('hashchange', listener);
  return () => window.removeEventListener('hashchange', listener);
}

/** The whole page. Routes are hashes, so that any static host can serve it. */
export function App(): ReactElement {
  const hash = useSyncExternalStore(onHashChange, () => location.hash);
  const scene = SCENES.find(({ href }) => href === hash) ?? SCENES[0];
  const next = SCENES[SCENES.indexOf(scene) + 1] ?? SCENES[0];
  const heading = useRef<HTMLHeadingElement>(null);
  const shown = useRef(scene);

  // Making an audio context can stall the page, so it is done now and not at the first note.
  useEffect(() => void audio.unlock(), []);

  useEffect(() => {
    document.title = `${scene.name} · Cueline`;
    if (shown.current === scene) return;
    shown.current = scene;
    // As after a real navigation, reading and tabbing go on from the top of the new page.
    heading.current?.focus({ preventScroll: true });
    window.scrollTo(0, 0);
  }, [scene]);

  return (
    <div className="page">
      <Masthead current={scene} />
      <main>
        <div className="billing">
          <h1 ref={heading} tabIndex={-1}>
            {scene.headline[0]} <em>{scene.headline[1]}</em>
          </h1>
          <p>{scene.lede}</p>
        </div>
        <SceneView key={scene.href} scene={scene}>
          <a className="next" href={next.href}>
            <span className="caption">{next === SCENES[0] ? 'From the top' : 'Next scene'}</span>
            {next.name}
            <Icon name="next" />
          </a>
        </SceneView>
        <HouseRules />
      </main>
      <footer>
        <p>Cueline is free software under the MIT licence.</p>
        <p>Every picture here is drawn in code, and every sound is synthesised.</p>
      </footer>
    </div>
  );
}

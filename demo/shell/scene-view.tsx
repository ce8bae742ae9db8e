import { Inspector } from 'cueline/inspector';
import { CuelineProvider } from 'cueline/react';
import { type ReactElement, type ReactNode, useMemo, useState } from 'react';
import { Button } from '../parts/button.js';
import { CueContext } from '../parts/state-light.js';
import type { Scene } from '../scenes/programme.js';
import { PromptBook } from './prompt-book.js';

/** A scene beside its source. Leaving it unmounts the provider, which stops all that it started. */
export function SceneView({
  scene,
  children,
}: {
  scene: Scene;
  children: ReactNode;
}): ReactElement {
  const [cue, setCue] = useState('');
  const [inspecting, setInspecting] = useState(false);
  // The same element each time, so that the page around a scene never renders the scene.
  const stage = useMemo(() => <scene.Stage />, [scene]);

  return (
    <div className="spread">
      <section className="performance" aria-label={`${scene.name} scene`}>
        <CuelineProvider>
          <CueContext value={setCue}>{stage}</CueContext>
          <div className="direction">
            <p>[{scene.direction}]</p>
            <Button icon="lens" pressed={inspecting} onClick={() => setInspecting(!inspecting)}>
              Inspector
            </Button>
          </div>
          {inspecting && <Inspector className="inspector" />}
        </CuelineProvider>
        {children}
      </section>
      <PromptBook sources={scene.sources} cue={cue} />
    </div>
  );
}

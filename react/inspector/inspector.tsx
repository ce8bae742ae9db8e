import {
  type CSSProperties,
  type ReactElement,
  useCallback,
  useContext,
  useEffect,
  useMemo,
} from 'react';
import { type CuelineSettings, Monitor } from '../../src/host.js';
import { CuelineError, type InspectedNode } from '../../src/index.js';
import { useLiveValue } from '../use-live-value.js';
import { OwnerContext } from '../use-owner.js';
import { EventLog } from './event-log.js';
import { Lanes } from './lanes.js';
import { MachineView } from './machine-view.js';
import { QueueView } from './queue-view.js';
import { styles } from './styles.js';

const SPEEDS = [0.1, 0.25, 0.5, 1, 2, 4];

/** Props of `Inspector`. */
export interface InspectorProps {
  className?: string;
  style?: CSSProperties;
}

function RootView({
  node,
  scope,
}: {
  node: InspectedNode;
  scope: string | undefined;
}): ReactElement {
  if (node.kind === 'machine') return <MachineView machine={node} />;
  return node.kind === 'queue' ? (
    <QueueView queue={node} />
  ) : (
    <Lanes command={node} owner={scope} />
  );
}

/**
 * Shows the states, lanes, events and queues under the nearest `CuelineProvider`, live, and can
 * pause, step and slow them. It needs no stylesheet, and takes its font and colour from the page.
 */
export function Inspector({ className, style }: InspectorProps): ReactElement {
  const owner = useContext(OwnerContext);
  if (!owner) {
    throw new CuelineError(
      'no-provider',
      '<Inspector> has no provider. Put it in a <CuelineProvider>.',
    );
  }
  const monitor = useMemo(() => new Monitor(owner.scope), [owner]);
  const activity = useLiveValue(monitor);
  const controls = owner.override;
  const control = useCallback(
    (override: CuelineSettings): void => {
      owner.override = override;
      owner.apply();
      monitor.refresh();
    },
    [owner, monitor],
  );
  const step = (): void => {
    control({ ...controls, paused: true });
    monitor.step();
  };
  // A pause must not outlast the only button that can lift it.
  useEffect(() => () => control({}), [control]);

  // A strict content policy drops the `style` attributes of HTML, and hydration would not set them.
  if (!activity) return <section hidden />;
  const { roots, unlisted, log } = activity;

  return (
    <section
      aria-label="Cueline inspector"
      className={className}
      style={{ ...styles.panel, ...style }}
    >
      <div style={styles.toolbar}>
        <span style={styles.title}>Inspector</span>
        <button
          type="button"
          style={styles.control}
          onClick={() => control({ ...controls, paused: !controls.paused })}
        >
          {controls.paused ? 'Resume' : 'Pause'}
        </button>
        <button type="button" style={styles.control} title="One frame" onClick={step}>
          Step
        </button>
        <select
          aria-label="Speed"
          style={styles.control}
          value={controls.timeScale ?? 1}
          onChange={({ target }) => control({ ...controls, timeScale: Number(target.value) })}
        >
          {SPEEDS.map((speed) => (
            <option key={speed} value={speed} style={styles.option}>
              {speed}×
            </option>
          ))}
        </select>
      </div>
      {roots.map(({ key, node, scope }) => (
        <div key={key} style={styles.card}>
          <RootView node={node} scope={scope} />
        </div>
      ))}
      {unlisted > 0 && <span style={styles.aside}>and {unlisted} more</span>}
      {roots.length === 0 && <span style={styles.aside}>Nothing is running.</span>}
      {log.length > 0 && <EventLog log={log} />}
    </section>
  );
}

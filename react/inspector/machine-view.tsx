import type { ReactElement } from 'react';
import type { InspectedNode } from '../../src/index.js';
import { Lanes } from './lanes.js';
import { styles } from './styles.js';
import { isLive, nameOf } from './text.js';

const isState = ({ kind }: InspectedNode): boolean => kind === 'state';

interface Work {
  readonly key: string;
  readonly path: string | undefined;
  readonly command: InspectedNode;
}

/** The running commands and timers of `node` and of the states below it. */
function workOf(node: InspectedNode): Work[] {
  return node.children.flatMap((child, index) => {
    if (isState(child)) return workOf(child);
    return isLive(child) ? [{ key: `${index} ${node.path}`, path: node.path, command: child }] : [];
  });
}

function States({ parent }: { parent: InspectedNode }): ReactElement | null {
  const states = parent.children.filter(isState);
  if (states.length === 0) return null;
  return (
    <ul style={styles.list}>
      {states.map((state) => (
        <li
          key={state.name}
          aria-current={state.active}
          style={{ ...styles.chip, ...(state.active && styles.activeChip) }}
        >
          <span>{state.name}</span>
          <States parent={state} />
        </li>
      ))}
    </ul>
  );
}

/** A machine's tree of states, its context, and the lanes of all that its states run. */
export function MachineView({ machine }: { machine: InspectedNode }): ReactElement {
  const context = JSON.stringify(machine.context);
  return (
    <>
      <div style={styles.heading}>
        {nameOf(machine)}{' '}
        <span style={styles.aside}>
          {machine.states?.join(', ')}
          {machine.status === 'paused' && ' · paused'}
        </span>
      </div>
      <States parent={machine} />
      {context !== '{}' && (
        <div style={styles.context} title={context}>
          {context}
        </div>
      )}
      {workOf(machine).map(({ key, path, command }) => (
        <Lanes key={key} command={command} owner={path} />
      ))}
    </>
  );
}

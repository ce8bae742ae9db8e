import type { ReactElement } from 'react';
import type { InspectedNode } from '../../src/index.js';
import { styles } from './styles.js';
import { isLive, nameOf, seconds, titleOf } from './text.js';

const MOST_LANES = 12;
const MOST_BARS = 80;

interface Bar {
  readonly node: InspectedNode;
  readonly start: number;
  readonly end: number;
}

interface Lane {
  readonly node: InspectedNode;
  readonly bars: readonly Bar[];
  /** None within a step of unknown length. */
  readonly playhead: number | undefined;
  /** Whether the bars are in milliseconds. If a length is unknown, each step gets one unit. */
  readonly timed: boolean;
}

/** A function step stands for the command that it returned, and a scrub for the one that it moves. */
function unwrap(node: InspectedNode): InspectedNode {
  const [child] = node.children;
  if (node.kind === 'scrub' && child) {
    return unwrap({ ...child, name: node.name ?? `scrub ${nameOf(child)}`, status: node.status });
  }
  return node.kind === 'call' && child ? unwrap({ ...child, name: node.name ?? child.name }) : node;
}

/** The lane of one lap of a series, or of a single step. */
function laneOf(node: InspectedNode): Lane {
  // A motion with a delay or a stagger is a group inside, but one step to its user.
  const isList = node.loop !== undefined && !node.properties;
  const steps = isList ? node.children : [{ ...node, start: 0, end: node.duration }];
  const length = steps.reduce((latest, { end }) => Math.max(latest, end ?? Infinity), 0);
  const overruns = steps.some((step) => isLive(step) && step.duration === 0);
  if (length > 0 && length < Infinity && !overruns) {
    const bars = steps.map((step) => ({ node: step, start: step.start ?? 0, end: step.end ?? 0 }));
    const playhead = Math.max(
      0,
      Math.min(length, node.position - (isList ? (node.loop ?? 0) : 0) * length),
    );
    return { node, bars, playhead, timed: true };
  }
  const bars = steps.map((step, index) => ({ node: unwrap(step), start: index, end: index + 1 }));
  const current = bars.find((bar) => isLive(bar.node));
  if (!current) {
    return { node, bars, playhead: node.status === 'completed' ? bars.length : 0, timed: false };
  }
  const { position, duration } = current.node;
  const playhead = duration ? current.start + Math.min(1, position / duration) : undefined;
  return { node, bars, playhead, timed: false };
}

const lengthOf = ({ bars }: Lane): number => bars.reduce((most, { end }) => Math.max(most, end), 0);

function LaneView({
  lane,
  label,
  span,
}: {
  lane: Lane;
  label: string;
  span: number;
}): ReactElement {
  const percent = (time: number): string => `${(100 * time) / (span || 1)}%`;
  const current = Math.max(
    0,
    lane.bars.findIndex(({ node }) => isLive(node)),
  );
  const first = Math.max(0, Math.min(current - MOST_BARS / 2, lane.bars.length - MOST_BARS));
  const bars = lane.bars
    .slice(first, first + MOST_BARS)
    .map((bar, index) => ({ ...bar, key: first + index }));
  return (
    <div style={styles.lane} data-lane={label}>
      <span style={styles.laneName}>{label}</span>
      <div style={styles.track}>
        {bars.map(({ key, node, start, end }) => (
          <span
            key={key}
            title={`${titleOf(node)}: ${node.status}`}
            style={{
              ...styles.bar,
              ...(isLive(node) && styles.activeBar),
              left: percent(start),
              width: percent(end - start),
            }}
          >
            {titleOf(node)}
          </span>
        ))}
        {lane.playhead !== undefined && (
          <span data-playhead style={{ ...styles.playhead, left: percent(lane.playhead) }} />
        )}
      </div>
    </div>
  );
}

/** A running command: a lane for each of its layers, or one for itself, each with a playhead. */
export function Lanes({
  command,
  owner,
}: {
  command: InspectedNode;
  owner?: string;
}): ReactElement {
  const node = unwrap(command);
  const layers = node.kind === 'layers' || node.kind === 'parallel' ? node.children : [node];
  const lanes = layers
    .slice(0, MOST_LANES)
    .map((layer, key) => ({ key, lane: laneOf(unwrap(layer)) }));
  const span = Math.max(0, ...lanes.map(({ lane }) => (lane.timed ? lengthOf(lane) : 0)));
  const facts = [
    node.duration
      ? `${seconds(node.position)} of ${seconds(node.duration)}`
      : seconds(node.position),
    node.loop ? `lap ${node.loop + 1}` : '',
    node.timeScale === 1 ? '' : `${node.timeScale}×`,
    node.status === 'paused' ? 'paused' : '',
  ];
  return (
    <>
      <div style={styles.heading}>
        {owner ? `${owner}: ` : ''}
        {nameOf(node)} <span style={styles.aside}>{facts.filter(Boolean).join(' · ')}</span>
      </div>
      {lanes.map(({ key, lane }) => (
        <LaneView
          key={key}
          lane={lane}
          label={nameOf(lane.node)}
          span={lane.timed ? span : lengthOf(lane)}
        />
      ))}
      {layers.length > MOST_LANES && (
        <span style={styles.aside}>and {layers.length - MOST_LANES} more</span>
      )}
    </>
  );
}

import type { InspectedNode } from '../../src/index.js';

export const nameOf = ({ name, kind }: InspectedNode): string => name ?? kind;

/** The name, and for a motion what it moves: `tween x, opacity`. */
export const titleOf = (node: InspectedNode): string =>
  node.properties?.length ? `${nameOf(node)} ${node.properties.join(', ')}` : nameOf(node);

export const seconds = (milliseconds: number): string => `${(milliseconds / 1000).toFixed(2)} s`;

export const isLive = ({ status }: InspectedNode): boolean =>
  status === 'running' || status === 'paused';

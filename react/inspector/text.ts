import type { InspectedNode } from '../../src/index.js';

export const nameOf = ({ name, kind }: InspectedNode): string => name ?? kind;

export const seconds = (milliseconds: number): string => `${(milliseconds / 1000).toFixed(2)} s`;

export const isLive = ({ status }: InspectedNode): boolean =>
  status === 'running' || status === 'paused';

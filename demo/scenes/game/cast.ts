import { createRef, type RefObject } from 'react';

const PARTS = [
  'set',
  'knight',
  'sword',
  'shield',
  'halo',
  'dragon',
  'jaw',
  'flame',
  'knightSpark',
  'dragonSpark',
] as const;

/** The parts of the picture that move. */
export type Cast = Readonly<Record<(typeof PARTS)[number], RefObject<SVGGElement | null>>>;

export function createCast(): Cast {
  return Object.fromEntries(PARTS.map((part) => [part, createRef()])) as Cast;
}

import { createRef, type RefObject } from 'react';
import { type Hit, type Pitch, SCALE } from './score.js';

type Part = RefObject<SVGGElement | null>;

/** The parts of the picture that move. `lights` shine when their chime or drum sounds. */
export interface Cast {
  readonly ball: Part;
  readonly lights: Readonly<Record<Pitch | Hit['drum'], Part>>;
}

export function createCast(): Cast {
  const lights = [...SCALE, 'kick', 'snare', 'hat'].map((name) => [name, createRef()]);
  return { ball: createRef(), lights: Object.fromEntries(lights) };
}

/** Where the ball rests on a chime, measured from the first. */
export function perch(pitch: Pitch): { x: number; y: number } {
  const index = SCALE.indexOf(pitch);
  return { x: index * 48, y: index * -13 };
}

/** For `[from, top, to]`: slows to the top and gathers speed from it, as under gravity. */
export function gravity(time: number): number {
  const fromTop = 2 * time - 1;
  return (1 + fromTop * Math.abs(fromTop)) / 2;
}

/** For `[dark, bright, dark]`: rises at once and dies away. Played either way, it ends dark. */
export function struck(time: number): number {
  return Math.min(time * 20, (1 + time ** 1.5) / 2);
}

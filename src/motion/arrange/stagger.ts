import { checkAmount, checkChoice, checkLimit, checkOptions, refuse } from '../../errors/refuse.js';
import { type Duration, toMilliseconds } from '../../time/duration.js';
import type { Stagger } from '../types.js';

const PLACES = ['start', 'center', 'end'];

/** When each of `count` targets begins. The nearest to the origin does so at once. */
export function startsOf(count: number, stagger: Duration | Stagger): number[] {
  const {
    each,
    from = 'start',
    grid = [count || 1, 1],
  } = typeof stagger === 'object'
    ? checkOptions(stagger, ['each', 'from', 'grid'])
    : ({ each: stagger } as Stagger);
  const time = toMilliseconds(each, 'stagger');
  if (grid?.length !== 2) refuse('grid', grid, '[columns, rows]');
  const [columns, rows] = grid.map((size) => checkLimit('size of grid', size)) as [number, number];
  if (typeof from === 'number') checkAmount('from', from);
  else checkChoice('from', from, PLACES);

  const share = PLACES.indexOf(from as string) / 2;
  const x = typeof from === 'number' ? from % columns : share * (columns - 1);
  const y = typeof from === 'number' ? Math.floor(from / columns) : share * (rows - 1);
  const distances = Array.from({ length: count }, (_, index) =>
    Math.hypot((index % columns) - x, Math.floor(index / columns) - y),
  );
  const nearest = distances.reduce((least, distance) => Math.min(least, distance), Infinity);
  return distances.map((distance) => (distance - nearest) * time || 0);
}

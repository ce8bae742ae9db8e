import {
  type Command,
  easeInOutCubic,
  everyFrame,
  layers,
  parallel,
  serial,
  tween,
  wait,
} from 'cueline';
import {
  type UseCommandPlayerResult,
  useCommandPlayer,
} from 'cueline/react';
import { FIGURES, type Figure, type Speck } from './figures.js';

/** One tween for each speck, on plain objects. */
function form(figure: Figure, specks: Speck[]): Command {
  const place = figure();
  return parallel(
    specks.map((speck) =>
      tween(speck, place(), {
        duration: 1400 + Math.random() * 1200,
        ease: easeInOutCubic,
      }),
    ),
  );
}

export function useSwarm(
  specks: Speck[],
  draw: () => void,
  autoPlay: boolean,
): UseCommandPlayerResult {
  return useCommandPlayer(
    () =>
      layers({
        // A function step builds each figure's tweens when its turn comes.
        figures: serial(
          FIGURES.map((figure) => [() => form(figure, specks), wait(700)]),
          { loop: Infinity },
        ),
        // The canvas is drawn on the same clock, and React hears nothing.
        canvas: everyFrame(draw),
      }),
    { autoPlay, deps: [specks] },
  );
}

import { type Command, parallel, type Steps, serial, tween, wait } from 'cueline';
import type { Cast } from './cast.js';
import { clang, roar, rush } from './sounds.js';

/** One line of dialogue. */
export interface Line {
  readonly speaker: 'The knight' | 'The dragon';
  readonly words: string;
}

const READING_TIME = 2600;
const slow = { duration: 700, ease: 'ease-in-out' };
const quick = { duration: 250, ease: 'ease-out' };

/** The cutscene. It has no code for Skip: `skip` plays the rest at once. */
export function opening(cast: Cast, show: (line: Line) => void): Command {
  const say = (speaker: Line['speaker'], words: string, acting: Steps) => [
    () => show({ speaker, words }),
    parallel([wait(READING_TIME), serial([acting])]),
  ];
  return serial([
    say('The knight', 'That is my castle you are sitting in front of.', [
      parallel([tween(cast.knight, { x: 70 }, slow), rush(700)]),
    ]),
    say('The dragon', 'It was cold. I am warming it up.', [
      parallel([tween(cast.dragon, { y: -46 }, slow), rush(700)]),
      tween(cast.jaw, { rotate: -24 }, quick),
      parallel([tween(cast.flame, { opacity: [1, 1, 0] }, slow), roar()]),
      tween(cast.jaw, { rotate: 0 }, quick),
    ]),
    say('The knight', 'Then come down, and we shall take turns.', [
      parallel([tween(cast.sword, { rotate: [0, 40, 0] }, slow), clang()]),
      parallel([tween(cast.knight, { x: 0 }, slow), tween(cast.dragon, { y: 0 }, slow)]),
    ]),
  ]).named('opening');
}

import { type Command, layers, type Steps, tween, wait } from 'cueline';
import { audio } from '../../audio.js';
import type { Cast } from './cast.js';
import { type Fight, threat } from './rules.js';
import { clang, fanfare, lament, roar, rush, sparkle } from './sounds.js';

type Cue = { context: Fight; send: (event: 'land' | 'jolt') => void };
type Layers = Record<string, Steps>;

/** The time from the start of a move to the instant at which it lands. */
const SWING = 450;
const out = { duration: SWING, ease: 'cubic-bezier(.6, -.4, .8, .4)' };
const back = { duration: 450, ease: 'ease-in-out' };

/** What all blows share: at one instant they hurt, shake and ring. */
const blow = ({ send }: Cue, sound: Command): Layers => ({
  rules: [wait(SWING), () => send('land'), () => send('jolt')],
  sound: [rush(SWING), sound],
  duck: audio.duck('music', wait(SWING + 150)),
});

export const shake = ({ set }: Cast): Command =>
  tween(set, { x: [0, 9, -7, 4, 0] }, back);

const swing = (part: object, key: string, far: number): Steps => [
  tween(part, { [key]: far }, out),
  tween(part, { [key]: 0 }, back),
];

const flash = (part: object): Steps => [
  wait(SWING),
  tween(part, { opacity: [1, 0], scale: [0.7, 1.2] }, back),
];

export function knightMoves(cast: Cast, cue: Cue): Command {
  const { move } = cue.context;
  if (move === 'strike') {
    return layers({
      lunge: swing(cast.knight, 'x', 150),
      sword: swing(cast.sword, 'rotate', 65),
      spark: flash(cast.dragonSpark),
      ...blow(cue, clang()),
    });
  }
  return layers({
    rules: [wait(SWING), () => cue.send('land')],
    body: move === 'guard' ? swing(cast.shield, 'y', -26) : flash(cast.halo),
    sound: [rush(SWING), sparkle()],
  });
}

export function dragonMoves(cast: Cast, cue: Cue): Command {
  const fire = threat(cue.context).name === 'fire';
  const guarded = cue.context.move === 'guard';
  return layers({
    lunge: swing(cast.dragon, 'x', fire ? -40 : -170),
    jaw: swing(cast.jaw, 'rotate', -24),
    spark: flash(fire ? cast.flame : cast.knightSpark),
    knight: guarded
      ? swing(cast.shield, 'y', -26)
      : swing(cast.knight, 'rotate', -8),
    ...blow(cue, guarded ? clang() : roar()),
  });
}

export const victory = ({ dragon }: Cast): Command =>
  layers({ exit: tween(dragon, { y: -380 }, out), tune: fanfare() });

export const defeat = ({ knight }: Cast): Command =>
  layers({
    fall: tween(knight, { x: 70, y: -22, rotate: -84 }, out),
    tune: lament(),
  });

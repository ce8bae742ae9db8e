// Motion and sound. There is no screen and no speaker here, so these are their lives as commands.
import { fakeBuffer } from '../../audio/fake-context.ts';
import { succeeds } from '../endings.ts';
import { lib } from '../library.ts';
import { takesItsTime } from './leaves.ts';

export const media = {
  tween: {
    build: (_, { ms, times, flag }) =>
      lib.tween({ x: 0 }, { x: [0, 100] }, { duration: ms, loop: times, yoyo: flag }),
    ending: (_, { ms, times }) => succeeds(ms * times),
  },
  'tween of a list': {
    build: (_, { ms }) =>
      lib.tween([{ x: 0 }, { x: 0 }], { x: '+=5' }, { duration: ms, delay: 2, stagger: 3 }),
    ending: (_, { ms }) => succeeds(ms + 5),
  },
  'tween of a value that others take over': {
    build: (_, { ms }, world) => lib.tween(world.sharedPoint, { x: ms }, { duration: ms }),
    ending: () => undefined,
  },
  spring: {
    build: (_, { ms }) => lib.spring({ x: 0 }, { x: [0, 100] }, { duration: ms + 1 }),
    ending: (_, { ms }) => succeeds(ms + 1),
  },
  animate: {
    build: (_, { ms }) =>
      lib.animate(document.createElement('div'), { opacity: [0, 1] }, { duration: ms }),
    ending: takesItsTime,
  },
  'audio.tone': {
    build: (_, { ms }, { audio }) => audio.tone({ duration: ms }),
    ending: takesItsTime,
  },
  'audio.sound': {
    build: (_, { ms, times }, { audio }) => audio.sound(fakeBuffer(ms + 1), { loop: times }),
    ending: (_, { ms, times }) => succeeds((ms + 1) * times),
  },
  'audio.stream': {
    build: (_, { ms }, { audio }) =>
      lib.race([audio.stream('/theme.mp3', { loop: true }), lib.wait(ms)]),
    ending: takesItsTime,
  },
  'audio.duck': {
    steps: 1,
    build: ([step], { ms }, { audio }) => audio.duck('music', step, { to: 0.3, fade: ms }),
    ending: ([step]) => step,
  },
  'audio.load': { build: (_, __, { audio }) => audio.load('/hit.wav'), ending: () => succeeds(0) },
};

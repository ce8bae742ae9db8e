// What can be done to a command, a machine, a queue or a scope. A move that its subject lacks is none.
import { lib } from './library.ts';

const newLeaf = (world, ms) => world.build({ kind: 'wait', ms, children: [] });

/** These run a command outside its parent's say. */
export const BY_HAND = ['start', 'seek', 'reverse', 'progress', 'skip'];

/** A leaf may be built on a list, but does not offer these. */
export const EDITS = ['add', 'insert', 'remove', 'jump', 'clear', 'finish'];

export const MOVES = {
  start: (subject, _, world) => subject.start?.(world.options),
  stop: (subject) => subject.stop(),
  pause: (subject) => subject.pause(),
  resume: (subject) => subject.resume(),
  destroy: (subject, amount) => amount < 20 && subject.destroy?.(),
  scale(subject, amount) {
    if ('timeScale' in subject) subject.timeScale = (amount % 4) / 2;
  },
  // A command that has never run would seek on the shared clock.
  seek: (subject, amount) => subject.status !== 'idle' && subject.seek?.(amount),
  reverse: (subject) => subject.status !== 'idle' && subject.reverse?.(),
  progress(subject, amount) {
    if (subject.seek && subject.status !== 'idle') subject.progress = amount / 100;
  },
  skip: (subject) => subject.seek && subject.status !== 'idle' && lib.skip(subject),
  add: (subject, amount, world) => subject.addCommand?.(newLeaf(world, amount)),
  insert: (subject, amount, world) => subject.insert?.(newLeaf(world, amount), amount % 2),
  remove: (subject, amount, world) => subject.removeCommand?.(world.pick(amount).subject),
  jump: (subject, amount) => subject.jumpTo?.(amount % 3),
  clear: (subject) => subject.clear?.(),
  finish: (subject) => subject.finish?.(),
  send: (subject) => subject.send?.('poke'),
  spawn: (subject, amount) => subject.spawn?.(lib.wait(amount)),
  enqueue: (subject, amount) => subject.add?.(lib.wait(amount), { priority: amount % 3 }),
  // Jobs of the shared queue wait for each other, so it keeps its endless concurrency.
  concurrency(subject, amount) {
    if (subject.concurrency < Infinity) subject.concurrency = 1 + (amount % 3);
  },
  inspect: (subject) => subject.spawn ?? lib.formatTree(lib.inspect(subject)),
};

// Lists of steps.
import { first, inTurn, looped, scheduled, together, whateverFails } from '../endings.ts';
import { lib } from '../library.ts';

/** `group`, with `steps` added one by one. */
function filled(group, steps) {
  for (const step of steps) group.addCommand(step);
  return group;
}

export const groups = {
  serial: {
    steps: 'many',
    build: (steps, { times }) => lib.serial(steps, { loop: times }),
    ending: (endings, { times }) => looped(inTurn(endings), times),
  },
  yoyo: {
    steps: 'many',
    build: (steps, { times }) => lib.serial(steps, { loop: times, yoyo: true }),
    // Backward, a function step takes the time of what it returns, which no plan knows.
    ending: (endings, { times }) => (times === 1 ? inTurn(endings) : undefined),
  },
  SerialCommandEnumerator: {
    steps: 'many',
    build: (steps) => filled(new lib.SerialCommandEnumerator({ keepGoing: true }), steps),
    ending: (endings) => whateverFails(scheduled(endings, 1)),
  },
  parallel: {
    steps: 'many',
    build: (steps, { ms, times, flag }) =>
      lib.parallel(steps, { loop: times, limit: flag ? 2 : Infinity, stagger: ms }),
    ending: (endings, { ms, times, flag }) =>
      looped(together(scheduled(endings, flag ? 2 : Infinity, ms)), times),
  },
  ParallelCommandEnumerator: {
    steps: 'many',
    build: (steps) => filled(new lib.ParallelCommandEnumerator({ keepGoing: true }), steps),
    ending: whateverFails,
  },
  layers: {
    steps: 'many',
    levels: 2,
    build: (steps, { times }) => lib.layers({ ...steps }, { loop: times }),
    ending: (endings, { times }) => looped(together(endings), times),
  },
  CommandPlayer: {
    steps: 'many',
    levels: 2,
    build: (steps) => filled(new lib.CommandPlayer(), steps),
    ending: (endings) => inTurn(endings),
  },
  timeline: {
    steps: 'many',
    build: (steps, { ms }) =>
      lib.timeline([
        lib.label('top'),
        steps.map((step, index) => lib.at(`top+=${index * ms}`, step)),
      ]),
    ending: (endings, { ms }) => together(scheduled(endings, Infinity, ms)),
  },
  'timeline in turn': {
    steps: 'many',
    build: (steps) => lib.timeline(steps),
    ending: (endings) => inTurn(endings),
  },
  race: { steps: 'many', build: (steps) => lib.race(steps), ending: first },
  any: {
    steps: 'many',
    build: (steps) => lib.any(steps),
    ending: (endings) => together(endings, true),
  },
  fallback: {
    steps: 'many',
    build: (steps) => lib.fallback(steps),
    ending: (endings) => inTurn(endings, true),
  },
};

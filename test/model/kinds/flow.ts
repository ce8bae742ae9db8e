// The combinators and pipelines.
import { first, inTurn, looped, scheduled, succeeds, together, windowed } from '../endings.ts';
import { lib, noting } from '../library.ts';

const itself = (step) => step;
const same = ([ending]) => ending;
const inWindow = (endings, { times }) => together(windowed(endings, times));

/** A pipeline over `source`, given each `[method, ...arguments]` in turn. */
const piped = (source, limit, ...calls) =>
  calls.reduce(
    (line, [method, ...args]) => noting('pipeline.', line)[method](...args),
    lib.pipeline(source, { limit }),
  );

/** Runs a step, and answers with `value`. */
const answering = (value) => (step) =>
  lib.script(function* () {
    yield* step;
    return value;
  });

export const flow = {
  'call that returns a command': {
    steps: 1,
    build: ([step]) => lib.call(() => step),
    ending: same,
  },
  repeat: {
    steps: 1,
    build: ([step], { times }) => lib.repeat(step, times),
    ending: ([play], { times }) => looped(play, times),
  },
  'repeat while': {
    steps: 1,
    build: ([step], { ms, times }) =>
      lib.repeat(step, { every: ms, while: (_, plays) => plays < times }),
    ending: ([play], { ms, times }) =>
      play.ok ? succeeds(Math.max(play.time, ms) * (times - 1) + play.time) : play,
  },
  when: {
    steps: 2,
    build: ([then, otherwise], { flag }) => lib.when(() => !flag, then, otherwise),
    ending: (endings, { flag }) => endings[Number(flag)],
  },
  retry: {
    steps: 1,
    build: ([step], { ms, times }) => lib.retry(step, { attempts: times, delay: ms }),
    ending: ([attempt], { ms, times }) =>
      attempt.ok ? attempt : { time: attempt.time * times + ms * (times - 1), ok: false },
  },
  timeout: {
    steps: 1,
    build: ([step], { ms, patience = ms * 3 + 1 }) => lib.timeout(step, patience),
    ending: ([step], { ms, patience = ms * 3 + 1 }) => first([step, { time: patience, ok: false }]),
  },
  recover: {
    steps: 2,
    build: ([step, standIn]) => lib.recover(step, () => standIn),
    ending: (endings) => inTurn(endings, true),
  },
  ensure: {
    steps: 1,
    levels: 2,
    build([step], _, world) {
      const held = [];
      const release = () => {
        for (const letGo of held.splice(0)) letGo();
      };
      return lib.ensure(lib.serial([() => held.push(world.acquire()), step]), () =>
        lib.serial([lib.wait(world.cleanUpTime), release]),
      );
    },
    ending: same,
  },
  'ensure with a child to clean up': {
    steps: 2,
    lends: true,
    build: ([step, cleanup]) => lib.ensure(step, cleanup),
    // What cuts it short starts a clean-up, which holds back a later play.
    ending: ([step, cleanup]) =>
      cleanup.time > 0 ? undefined : { time: step.time, ok: step.ok && cleanup.ok },
  },
  script: {
    steps: 'many',
    build: (steps, _, world) =>
      lib.script(function* () {
        const release = world.acquire();
        try {
          for (const step of steps) yield* step;
        } finally {
          release();
          yield* lib.wait(world.cleanUpTime);
        }
      }),
    ending: (endings) => inTurn(endings),
  },
  each: {
    steps: 'many',
    build: (steps, { times }) => lib.each(steps, itself, { limit: times }),
    ending: (endings, { times }) => together(scheduled(endings, times)),
  },
  graph: {
    steps: 'many',
    build: (steps, { flag }) =>
      lib.graph({
        ...steps.map((run, index) => ({ run, needs: flag && index > 0 ? [`${index - 1}`] : [] })),
      }),
    ending: (endings, { flag }) => (flag ? inTurn(endings) : together(endings)),
  },
  once: {
    steps: 1,
    build: ([step]) =>
      lib.call(() => {
        const shared = lib.once(() => step);
        return lib.race([shared(), shared()]);
      }),
    ending: same,
  },
  'once for all plays': {
    steps: 1,
    build: ([step]) => lib.once(step)(),
    ending: ([step]) => (step.time > 0 ? undefined : step),
  },
  background: {
    steps: 2,
    levels: 2,
    lends: true,
    build: ([step, aside]) => lib.serial([lib.background(aside), step]),
    ending: same,
  },
  'pipeline to an array': {
    steps: 'many',
    build: (steps, { times }) => piped([steps], times, ['flat'], ['tap', itself], ['toArray']),
    ending: inWindow,
  },
  'pipeline to a total': {
    steps: 'many',
    build: (steps, { times }) =>
      piped(steps, times, ['map', itself], ['delay', 0], ['reduce', (count) => count + 1, 0]),
    ending: inWindow,
  },
  'pipeline to a find': {
    steps: 'many',
    levels: 2,
    build: (steps, { times }) =>
      piped(steps, times, ['branch', () => true, itself], ['filter', () => 1], ['find', () => 0]),
    ending: inWindow,
  },
  'pipeline to an answer': {
    steps: 'many',
    levels: 2,
    build: (steps, { times, flag }) =>
      piped(steps, times, [flag ? 'every' : 'some', answering(flag)]),
    ending: (endings, { times }) => together(scheduled(endings, times)),
  },
  'pipeline into a queue': {
    steps: 'many',
    lends: true,
    build: (steps, { times }, world) =>
      lib.call(() =>
        piped(
          steps.map((step) => () => step),
          times,
          ['into', world.sharedQueue],
        ),
      ),
    ending: inWindow,
  },
};

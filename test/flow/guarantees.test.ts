// Random trees of flow commands, driven at random, also from inside their own steps.

import {
  any,
  background,
  call,
  each,
  ensure,
  fallback,
  fromCallback,
  graph,
  once,
  parallel,
  pipeline,
  race,
  recover,
  repeat,
  retry,
  script,
  serial,
  timeout,
  wait,
  when,
} from 'cueline';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { recorder } from '../support/recorder.ts';
import { runs } from '../support/runs.js';

const settings = runs(400);
const LONG_ENOUGH = 1e7;

const MOVES = {
  start: (root) => root.start(),
  stop: (_, target) => target.stop(),
  pause: (_, target) => target.pause(),
  resume: (_, target) => target.resume(),
  faster: (_, target) => Object.assign(target, { timeScale: 2 }),
  slower: (_, target) => Object.assign(target, { timeScale: 0.5 }),
};

const sequence = (steps) =>
  function* () {
    for (const step of steps) yield* step;
  };

/** Each takes two commands and the world in which it is built. */
const BUILDERS = {
  serial: (a, b) => serial([a, b]),
  parallel: (a, b) => parallel([a, b]),
  race: (a, b) => race([a, b]),
  any: (a, b) => any([a, b]),
  fallback: (a, b) => fallback([a, b]),
  when: (a, b) => when(({ now }) => now % 20 < 10, a, b),
  retry: (a) => retry(a, { attempts: 2, delay: 5 }),
  timeout: (a) => timeout(a, 15),
  recover: (a, b) => recover(a, () => b),
  repeat: (a) => repeat(a, 2),
  every: (a) => repeat(a, { every: 10, count: 2 }),
  once: (a) => call(once(a)),
  background: (a, b) => serial([background(a), b]),
  each: (a, b) => each([a, b], (step) => step, { limit: 2 }),
  graph: (a, b) => graph({ a, b: { needs: ['a'], run: b }, c: wait(5) }),
  pipeline: (a, b) =>
    pipeline([a, b], { limit: 2 })
      .tap((step) => step)
      .toArray(),
  script: (a, b) => script(sequence([a, b])),
  ensure: (a, _, world) =>
    ensure(serial([world.acquire, a]), () => serial([wait(5), world.release])),
  finally: (a, _, world) =>
    script(function* () {
      try {
        world.open++;
        yield* a;
      } finally {
        world.open--;
        yield* wait(5);
      }
    }),
};

const move = fc.tuple(fc.constantFrom(...Object.keys(MOVES)), fc.nat(30));
const { tree } = fc.letrec((tie) => ({
  tree: fc.oneof(
    { maxDepth: 4, depthSize: 'medium' },
    fc.oneof(
      fc.constantFrom(0, 5, 10, 20, 'mark', 'throw', 'callback'),
      move.map((it) => ({ it })),
    ),
    {
      weight: 3,
      arbitrary: fc.tuple(fc.constantFrom(...Object.keys(BUILDERS)), tie('tree'), tie('tree')),
    },
  ),
}));
const actions = fc.array(fc.oneof(move, fc.integer({ min: 1, max: 25 })), { maxLength: 12 });

function createWorld(shape) {
  const world = { ...recorder(), commands: [], open: 0, acquired: 0, released: 0, meddlings: 5 };
  world.acquire = () => world.acquired++;
  world.release = () => world.released++;
  world.move = ([name, index]) =>
    MOVES[name](world.root, world.commands.at(-1 - (index % world.commands.length)));
  const leaf = (spec, id) => {
    if (typeof spec === 'number') return serial([wait(spec), world.mark(id)]);
    if (spec === 'mark') return call(world.mark(id));
    if (spec === 'throw') {
      return call(() => {
        throw new Error('planned');
      });
    }
    if (spec === 'callback') {
      return fromCallback((done) => {
        const timer = serial([wait(10), () => done()]).start(world.options);
        return () => timer.stop();
      });
    }
    return call(() => void (world.meddlings-- > 0 && world.move(spec.it)));
  };
  const build = (spec) => {
    const command = Array.isArray(spec)
      ? BUILDERS[spec[0]](build(spec[1]), build(spec[2]), world)
      : leaf(spec, world.commands.length);
    world.commands.push(command);
    return command;
  };
  world.root = build(shape);
  return world;
}

/** Plays the actions, calls `check` after each, and lets all that is left run out. */
function play(world, steps, pass, check = () => {}) {
  world.root.start(world.options);
  for (const step of steps) {
    if (typeof step === 'number') pass(step);
    else world.move(step);
    check();
  }
  world.meddlings = 0;
  for (const command of world.commands) command.resume();
  world.clock.advance(LONG_ENOUGH);
}

const isActive = ({ status }) => status === 'running' || status === 'paused';

test('time is exact: the size of the frames changes nothing', () => {
  fc.assert(
    fc.property(tree, actions, (shape, steps) => {
      const [coarse, fine] = [createWorld(shape), createWorld(shape)];
      play(coarse, steps, (time) => coarse.clock.advance(time));
      play(fine, steps, (time) => {
        for (let frame = 0; frame < time * 2; frame++) fine.clock.advance(0.5);
      });
      expect([fine.log, fine.root.status]).toEqual([coarse.log, coarse.root.status]);
    }),
    settings,
  );
});

test('every run settles, nothing outlives its owner, and idle is free', async () => {
  await fc.assert(
    fc.asyncProperty(tree, actions, async (shape, steps) => {
      const world = createWorld(shape);
      const { clock, commands, errors, root } = world;
      const unsettled = new Set();
      const check = () => {
        if (!isActive(root)) expect(commands.filter(isActive)).toEqual([]);
        for (const { finished } of commands.filter(isActive)) {
          unsettled.add(finished);
          finished.then(() => unsettled.delete(finished));
        }
      };
      play(world, steps, (time) => clock.advance(time), check);
      for (let turn = 0; turn < 10; turn++) await undefined;

      expect([commands.filter(isActive), unsettled.size, clock.pending]).toEqual([[], 0, 0]);
      expect(world.open).toBe(0);
      expect(world.released).toBeGreaterThanOrEqual(world.acquired);
      const expected = (error) =>
        error.message === 'planned' || error.code === 'timeout' || error.errors?.every(expected);
      expect(errors.filter((error) => !expected(error))).toEqual([]);
      expect(new Set(errors).size).toBe(errors.length);
    }),
    settings,
  );
});

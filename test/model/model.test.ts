// @vitest-environment jsdom
// The guarantees, on random trees of every kind of command. CUELINE_RUNS sets the number of bushy
// trees for each test; long and deep ones, which cost far more, keep their share of it.
import fc from 'fast-check';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { runs } from '../support/runs.js';
import { KINDS } from './kinds/index.ts';
import { MOVES } from './moves.ts';
import { moveOf, SHAPES, scriptOf } from './trees.ts';
import { World } from './world.ts';

const SHARE = { bushy: 1, long: 0.01, deep: 0.02 };
const CLEAN_UP_TIME = 5;
const ALL_MOVES = Object.keys(MOVES);

const meddling = (names) => fc.option(moveOf([...names, 'throw', 'throw']), { freq: 2 });
const without = (...names) => ALL_MOVES.filter((name) => !names.includes(name));

/** The reference model's ending for `spec`, if it has one. */
function endingOf(spec) {
  const endings = spec.children.map(endingOf);
  return endings.includes(undefined) ? undefined : KINDS[spec.kind].ending(endings, spec);
}

/** Lifts every pause, and lets time pass until nothing is pending. */
async function runOut(world) {
  world.fuel = 0;
  // Each round takes at least one step that waits for a frame or a promise to its end.
  for (let round = 0; round < 100_000; round++) {
    if (round === 0) {
      for (const { subject } of [...world.nodes]) subject.resume();
      for (const { subject } of world.nodes) if (subject.timeScale === 0) subject.timeScale = 1;
    }
    await world.settle();
    if (world.clock.pending === 0) return;
    world.clock.advance(1e5);
  }
}

/** Shows a failing case without the fields that are at their plainest. */
function reporter({ failed, counterexample, errorInstance, numRuns }) {
  if (!failed) return;
  const brief = JSON.stringify(counterexample, (key, value) => {
    const plain = key === 'times' ? value === 1 : !value || value.length === 0;
    if (plain && /^[a-z]/.test(key)) return undefined;
    return value === Infinity ? 'Infinity' : value;
  });
  throw new Error(`Case ${numRuns} fails: ${brief}`, { cause: errorInstance });
}

beforeEach(() => {
  // Random moves make mistakes, which are named.
  vi.spyOn(console, 'warn').mockImplementation(() => {});
});

describe.each(Object.keys(SHAPES))('on %s trees', { timeout: 0 }, (shape) => {
  const { recipes, grow } = SHAPES[shape];
  const { numRuns, seed } = runs(400);
  const forAll = (...args) =>
    fc.assert(fc.asyncProperty(...args), {
      seed,
      numRuns: Math.ceil(numRuns * SHARE[shape]),
      reporter,
      // Shrinking a long or a deep tree would take minutes.
      endOnFailure: shape !== 'bushy',
    });

  test('a tree ends when and how the reference model says', () =>
    forAll(recipes({}), async (recipe) => {
      const tree = grow(recipe);
      const ending = endingOf(tree);
      fc.pre(ending !== undefined);
      const world = new World(tree, 0);
      const { clock, root } = world;
      const framed = world.nodes.some(({ kind }) => kind?.framed);
      let ended;
      root.subscribe((status) => {
        if (status !== 'running') ended = { time: clock.now, ok: status === 'completed' };
      });
      root.start(world.options);
      await world.settle();
      while (!ended && clock.now <= ending.time) {
        clock.advance(framed ? 1 : 1000);
        if (framed) await world.settle();
      }
      expect(ended).toEqual(ending);
      await runOut(world);
      await world.checkAtRest();
    }));

  test('whatever is done to it, from outside or from callbacks, a stop leaves nothing', () =>
    forAll(
      recipes({ meddle: meddling(ALL_MOVES), endless: shape === 'bushy' }),
      scriptOf(ALL_MOVES),
      async (recipe, script) => {
        const world = new World(grow(recipe), CLEAN_UP_TIME);
        world.root.start(world.options);
        for (const entry of script) {
          world.play(entry);
          world.check();
          await world.settle();
        }
        world.fuel = 0;
        // A clean-up starts on a stop, and may hold an endless loop or a pause of its own.
        for (let round = 0; round < 2000; round++) {
          for (const { subject } of [...world.nodes]) subject.stop();
          await world.settle();
          world.clock.advance(world.live.length > 0 ? CLEAN_UP_TIME : 1e5);
          if (world.live.length + world.clock.pending === 0) break;
        }
        await world.checkAtRest();
      },
    ));

  test('once every pause is lifted, a finite tree comes to its end', () =>
    forAll(
      recipes({ meddle: meddling(ALL_MOVES) }),
      scriptOf(ALL_MOVES),
      async (recipe, script) => {
        const world = new World(grow(recipe), CLEAN_UP_TIME);
        world.root.start(world.options);
        for (const entry of script) world.play(entry);
        await runOut(world);
        await world.checkAtRest();
      },
    ));

  test('a skip ends it with no time passing', () =>
    forAll(
      recipes({ admits: ({ awaited, framed, lends }) => !awaited && !framed && !lends }),
      fc.nat(40),
      async (recipe, time) => {
        const world = new World(grow(recipe), 0);
        world.root.start(world.options);
        world.clock.advance(time);
        world.perform({ name: 'skip', at: 0 });
        expect([world.live.map(({ name }) => name), world.clock.now]).toEqual([[], time]);
        await runOut(world);
        await world.checkAtRest();
      },
    ));

  test('where the frames fall changes no event, order or time', () =>
    forAll(
      recipes({ admits: ({ framed }) => !framed, meddle: meddling(without('inspect')) }),
      scriptOf(ALL_MOVES),
      async (recipe, script) => {
        const [coarse, fine] = [1, 8].map((frames) => {
          const world = new World(grow(recipe), CLEAN_UP_TIME);
          const pass = (time) => {
            for (let frame = 0; frame < frames; frame++) world.clock.advance(time / frames);
          };
          world.root.start(world.options);
          for (const entry of [...script, 1000]) world.play(entry, pass);
          return [world.log, world.nodes.map(({ heard }) => heard)];
        });
        expect(fine).toEqual(coarse);
      },
    ));
});

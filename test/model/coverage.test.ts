// @vitest-environment jsdom
// The generator holds every command: a new export fails here until a kind in kinds/ uses it.
import * as cueline from 'cueline';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { KINDS } from './kinds/index.ts';
import { used } from './library.ts';
import { MOVES } from './moves.ts';
import { SHAPES } from './trees.ts';
import { World } from './world.ts';

/** What makes no command, and runs none. */
const NO_COMMANDS =
  /^(ease[A-Z]\w+|CuelineError|createClock|audio\.(bus|master|context|unload|unlock|close))$/;

const pipelineMethods = Object.getOwnPropertyNames(Object.getPrototypeOf(cueline.pipeline([])));

const NAMES = [
  ...Object.keys(cueline),
  ...Object.keys(cueline.createAudio()).map((name) => `audio.${name}`),
  ...pipelineMethods.filter((name) => name !== 'constructor').map((name) => `pipeline.${name}`),
].filter((name) => !NO_COMMANDS.test(name));

test('the trees of one quick run hold every kind, and use every exported command', () => {
  const drawn = new Set();
  for (const tree of fc.sample(SHAPES.bushy.recipes({}), { numRuns: 400, seed: 1 })) {
    const world = new World(tree, 0);
    for (const { name } of world.nodes) drawn.add(name);
    world.root.start(world.options);
    world.clock.advance(100);
    for (const name of Object.keys(MOVES)) world.play({ name, at: 0, amount: 0 });
  }
  expect(Object.keys(KINDS).filter((kind) => !drawn.has(kind))).toEqual([]);
  expect(NAMES.filter((name) => !used.has(name))).toEqual([]);
});

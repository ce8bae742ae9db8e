// @vitest-environment jsdom
// Each kind of command, nested in itself up to the limit and past it.
import { describe, expect, test } from 'vitest';
import { KINDS } from './kinds/index.ts';
import { nested } from './trees.ts';
import { World } from './world.ts';

const inner = { kind: 'wait', ms: 10, children: [] };
const nestings = Object.keys(KINDS).filter((kind) => KINDS[kind].steps);

function start(kind, levels) {
  const world = new World(nested([{ kind, ms: 0 }], inner, levels), 0);
  const innermost = world.nodes.find(({ name }) => name === 'wait').subject;
  world.root.start(world.options);
  return { world, root: world.root, innermost };
}

describe.each(nestings)('%s', (kind) => {
  test('at 999 levels plays to its end', async () => {
    const { world, root, innermost } = start(kind, 999);
    expect(innermost.status).toBe('running');
    world.clock.advance(10);
    await world.settle();
    expect([root.status, innermost.status]).toEqual(['completed', 'completed']);
    await world.checkAtRest();
    expect(world.reported).toEqual([]);
  });

  test('at 999 levels stops, all the way down', async () => {
    const { world, root, innermost } = start(kind, 999);
    root.stop();
    expect([root.status, innermost.status]).toEqual(['stopped', 'stopped']);
    await world.checkAtRest();
    expect(world.reported).toEqual([]);
  });
});

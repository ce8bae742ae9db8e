// @vitest-environment jsdom
import {
  AbstractCommand,
  CommandQueue,
  createMachine,
  formatTree,
  inspect,
  layers,
  parallel,
  serial,
  wait,
} from 'cueline';
import { expect, test, vi } from 'vitest';
import { measure } from '../../src/kernel/hooks.js';
import { recorder, thrownBy } from '../support/recorder.js';

const expectJsonSafe = (tree) => expect(JSON.parse(JSON.stringify(tree))).toStrictEqual(tree);

test('gives the place, length and playhead of each step in each layer', () => {
  const { options, clock } = recorder();
  const slow = wait(100).named('slow');
  slow.timeScale = 0.5;
  const player = layers({ a: [wait(50), slow], b: serial([wait(30)], { loop: Infinity }) });
  player.start(options);
  clock.advance(100);
  const tree = inspect(player);
  expectJsonSafe(tree);
  expect(tree.children[0].children).toMatchObject([
    { status: 'completed', start: 0, end: 50, position: 50 },
    { name: 'slow', status: 'running', start: 50, end: 250, duration: 100, position: 25 },
  ]);
  expect(formatTree(tree).split('\n')).toEqual([
    'layers running 100 ms',
    '├─ serial "a" running 100/250 ms',
    '│  ├─ wait completed 50/50 ms',
    '│  └─ wait "slow" running 25/100 ms ×0.5',
    '└─ serial "b" running 100 ms',
    '   └─ serial running 100 ms lap 4/∞',
    '      └─ wait running 10/30 ms',
  ]);
});

test('after a restart, the steps that play has not reached are idle again', () => {
  const { options, clock } = recorder();
  const series = serial([wait(10), serial([wait(10)])]).start(options);
  clock.advance(20);
  const [first, second] = inspect(series.start()).children;
  expect([first.status, second.status, second.children[0].status]).toEqual([
    'running',
    'idle',
    'idle',
  ]);
  expect(second.position).toBe(0);
});

test('shows all the states of a machine, and what the active ones run', () => {
  const { options, clock } = recorder();
  const machine = createMachine({
    initial: 'a',
    states: {
      a: { run: () => [wait(100)], initial: 'x', states: { x: { after: { '1s': 'y' } }, y: {} } },
      end: { final: true },
    },
  });
  machine.named('door').start(options);
  clock.advance(40);
  expectJsonSafe(inspect(machine));
  expect(formatTree(inspect(machine)).split('\n')).toEqual([
    'machine "door" running 40 ms',
    '├─ state "a" active',
    '│  ├─ serial running 40/100 ms',
    '│  │  └─ wait running 40/100 ms',
    '│  ├─ state "x" active',
    '│  │  └─ after "1s" running 40/1000 ms',
    '│  └─ state "y"',
    '└─ state "end"',
  ]);
});

test('sketches a context that holds an element, a cycle, a getter and a huge list', () => {
  const getter = vi.fn();
  const ring = { big: 1n, ratio: Number.NaN };
  ring.self = ring;
  const context = {
    element: document.createElement('div'),
    ring,
    lazy: Object.defineProperty({}, 'value', { get: getter, enumerable: true }),
    list: Array(1e6).fill(ring),
  };
  const tree = inspect(createMachine({ context, initial: 'a', states: { a: {} } }));
  expectJsonSafe(tree);
  expect(tree.context).toMatchObject({
    element: '[HTMLDivElement]',
    ring: { big: '1', ratio: 'NaN', self: '[cycle]' },
    lazy: { value: '[getter]' },
  });
  expect(tree.context.list.slice(50)).toEqual(['999950 more']);
  expect(getter).not.toHaveBeenCalled();
});

test('lists the running and waiting jobs of a queue', () => {
  const queue = new CommandQueue({ clock: recorder().clock });
  for (const name of ['first', 'second']) queue.add(wait(10)).named(name);
  expect(inspect(queue)).toMatchObject({
    kind: 'queue',
    size: 1,
    running: 1,
    children: [{ name: 'first', status: 'running' }, { name: 'second' }],
  });
});

test('measures a command for its parent and for itself, and no more at any depth', () => {
  let measured = 0;
  class Leaf extends AbstractCommand {
    [measure]() {
      measured++;
      return 5;
    }
  }
  let command = new Leaf();
  for (let level = 1; level < 1000; level++) command = (level % 2 ? serial : parallel)([command]);
  const tree = inspect(command.start(recorder().options));
  expect([tree.duration, measured]).toEqual([5, 2]);
  expect(formatTree(tree).split('\n').at(-1)).toMatch(/└─ Leaf running 0\/5 ms$/);
});

test('refuses anything else', () => {
  expect(thrownBy(() => inspect(() => {})).code).toBe('invalid-argument');
  expect(thrownBy(() => formatTree(wait(1))).code).toBe('invalid-argument');
});

// Runs for long in virtual time, and fails if the heap grows: `npm run soak`.
import assert from 'node:assert/strict';
import { startGame, WAVE } from './level.js';
import { FRAME, heapUsed, loadCueline } from './library.js';

const cueline = await loadCueline();
const { CommandQueue, createMachine, createManualClock, layers, serial, tween, wait } = cueline;

const SLICES = 10;
/** Far below what even one pointer kept for each lap or event would add up to. */
const TOLERANCE = 200_000;

function soak(title, slice, tolerance = TOLERANCE) {
  // Compiled code lives on the heap too, so the first slices are not counted.
  for (let index = 0; index < 3; index++) slice();
  const before = heapUsed();
  for (let index = 0; index < SLICES; index++) slice();
  const growth = heapUsed() - before;
  console.log(`${title}: the heap changed by ${(growth / 1000).toFixed(1)} kB`);
  assert.ok(growth < tolerance);
}

const clock = createManualClock();
const point = { x: 0, y: 0, z: 0 };
const state = (next) => ({
  run: () => tween(point, { z: '+=1' }, { duration: 100 }),
  after: { 500: next },
  on: { flip: next },
});
const machine = createMachine({ initial: 'a', states: { a: state('b'), b: state('a') } }).start({
  clock,
});
let changes = 0;
machine.subscribe(() => changes++);
soak('A million state changes, each with a tween and a timer', () => {
  const before = changes;
  for (let event = 0; event < 1e6 / SLICES; event++) machine.send('flip');
  assert.equal(changes - before, 1e6 / SLICES);
});

const queue = new CommandQueue({ clock, rate: { count: 100, per: '1s' } });
const player = layers(
  {
    relative: [tween(point, { x: '+=1' }, { duration: 30 }), wait(20)],
    yoyo: serial([tween(point, { y: [0, 1] }, { duration: 25 })], { loop: 2, yoyo: true }),
    jobs: () => queue.add(wait(10)),
  },
  { loop: -1 },
).start({ clock });
soak('An hour of looping at 60 frames a second', () => {
  const before = player.currentLoop;
  for (let frame = 0; frame < (60 * 3600) / SLICES; frame++) clock.advance(FRAME);
  assert.equal(player.currentLoop - before, (20 * 3600) / SLICES);
});
player.stop();

const SHOTS = 100_000;
const target = { hits: 0 };
const shoot = ({ spawn }) =>
  spawn(serial([tween({ x: 0 }, { x: 800 }, { duration: 100 }), () => target.hits++]));
const gun = createMachine({
  initial: 'armed',
  states: { armed: { on: { fire: { action: shoot } } } },
}).start({ clock });
soak('100,000 tweens spawned in the scope of one state', () => {
  const before = target.hits;
  for (let shot = 0; shot < SHOTS / SLICES; shot++) {
    gun.send('fire');
    clock.advance(1);
  }
  clock.advance(100);
  assert.equal(target.hits - before, SHOTS / SLICES);
});
gun.stop();

/**
 * Loading and leaving happen once in a slice, so some 400 kB of their code is still being compiled.
 * One pointer kept for each of the 250,000 state changes would come to twice this limit.
 */
const LEVEL_TOLERANCE = 1_000_000;
const levelClock = createManualClock();
const options = { clock: levelClock, onError: assert.ifError };
const play = (seconds) => {
  for (let frame = 0; frame < 60 * seconds; frame++) levelClock.advance(FRAME);
};
let level = startGame(cueline, options);
soak(
  'Ten minutes of 200 enemies, with menus, deaths, saves and loads',
  () => {
    play(15);
    level.game.send('pause');
    play(5);
    level.game.send('resume');
    for (const enemy of level.enemies) for (let hit = 0; hit < 3; hit++) enemy.send('hit');
    level.game.send('wave');
    play(20);
    const saved = level.save();
    level.game.send('leave');
    assert.deepEqual([level.enemies.size, levelClock.pending], [0, 0]);
    level = startGame(cueline, options, saved);
    play(20);
    assert.equal(level.enemies.size, WAVE);
  },
  LEVEL_TOLERANCE,
);

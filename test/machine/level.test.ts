import * as cueline from 'cueline';
import { expect, test } from 'vitest';
import { startGame, WAVE } from '../../bench/level.js';
import { recorder } from '../support/recorder.js';

function play(saved) {
  const { options, clock, errors } = recorder();
  return { ...startGame(cueline, options, saved), clock, errors };
}

const snapshots = ({ enemies }) => structuredClone([...enemies].map((each) => each.getSnapshot()));

test('each enemy has its own context and its own delay', () => {
  const level = play();
  [...level.enemies][0].send('hit');
  level.clock.advance(800);
  const all = snapshots(level);
  expect(all).toHaveLength(WAVE);
  expect(all.filter(({ context }) => context.hp === 2)).toHaveLength(1);
  // Enemy n rests for 400 + n ms, and then hunts for 300.
  expect(all.filter(({ context }) => context.at.x === 10)).toHaveLength(101);
  expect(all.filter(({ state }) => state === 'hunting')).toHaveLength(99);
});

test('a menu holds the enemies still, and keeps animating', () => {
  const [level, unpaused] = [play(), play()];
  level.clock.advance(500);
  level.game.send('pause');
  const held = snapshots(level);
  level.clock.advance(5000);
  expect([snapshots(level), level.menu.glow]).toEqual([held, 50]);
  level.game.send('resume');
  level.clock.advance(1000);
  unpaused.clock.advance(1500);
  expect(snapshots(level)).toEqual(snapshots(unpaused));
});

test.each([false, true])('leaving the level, paused: %s, leaves nothing pending', (paused) => {
  const { game, enemies, clock, errors } = play();
  const all = [...enemies];
  clock.advance(500);
  if (paused) game.send('pause');
  game.send('leave');
  expect(all.filter(({ status }) => status === 'stopped')).toHaveLength(WAVE);
  expect([enemies.size, clock.pending, errors]).toEqual([0, 0, []]);
});

test('a save in mid-level loads with the survivors, and no second wave', () => {
  const first = play();
  for (const enemy of [...first.enemies].slice(0, 50)) for (const _ of 'abc') enemy.send('hit');
  first.clock.advance(300);
  const second = play(first.save());
  expect(second.enemies.size).toBe(WAVE - 50);
  for (const { clock } of [first, second]) clock.advance(5000);
  expect([snapshots(second), second.errors]).toEqual([snapshots(first), []]);
});

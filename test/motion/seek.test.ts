import {
  at,
  createManualClock,
  label,
  parallel,
  serial,
  spring,
  timeline,
  tween,
  wait,
} from 'cueline';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { runs } from '../support/runs.js';

const settings = runs(150);
/** Round times make steps begin and end at the same instants, which is where order matters. */
const time = fc.constantFrom(0, 10, 20, 30, 50);
const laps = { loop: fc.constantFrom(1, 1, 2, 3), yoyo: fc.boolean() };

function trees({ givenStarts, instants, loops = laps }) {
  const number = fc.integer({ min: -50, max: 50 });
  const ends = [number, number.map((n) => `+=${n}`)];
  if (givenStarts) ends.push(fc.tuple(number, number));
  const motion = fc.record({
    type: fc.constantFrom('tween', 'tween', 'tween', 'spring'),
    targets: fc.constantFrom([0], [0], [1], [0, 1]),
    values: fc.record({ x: fc.oneof(...ends), y: fc.oneof(...ends) }, { requiredKeys: ['x'] }),
    duration: instants ? time : time.map((length) => length + 10),
    extra: fc.oneof(
      fc.constant({}),
      fc.constant({}),
      fc.record({ delay: time, stagger: time, ...laps }),
    ),
  });
  return fc.letrec((tie) => ({
    node: fc.oneof(
      { maxDepth: 3 },
      motion,
      fc.record({ type: fc.constant('wait'), duration: time }),
      tie('group'),
      tie('group'),
    ),
    group: fc.record({
      type: fc.constantFrom('serial', 'parallel', 'timeline'),
      steps: fc.array(
        fc.tuple(
          tie('node'),
          fc.constantFrom('+=0', '+=10', '-=20', '<', '>-=10', '>', 10, 'top+=30'),
        ),
        { minLength: 1, maxLength: 3 },
      ),
      scale: fc.constantFrom(1, 1, 2),
      options: fc.record(loops),
    }),
  })).group;
}

const needsLanes = (steps) => /"yoyo":true|"duration":0,/.test(JSON.stringify(steps));

/** With a `lane`, branches that run beside a yoyo or a 0 ms tween get properties of their own. */
function build(node, points, lane, commands) {
  const command = buildOne(node, points, lane, commands);
  commands.push(command);
  return command;
}

function buildOne(node, points, lane, commands) {
  if (node.type === 'wait') return wait(node.duration);
  if (!node.steps) {
    const targets = node.targets.map((index) => points[index]);
    const values = {};
    for (const [name, value] of Object.entries(node.values)) {
      const key = name + (lane ?? '');
      values[key] = value;
      for (const target of targets) target[key] = 7;
    }
    const options = { duration: node.duration, ...node.extra };
    return { tween, spring }[node.type](targets.length > 1 ? targets : targets[0], values, options);
  }
  const forks = lane !== undefined && node.type !== 'serial' && needsLanes(node.steps);
  const steps = node.steps.map(([step], index) =>
    build(step, points, forks ? lane + index : lane, commands),
  );
  const group =
    node.type === 'timeline'
      ? timeline(
          [label('top'), steps.map((step, index) => at(node.steps[index][1], step))],
          node.options,
        )
      : { serial, parallel }[node.type](steps, node.options);
  group.timeScale = node.scale;
  return group;
}

function stage(tree, lane) {
  const clock = createManualClock();
  const points = [{}, {}];
  // The wait keeps the root running to the end of the tree and beyond.
  const commands = [];
  const root = serial([build(tree, points, lane, commands), wait(10)]);
  const errors = [];
  root.start({ clock, onError: (error) => errors.push(error) });
  const values = () => [...points.flatMap(Object.values), ...errors];
  const timeAt = (share) => Math.floor((share * (root.totalDuration - 5)) / 5) * 5;
  return { clock, root, values, timeAt, points, commands };
}

function playedTo(tree, position, lane) {
  const { clock, values } = stage(tree, lane);
  clock.advance(position);
  return values().map((value) => expect.closeTo(value, 5));
}

const share = fc.integer({ min: 0, max: 100 }).map((percent) => percent / 100);

describe('for random timed trees', () => {
  const anyTree = trees({ givenStarts: true, instants: true });

  test('one long step leaves what many short ones do', () => {
    fc.assert(
      fc.property(anyTree, share, (tree, where) => {
        const { clock, values, timeAt } = stage(tree);
        for (let frame = 0; frame < 32; frame++) clock.advance(timeAt(where) / 32);
        expect(values()).toEqual(playedTo(tree, timeAt(where)));
      }),
      settings,
    );
  });

  test('a seek to t leaves what playing to t does, from anywhere, and play goes on alike', () => {
    fc.assert(
      fc.property(
        anyTree,
        share,
        fc.array(share, { minLength: 1, maxLength: 3 }),
        (tree, first, seeks) => {
          const { clock, root, values, timeAt } = stage(tree);
          clock.advance(timeAt(first));
          for (const where of seeks) {
            root.seek(timeAt(where));
            expect(values()).toEqual(playedTo(tree, timeAt(where)));
          }
          clock.advance(root.totalDuration);
          expect(values()).toEqual(playedTo(tree, root.totalDuration));
          expect(clock.pending).toBe(0);
        },
      ),
      settings,
    );
  });

  const walk = fc.array(
    fc.oneof(
      fc.record({ to: share }),
      fc.record({ by: fc.integer({ min: -8, max: 8 }).map((steps) => steps * 5) }),
      fc.record({ play: fc.constantFrom(5, 20) }),
    ),
    { minLength: 4, maxLength: 12 },
  );

  function walks(tree, moves) {
    const { clock, root, values, timeAt } = stage(tree);
    let position = 0;
    for (const { to, by, play } of moves) {
      const wanted = to === undefined ? position + (by ?? play) : timeAt(to);
      const next = Math.max(0, Math.min(timeAt(1), wanted));
      if (play) clock.advance(next - position);
      else root.seek(next);
      position = next;
      expect(values()).toEqual(playedTo(tree, position));
    }
    clock.advance(root.totalDuration);
    expect(values()).toEqual(playedTo(tree, root.totalDuration));
    expect(clock.pending).toBe(0);
  }

  test('so does any walk of seeks and stretches of play', () => {
    fc.assert(fc.property(anyTree, walk, walks), settings);
  });

  const loops = { loop: fc.constantFrom(1, 1, 45, 70), yoyo: fc.boolean() };
  const playsIn = ({ steps, options }) =>
    steps ? options.loop * steps.reduce((sum, [step]) => sum + playsIn(step), 0) : 1;
  const long = trees({ givenStarts: true, instants: true, loops }).filter(
    (tree) => playsIn(tree) > 40 && playsIn(tree) < 400,
  );

  test('and so it does where laps are passed by arithmetic', () => {
    fc.assert(fc.property(long, walk, walks), runs(25));
  });

  /** What is seen on a walk of a reversed tree. With `afresh`, an edit makes each seek begin from 0. */
  function walkReversed(tree, moves, afresh) {
    const { clock, root, values, timeAt, commands } = stage(tree);
    root.seek(timeAt(1));
    root.reverse();
    const seen = [];
    for (const { to, by, play } of moves) {
      const position = Math.round(root.progress * root.totalDuration);
      if (afresh) root.loopCount = 0;
      root.pause();
      if (!play) root.seek(to === undefined ? Math.max(0, position + by) : timeAt(to));
      if (play) root.resume();
      clock.advance(play ?? 1);
      seen.push(...values(), root.progress, root.status, root.reversed);
      seen.push(commands.map(({ status }) => status === 'running').join());
    }
    root.resume();
    clock.advance(root.totalDuration);
    return [...seen, root.status, clock.pending];
  }

  test.each([
    ['short', anyTree, settings],
    ['long', long, runs(25)],
  ])('a reversed tree of %s loops is sought as it would be from 0', (_, someTree, settings) => {
    const near = (value) => (typeof value === 'number' ? expect.closeTo(value, 5) : value);
    fc.assert(
      fc.property(someTree, walk, (tree, moves) => {
        expect(walkReversed(tree, moves, false)).toEqual(walkReversed(tree, moves, true).map(near));
      }),
      settings,
    );
  });

  test('a seek out of backward play leaves the same too', () => {
    fc.assert(
      fc.property(anyTree, share, share, (tree, first, second) => {
        const { clock, root, values, timeAt } = stage(tree);
        clock.advance(timeAt(first) + 1);
        root.reverse();
        clock.advance((timeAt(first) + 1) / 2);
        root.reverse();
        root.seek(timeAt(second));
        expect(values()).toEqual(playedTo(tree, timeAt(second)));
      }),
      settings,
    );
  });

  test('no value jumps at a turn, whatever was paused, scaled, stopped, added or jumped over', () => {
    const MISCHIEF = {
      pause: (command) => command.pause(),
      resume: (command) => command.resume(),
      scale: (command, amount) => Object.assign(command, { timeScale: 0.5 + (amount % 3) }),
      stop: (command) => command.stop(),
      add: (command, amount, point) =>
        command.insert?.(tween(point, { extra: amount }, { duration: 20 }), 0),
      jump: (command) => command.jumpTo?.(0),
      turn: () => {},
    };
    const action = fc.tuple(fc.constantFrom(...Object.keys(MISCHIEF)), fc.nat(30), fc.nat(25));
    const tree = trees({ givenStarts: false, instants: false });
    fc.assert(
      fc.property(tree, fc.array(action, { minLength: 3, maxLength: 10 }), (spec, actions) => {
        const { clock, root, values, points, commands } = stage(spec, '');
        points[0].extra = 0;
        for (const [name, at, amount] of [...actions, ['turn', 0, 3]]) {
          clock.advance(amount + 0.37);
          MISCHIEF[name](commands[at % commands.length], amount, points[0]);
          if (name !== 'turn') continue;
          clock.advance(0.01);
          const before = values().map((value) => expect.closeTo(value, 5));
          root.reverse();
          expect(values()).toEqual(before);
        }
        for (const command of commands) command.resume();
        clock.advance(1e6);
        expect([root.status, clock.pending]).toEqual(['completed', 0]);
      }),
      settings,
    );
  });

  // Backward, a [from, to] stays at `from` before its start, and a takeover by a yoyo or
  // a 0 ms tween may not be retraced by a branch beside it. These stated limits are left out.
  describe.each([
    ['on the beat', false],
    // A 0 ms tween at the very position counts as played going forward, and as undone going back.
    ['between instants', true],
  ])('turned %s', (_, instants) => {
    test('reverse passes through the values of forward play, and ends on the first', () => {
      fc.assert(
        fc.property(trees({ givenStarts: false, instants }), share, share, (tree, turn, back) => {
          const { clock, root, values, timeAt } = stage(tree, '');
          const offset = instants ? 0.1 : 0;
          const position = timeAt(turn) + offset;
          const earlier = timeAt(turn * back) + offset;
          clock.advance(position);
          root.reverse();
          expect(values()).toEqual(playedTo(tree, position, ''));
          clock.advance(position - earlier);
          expect(values()).toEqual(playedTo(tree, earlier, ''));
          clock.advance(position);
          expect(values()).toEqual(values().map(() => expect.closeTo(7, 5)));
          expect(clock.pending).toBe(0);
        }),
        settings,
      );
    });
  });
});

describe('backward', () => {
  const linear = (duration) => ({ duration, ease: 'linear' });

  test('a tween that was sought to its end plays back from there', () => {
    const clock = createManualClock();
    const point = { x: 0 };
    const move = tween(point, { x: 100 }, linear(100));
    move.start({ clock }).stop();
    move.seek(100);
    move.reverse();
    move.resume();
    clock.advance(25);
    expect(point.x).toBe(75);
  });

  test('a turn after a seek back makes no jump, at the instant of a takeover', () => {
    const point = { x: 7 };
    const flick = tween(point, { x: [0, -1] }, { duration: 30, delay: 20, loop: 2 });
    const both = timeline([
      tween(point, { x: '+=0' }, { duration: 30, loop: 12 }),
      at(10, serial([flick], { loop: 6, yoyo: true })),
    ]).start({ clock: createManualClock() });
    both.seek(480);
    both.seek(280);
    const { x } = point;
    both.reverse();
    expect(point.x).toBe(x);
  });

  test('a given start is where it stays, and a seek before the tween restores the earlier value', () => {
    const clock = createManualClock();
    const point = { x: 7 };
    const series = serial([wait(100), tween(point, { x: [0, 100] }, linear(100))]).start({ clock });
    clock.advance(200);
    series.reverse();
    clock.advance(150);
    expect(point.x).toBe(0);
    series.seek(50);
    expect(point.x).toBe(7);
  });

  test('a 0 ms tween in the middle of another is taken back at its instant', () => {
    const clock = createManualClock();
    const point = { x: 0 };
    const jump = serial([wait(50), tween(point, { x: -1 }, { duration: 0 })]);
    parallel([tween(point, { x: 100 }, linear(100)), jump], { loop: 2, yoyo: true }).start({
      clock,
    });
    const seen = [140, 20, 40].map((step) => [clock.advance(step), point.x][1]);
    expect(seen).toEqual([-1, 40, 0]);
  });

  test('a thousand relative laps unwind exactly', () => {
    const clock = createManualClock();
    const point = { x: 0 };
    const laps = serial([tween(point, { x: '+=1' }, linear(1))], { loop: 1000 });
    serial([laps], { loop: 2, yoyo: true }).start({ clock });
    clock.advance(1996.5);
    expect(point.x).toBe(3.5);
  });

  test('a seek takes a property back from a tween outside the tree', () => {
    const clock = createManualClock();
    const point = { x: 0 };
    const move = tween(point, { x: 100 }, linear(100)).start({ clock });
    clock.advance(100);
    tween(point, { x: -500 }, linear(100)).start({ clock });
    clock.advance(50);
    move.seek(25);
    clock.advance(25);
    expect(point.x).toBe(25);
  });
});

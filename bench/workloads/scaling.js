import assert from 'node:assert/strict';
import { getHeapSpaceStatistics } from 'node:v8';
import { FRAME, heapUsed, loadCueline, median, timeEach } from '../library.js';

const youngHeap = () =>
  getHeapSpaceStatistics().find(({ space_name }) => space_name === 'new_space').space_used_size;

export const garbage = {
  title: 'garbage from one steady frame of 10,000 tweens and 10,000 waits',
  unit: 'B',
  sides: {
    async cueline() {
      const { createManualClock, parallel, tween, wait } = await loadCueline();
      const clock = createManualClock();
      const points = Array.from({ length: 10_000 }, () => ({ x: 0, y: 0 }));
      const steps = points.map((point) => [
        tween(point, { x: 1, y: 2 }, { duration: '1h' }),
        wait('1h'),
      ]);
      parallel(steps).start({ clock });
      const growth = (frames) => {
        const before = youngHeap();
        for (let frame = 0; frame < frames; frame++) clock.advance(FRAME);
        return youngHeap() - before;
      };
      return () => {
        // Reading the heap allocates too, so that is taken off; the median passes over collections.
        const bytes = median(Array.from({ length: 15 }, () => growth(10) - growth(0))) / 10;
        assert.ok(points[0].x > 0);
        return Math.max(0, bytes);
      };
    },
  },
};

/** A side that gives the cost at ten times the size over the cost at the size. */
const tenfold = (size, cost) => async () => {
  const cueline = await loadCueline();
  return async () => (await cost(cueline, 10 * size)) / (await cost(cueline, size));
};

function playTweens({ createManualClock, parallel, tween }, count, halfWay) {
  const clock = createManualClock();
  const points = Array.from({ length: count }, () => ({ x: 0 }));
  parallel(points.map((point) => tween(point, { x: 1 }, { duration: 30 * FRAME }))).start({
    clock,
  });
  halfWay?.();
  for (let frame = 0; frame < 30; frame++) clock.advance(FRAME);
  assert.ok(points.every(({ x }) => x === 1));
}

export const scalingFrom = (size) => ({
  title: `the cost of ten times the work, from ${size.toLocaleString('en')}`,
  unit: 'times',
  warmUps: 1,
  rounds: 3,
  sides: {
    series: tenfold(size, ({ createManualClock, serial, wait }, count) =>
      timeEach(1, () => {
        const clock = createManualClock();
        const series = serial(Array.from({ length: count }, () => wait(1))).start({ clock });
        clock.advance(count);
        assert.equal(series.status, 'completed');
      }),
    ),
    tweens: tenfold(size, (cueline, count) => timeEach(1, () => playTweens(cueline, count))),
    jobs: tenfold(size, async ({ CommandQueue }, count) => {
      const began = performance.now();
      const queue = new CommandQueue({ concurrency: 8 });
      let done = 0;
      for (let index = 0; index < count; index++)
        queue.add(async () => done++, { priority: index % 7 });
      await queue.idle();
      assert.equal(done, count);
      return performance.now() - began;
    }),
    memory: tenfold(size, (cueline, count) => {
      const before = heapUsed();
      let during = 0;
      playTweens(cueline, count, () => {
        during = heapUsed();
      });
      return during - before;
    }),
  },
});

const many = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const never = () => new Promise(() => {});

/** A group of `count` waits that plays, and those waits. */
function playing({ createManualClock, wait }, group, count) {
  const steps = many(count, (index) => wait('1h').named(`step ${index}`));
  return [group(steps).start({ clock: createManualClock() }), steps];
}

/** `edit(group, step, index)` for each step of a group that plays. */
const onEachStep = (group, edit) => (cueline, count) => {
  const [list, steps] = playing(cueline, cueline[group], count);
  return () => {
    for (const [index, step] of steps.entries()) edit(list, step, index, steps);
  };
};

/** `add(group, step, index)` for `count` new steps. */
const adding = (group, add) => (cueline, count) => {
  const [list] = playing(cueline, cueline[group], 1);
  const steps = many(count, () => cueline.wait('1h'));
  return () => {
    for (const [index, step] of steps.entries()) add(list, step, index);
    assert.ok(list.hasCommand(steps.at(-1)));
  };
};

/** `edit(player, name, step)` for each layer of a player that plays. */
const onEachLayer = (edit) => (cueline, count) => {
  const byName = (steps) => cueline.layers(Object.fromEntries(steps.map((s, at) => [`l${at}`, s])));
  const [player, steps] = playing(cueline, byName, count);
  return () => {
    for (const [index, step] of steps.entries()) edit(player, `l${index}`, step, cueline);
  };
};

/** `edit(queue, jobs)` on a queue in which `count` jobs wait, each added with `optionsOf(index)`. */
const onBacklog =
  (optionsOf, edit) =>
  ({ CommandQueue, createManualClock }, count) => {
    const queue = new CommandQueue({ clock: createManualClock() });
    queue.add(never);
    return () => {
      const jobs = many(count, (index) => queue.add(never, optionsOf(index)));
      edit(queue, jobs);
      assert.equal(queue.size, 0);
    };
  };

const clear = (queue) => queue.clear();

/** Plays what `build` makes of `count` waits to its end. */
const played = (build) => (cueline, count) => () => {
  const clock = cueline.createManualClock();
  const steps = many(count, () => cueline.wait(1));
  const command = build(cueline, steps).start({ clock });
  clock.advance(count + 1);
  assert.equal(command.status, 'completed');
};

/** Each sets a scene of `count` things up, and returns the work that is timed. */
const EDITS = {
  'series add': adding('serial', (series, step) => series.addCommand(step)),
  'insert first': adding('serial', (series, step) => series.insert(step, 0)),
  'insert midway': adding('serial', (series, step, index) => series.insert(step, index >> 1)),
  'remove first': onEachStep('serial', (series, step) => series.removeCommand(step)),
  'remove last': onEachStep('serial', (series, _, at, steps) =>
    series.removeCommand(steps.at(-1 - at)),
  ),
  'jump to index': onEachStep('serial', (series, _, index) => series.jumpTo(index)),
  'jump to name': onEachStep('serial', (series, _, index) => series.jumpTo(`step ${index}`)),
  'break at': onEachStep('serial', (series, _, index) => series.breakAt(index)()),
  'series clear': onEachStep('serial', (series) => series.clear()),
  'parallel add': adding('parallel', (group, step) => group.addCommand(step)),
  'parallel remove': onEachStep('parallel', (group, step) => group.removeCommand(step)),
  'stop one by one': onEachStep('parallel', (_, step) => step.stop()),
  'pause one by one': onEachStep('parallel', (_, step) => step.pause()),
  'layer add': onEachLayer((player, name, _, { wait }) => player.addCommand(wait(1), name)),
  'layer remove': onEachLayer((player, _, step) => player.removeCommand(step)),
  'layer destroy': onEachLayer((player, name) => player.destroyLayer(name)),
  'job priority': onBacklog((index) => ({ priority: index % 97 }), clear),
  'job next': onBacklog(() => ({ at: 'next' }), clear),
  'job key': onBacklog((index) => ({ key: index >> 1 }), clear),
  'job maxWait': onBacklog((index) => ({ maxWait: 1e6 - index }), clear),
  'job stop': onBacklog(
    (index) => ({ priority: index % 97 }),
    (_, jobs) => jobs.map((job) => job.stop()),
  ),
  'job abort'(cueline, count) {
    const controller = new AbortController();
    const options = { signal: controller.signal };
    return onBacklog(
      () => options,
      () => controller.abort(),
    )(cueline, count);
  },
  concurrency: onBacklog(
    () => undefined,
    (queue, jobs) => jobs.map(() => queue.concurrency++),
  ),
  'undo and redo'({ CommandQueue }, count) {
    const queue = new CommandQueue();
    let total = 0;
    many(count, () => queue.add(() => total++, { undo: () => total-- }));
    return () => {
      many(count, () => queue.undo());
      assert.equal(total, 0);
      queue.redo(count);
      assert.equal(total, count);
    };
  },
  'spawn and stop'({ createManualClock, createScope, wait }, count) {
    const scope = createScope({ clock: createManualClock() });
    return () => many(count, () => scope.spawn(wait('1h'))).map((step) => step.stop());
  },
  listeners({ wait }, count) {
    const command = wait(1);
    return () => many(count, () => command.subscribe(() => {})).map((off) => off());
  },
  'once waiters'({ createManualClock, once }, count) {
    const [shared, clock] = [once(never), createManualClock()];
    return () => many(count, () => shared().start({ clock })).map((waiter) => waiter.stop());
  },
  'once pauses'({ createManualClock, once }, count) {
    const [shared, clock] = [once(never), createManualClock()];
    return () => many(count, () => shared().start({ clock })).map((waiter) => waiter.pause());
  },
  'collect put'({ collect }, count) {
    const parts = collect(count).start();
    return () => {
      many(count, (index) => parts.put(index, index));
      assert.equal(parts.status, 'completed');
    };
  },
  states({ SimpleState, StateMachine }, count) {
    const machine = StateMachine.create();
    const states = many(count, (index) => SimpleState.create(`state${index}`));
    return () => {
      for (const state of states) machine.addState(state);
      for (const state of states) machine.removeState(state);
    };
  },
  'region timers': played(({ createMachine }, steps) => {
    const region = { initial: 'a', states: { a: { after: { 1: 'b' } }, b: { final: true } } };
    const all = { parallel: true, states: { ...steps.map(() => region) }, onDone: 'over' };
    return createMachine({ initial: 'all', states: { all, over: { final: true } } }).asCommand();
  }),
  timeline: played(({ at, timeline }, steps) => timeline(steps.map((step) => at('<+=1', step)))),
  race: played(({ race }, steps) => race(steps)),
  graph: played(({ graph }, steps) =>
    graph({ ...steps.map((run, index) => ({ run, needs: index > 0 ? [`${index >> 1}`] : [] })) }),
  ),
  each: played(({ each }, steps) => each(steps, (step) => step, { limit: steps.length >> 1 })),
  pipeline: played(({ pipeline }, steps) =>
    pipeline(steps, { limit: steps.length >> 1 })
      .tap((step) => step)
      .toArray(),
  ),
};

const EDITED = 2000;

export const editing = {
  title: `the cost of ten times the edits, from ${EDITED.toLocaleString('en')}`,
  unit: 'times',
  warmUps: 2,
  rounds: 5,
  sides: Object.fromEntries(
    Object.entries(EDITS).map(([name, prepare]) => [
      name,
      tenfold(EDITED, (cueline, count) => {
        // The smaller size is done ten times, so that both make as much garbage.
        const works = many((10 * EDITED) / count, () => prepare(cueline, count));
        globalThis.gc();
        return timeEach(works.length, () => works.pop()());
      }),
    ]),
  ),
};

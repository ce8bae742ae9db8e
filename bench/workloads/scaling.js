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

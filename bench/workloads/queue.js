import assert from 'node:assert/strict';
import { loadCueline } from '../library.js';

const JOBS = 50_000;
const CONCURRENCY = 8;

/** `makeQueue()` gives `add(job)`, which returns a promise; `read` takes the value out of its result. */
function jobRound(makeQueue, read = (value) => value) {
  return async () => {
    let running = 0;
    let peak = 0;
    const began = performance.now();
    const add = makeQueue();
    const promises = Array.from({ length: JOBS }, (_, index) =>
      add(async () => {
        peak = Math.max(peak, ++running);
        await undefined;
        running--;
        return index;
      }),
    );
    const results = await Promise.all(promises);
    const figure = performance.now() - began;
    assert.ok(results.every((result, index) => read(result) === index));
    assert.equal(peak, CONCURRENCY);
    return figure;
  };
}

export const jobs = {
  title: '50,000 promise jobs, concurrency 8, each awaited',
  unit: 'ms',
  target: { peer: 'async', ratio: 1 },
  sides: {
    async cueline() {
      const { CommandQueue } = await loadCueline();
      const makeQueue = () => {
        const queue = new CommandQueue({ concurrency: CONCURRENCY });
        return (job) => queue.add(job).finished;
      };
      return jobRound(makeQueue, (outcome) => outcome.value);
    },
    async async() {
      const { default: async } = await import('async');
      return jobRound(() => {
        const queue = async.queue(async (job) => job(), CONCURRENCY);
        return (job) => queue.pushAsync(job);
      });
    },
    async 'p-queue'() {
      const { default: PQueue } = await import('p-queue');
      return jobRound(() => {
        const queue = new PQueue({ concurrency: CONCURRENCY });
        return (job) => queue.add(job);
      });
    },
  },
};

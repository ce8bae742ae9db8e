// A workload has sides. A side sets itself up and returns its round, which does the work once,
// asserts the result and returns one figure; lower is better.
import { elements } from './elements.js';
import { nested, toggle } from './machines.js';
import { jobs } from './queue.js';
import { garbage, scaling } from './scaling.js';
import { sequences, waits } from './sequences.js';
import { heap, oneShape, shapes } from './tweens.js';

export const workloads = {
  toggle,
  nested,
  tweens: oneShape,
  shapes,
  sequences,
  waits,
  jobs,
  elements,
  heap,
  garbage,
  scaling,
};

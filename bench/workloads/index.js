// A workload has sides. A side sets itself up and returns its round, which does the work once,
// asserts the result and returns one figure; lower is better.

import { nested, toggle } from './machines.js';
import { motion } from './motion.js';
import { jobs } from './queue.js';
import { editing, garbage, scalingFrom } from './scaling.js';
import { sequences, waits } from './sequences.js';
import { heap, oneShape, shapes } from './tweens.js';

/** These have no peer to take turns with. */
const once = (workload) => ({ ...workload, passes: 1 });

export const workloads = {
  ...motion,
  toggle,
  nested,
  tweens: oneShape,
  shapes,
  sequences,
  waits,
  jobs,
  heap,
  garbage,
  // The smaller size fits in V8's young generation and the larger does not, so both are shown.
  scaling: once(scalingFrom(10_000)),
  'scaling-large': once(scalingFrom(50_000)),
  editing: once(editing),
};

// Measures one side of one workload in a process of its own, and prints the median round.
import { medianRound } from './library.js';
import { workloads } from './workloads/index.js';

const [name, side] = process.argv.slice(2);
const { sides, warmUps = 5, rounds = 9 } = workloads[name];
const round = await sides[side]();
console.log(await medianRound(round, warmUps, rounds));
// A peer's own ticker may keep the process alive.
process.exit(0);
